import assert from "node:assert";
import { inspect } from "node:util";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import * as nprand from "nprand";
import { RandomState } from "nprand/legacy";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "@vue/reactivity";
import _ from "lodash";
import { observable, toJS } from "mobx";
import { SplitMix } from "../../packages/core/test/split-mix.js";

const { defaultRng, Generator, MT19937, PCG64, PCG64DXSM, Philox, revive, SeedSequence, SFC64, toList } =
  nprand;
const BITS = { MT19937, PCG64, PCG64DXSM, Philox, SFC64 };

function posted(value: unknown): unknown {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(value);
  const { message } = receiveMessageOnPort(port2)!;
  port1.close();
  return message;
}

const WAYS: Record<string, (value) => any> = {
  structuredClone: (value) => structuredClone(value),
  postMessage: posted,
  JSON: (value) => JSON.parse(JSON.stringify(value)),
};

const SEED = 2n ** 100n + 1n;
const sampled = (rng) => `${[rng.standardNormal(), rng.bytes(4), rng.random(3)]}`;

/** How to make each class, and a step that moves it and shows all that it holds. */
const KINDS: [name: string, make: () => any, step: (made) => string][] = [
  ...Object.entries(BITS).flatMap(([name, Bits]): typeof KINDS => [
    [
      `BitGenerator(${name})`,
      () => new Bits(SEED),
      (bits) => `${[bits.randomRaw(3), bits.spawn(1)[0].randomRaw()]}`,
    ],
    [
      `Generator(${name})`,
      () => new Generator(new Bits(SEED)),
      (rng) => sampled(rng) + rng.spawn(1)[0].random(),
    ],
  ]),
  ["RandomState(MT19937)", () => new RandomState(1), sampled],
  ["RandomState(PCG64)", () => new RandomState(new PCG64(SEED)), sampled],
  [
    `SeedSequence(entropy: [${SEED},2], spawnKey: [3])`,
    () => new SeedSequence([SEED, 2], { spawnKey: [3], poolSize: 8 }),
    (sequence) => `${[sequence.generateState(2), sequence.spawn(1)[0].generateState(2)]}`,
  ],
];

function expectNoSeed(copy): void {
  const takers = [
    defaultRng,
    ...[...Object.values(BITS), Generator, RandomState, SeedSequence, SplitMix].map(
      (Class: any) => (seed) => new Class(seed),
    ),
    (seed) => defaultRng({ seed }),
    (bitGenerator) => new Generator({ bitGenerator }),
    (seed) => new RandomState({ seed }),
    (seed) => new RandomState(0).seed(seed),
    nprand.wasmImports,
    nprand.defineDistribution({ name: "any", draw: () => 0 }),
  ];
  for (const take of takers) {
    expect(() => take(copy)).toThrow(TypeError);
    expect(() => take(copy)).toThrow(/revive.*clone\(\)|clone\(\).*revive/);
  }
}

describe.for(KINDS)("%s", ([name, make, step]) => {
  const used = () => {
    const made = make();
    step(made);
    return made;
  };

  function expectAlike(twin, original): void {
    const untouched = used();
    const expected = [step(untouched), step(untouched)];
    expect(twin.constructor).toBe(original.constructor);
    expect([step(twin), step(twin)]).toEqual(expected);
    expect([step(original), step(original)]).toEqual(expected);
  }

  test("clone is an independent twin", () => {
    const original = used();
    expectAlike(original.clone(), original);
  });

  test.for(Object.keys(WAYS))("%s makes plain data that revives, and is no seed", (way) => {
    const original = used();
    const copy = WAYS[way](original);
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    expectNoSeed(copy);
    expectAlike(revive(copy), original);
  });

  const assigned = (made) => Object.assign(Object.create(Object.getPrototypeOf(made)), made);
  test.for<[string, (made) => any]>([
    ["lodash's cloneDeep", (made) => _.cloneDeep(made)],
    ["lodash's cloneDeep of a snapshot", (made) => _.cloneDeep({ made }).made],
    ["lodash's cloneDeep twice", (made) => _.cloneDeep(_.cloneDeep(made))],
    ["lodash's clone", (made) => _.clone(made)],
    ["Object.assign", assigned],
  ])("a copy by %s names clone at its first use, and revives", ([, copyOf]) => {
    const original = used();
    const copy = copyOf(original);
    expect(() => step(copy)).toThrow("clone()");
    expectNoSeed(copy);
    expectAlike(revive(copy), original);
  });

  test.for<[string, (made) => any]>([
    ["spreading", (made) => ({ ...made })],
    ["MobX's toJS", (made) => toJS(observable({ ...made }))],
  ])("a copy by %s is no seed, and revives", ([, copyOf]) => {
    const original = used();
    const copy = copyOf(original);
    expectNoSeed(copy);
    expectAlike(revive(copy), original);
  });

  test("Object.assign cannot tie one to another", () => {
    expect(() => Object.assign(make(), used())).toThrow("clone()");
  });

  test("the text of its JSON revives", () => {
    const original = used();
    expectAlike(revive(JSON.stringify(original)), original);
  });

  test("restore takes a generator's copy", () => {
    const [original, twin] = [used(), make()];
    if (!twin.restore)
      return expect(() => defaultRng(1).restore(structuredClone(original))).toThrow("revive");
    twin.restore(structuredClone(original));
    expectAlike(twin, original);
  });

  test("deep equality tells positions apart", () => {
    const [a, b] = [used(), used().clone()];
    expect(a).toStrictEqual(b);
    assert.deepStrictEqual(a, b);
    step(b);
    expect(a).not.toEqual(b);
    assert.notDeepStrictEqual(a, b);
  });

  test("console.log shows one line", () => expect(inspect(make())).toBe(name));

  test.for<[string, (made) => any]>([
    ["a proxy", (made) => new Proxy(made, {})],
    ["Vue's ref", (made) => ref(made).value],
    ["Vue's reactive", (made) => reactive({ made }).made],
  ])("works through %s", ([, wrap]) => {
    const [wrapped, bare] = [wrap(make()), make()];
    const tour = (made) => {
      const seen = [step(made), step(made.clone()), JSON.stringify(made)];
      if (made.state?.bit_generator) made.state = used().state;
      made.advance?.(5);
      return [...seen, made.jumped?.().randomRaw(), made.restore?.(made.checkpoint()), step(made)];
    };
    expect(tour(wrapped)).toEqual(tour(bare));
  });
});

test("a frozen seed sequence spawns, and counts its children", () => {
  const [frozen, plain] = [Object.freeze(new SeedSequence(42)), new SeedSequence(42)];
  for (const count of [2, 1]) expect(frozen.spawn(count)).toEqual(plain.spawn(count));
  expect(frozen.state).toEqual(plain.state);
  expect(frozen.clone().spawn(1)[0].spawnKey).toEqual([3]);
  expect(new PCG64(frozen).spawn(1)[0].seedSeq.spawnKey).toEqual([3]);
});

test("the classes keep their names", () => {
  for (const [name, Class] of Object.entries(nprand)) if (/^[A-Z]/.test(name)) expect(Class.name).toBe(name);
});

describe("revive", () => {
  test("makes a Generator from a checkpoint, and a RandomState from that class's", () => {
    const [rng, legacy] = [new Generator(new SFC64(1)), new RandomState(1)];
    legacy.randn();
    for (const original of [rng, legacy]) {
      const twin = revive(original.checkpoint());
      expect(twin.constructor).toBe(original.constructor);
      expect(sampled(twin)).toBe(sampled(original));
    }
  });

  test("reads a state that Python printed, which cannot spawn", () => {
    // NumPy: print(default_rng(42).bit_generator.state)
    const rng = revive(
      "{'bit_generator': 'PCG64', 'state': {'state': 274674114334540486603088602300644985544, " +
        "'inc': 332724090758049132448979897138935081983}, 'has_uint32': 0, 'uinteger': 0}",
    );
    expect(rng.random()).toBe(0.7739560485559633);
    expect(() => rng.spawn(1)).toThrow(TypeError);
    const tuple = JSON.stringify(new RandomState(0).getState().map((part) => toList(part)));
    expect(revive<RandomState>(tuple).rand()).toBe(0.5488135039273248);
  });

  test("takes plug-ins, which also clone", () => {
    const rng = new Generator(new SplitMix(1));
    sampled(rng);
    const copy = structuredClone(rng);
    expect(() => revive(copy)).toThrow('revive: copy must name a known bit generator, got "SplitMix"');
    const twins = [revive(copy, { bitGenerators: [SplitMix] }), rng.clone()];
    expect(twins.map(sampled)).toEqual(Array(2).fill(sampled(rng)));
    expect(JSON.stringify(new SplitMix(1))).toContain("SplitMix");
  });

  test.for<[unknown, string]>([
    [{}, "revive: copy must be a generator's copy or a checkpoint's text, got an object"],
    [42, "revive: copy must be a generator's copy or a checkpoint's text, got 42"],
    ["{", "revive: "],
    [
      { nprandCopy: { class: "Other", checkpoint: "" } },
      'revive: copy must be of a class that is loaded, got "Other"',
    ],
    [
      JSON.stringify(JSON.parse(defaultRng(1).checkpoint())),
      "revive: the values in text do not match its check",
    ],
  ])("refuses %j", ([copy, message]) => expect(() => revive(copy)).toThrow(message));
});

test("a clone of what cannot spawn cannot either", () => {
  const own = {
    generateState: (count, dtype) => new SeedSequence(1).generateState(count, dtype),
    spawn: () => [],
  };
  for (const bits of [new Philox({ key: 5 }), new PCG64(own as any)]) {
    const twin = bits.clone();
    expect(twin.randomRaw()).toBe(bits.randomRaw());
    expect(() => twin.spawn(1)).toThrow(TypeError);
  }
});

test("a clone spawns from a seed sequence of the first release, which had no clone", () => {
  const seed = Object.assign(new SeedSequence(42, { spawnKey: [3] }), { clone: undefined });
  const bits = new PCG64(seed);
  expect(bits.clone().spawn(1)[0].randomRaw()).toBe(bits.spawn(1)[0].randomRaw());
});

test("toList is NumPy's tolist", () => {
  expect(toList(Int8Array.of(1, -2))).toStrictEqual([1, -2]);
  expect(toList({ data: BigInt64Array.of(1n, 2n, 3n, 4n), shape: [2, 1, 2] })).toStrictEqual([
    [[1n, 2n]],
    [[3n, 4n]],
  ]);
  expect(toList({ data: new Float64Array(0), shape: [2, 0] })).toStrictEqual([[], []]);
  expect([toList({ data: ["a"], shape: [] }), toList(1.5), toList(2n), toList(true)]).toEqual([
    "a",
    1.5,
    2n,
    true,
  ]);
  expect(() => toList({ data: [], shape: [2 ** 40, 0] })).toThrow("toList: x must have at most 2^26 values");
  expect(() => toList({})).toThrow("toList: x must be a scalar, an array or an NDArray, got an object");
});
