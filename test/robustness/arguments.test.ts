/** Arguments that used to be dropped in silence. */
import {
  defaultRng,
  Generator,
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  randomEntropy,
  SeedSequence,
  SFC64,
} from "nprand";
import * as legacy from "nprand/legacy";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const { RandomState } = legacy;
let warned: any;

beforeEach(() => {
  globalThis[Symbol.for("nprand.warningsGiven")]?.clear();
  warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
});
afterEach(() => warned.mockRestore());

const messages = () => warned.mock.calls.map(([message, { code }]) => `${code} ${message}`);

describe("an extra argument gives one warning", () => {
  const on = (make: () => any, method: string, ...args: unknown[]) =>
    [method, args.length, (...more) => make()[method](...args, ...more)] as const;
  const made = (Class: any, ...args: unknown[]) =>
    [Class.name, args.length, (...more) => new Class(...args, ...more)] as const;
  const text = new PCG64(1).checkpoint();

  test.for([
    ...[PCG64, PCG64DXSM, MT19937, SFC64, RandomState].map((Class) => made(Class, 1)),
    made(Generator, new PCG64(1)),
    made(SeedSequence, 1, {}),
    on(() => ({ defaultRng }), "defaultRng", 1),
    on(() => ({ randomEntropy }), "randomEntropy", 1),
    ...[PCG64, Philox].map((Class) => on(() => new Class(1), "advance", 1)),
    ...[PCG64, Philox, MT19937].map((Class) => on(() => new Class(1), "jumped", 1)),
    ...[() => new PCG64(1), () => defaultRng(1), () => new SeedSequence(1)].map((make) =>
      on(make, "spawn", 1),
    ),
    ...[() => new PCG64(1), () => defaultRng(1), () => new RandomState(new PCG64(1))].map((make) =>
      on(make, "restore", text),
    ),
    on(() => new PCG64(1), "randomRaw", 3),
    on(() => new SeedSequence(1), "generateState", 1, "uint32"),
    on(() => new RandomState(1), "seed", 1),
    on(() => new RandomState(1), "getState", true),
    on(() => new RandomState(1), "setState", new RandomState(1).getState()),
    on(() => legacy, "seed", 1),
    on(() => legacy, "setBitGenerator", new MT19937(1)),
  ])("%s", ([method, count, call]) => {
    call();
    call(undefined);
    expect(messages()).toEqual([]);
    call(54);
    call(55);
    expect(messages()).toEqual([`NPRAND_IGNORED_ARGUMENT ${method}: argument ${count + 1}, 54, is ignored`]);
  });
});

test("the index and the array from map give none", () => {
  expect([1, 2].map(defaultRng as any).map((rng: any) => rng.random())).toEqual([
    0.5118216247002567, 0.2616121342493164,
  ]);
  expect(messages()).toEqual([]);
});

test("randomRaw warns of a keyword that it does not know", () => {
  expect(new PCG64(1).randomRaw(3, { typo: 1 } as any)).toEqual(new PCG64(1).randomRaw(3));
  expect(messages()).toEqual(['NPRAND_IGNORED_ARGUMENT randomRaw: the keyword "typo" after size is ignored']);
});

describe.for([PCG64, MT19937])("randomRaw of $name without output skips", (Class) => {
  test.for<[any[], number]>([
    [[null, { output: false }], 1],
    [[0, { output: false }], 0],
    [[9000, { output: false }], 9000],
    [[5, false], 5],
    [[{ size: [2, 3], output: false }], 6],
  ])("%j", ([args, skipped]) => {
    const bits: any = new Class(1);
    expect(bits.randomRaw(...args)).toBeUndefined();
    expect(bits.randomRaw()).toBe(new Class(1).randomRaw(skipped + 1)[skipped]);
  });
});

test("an array beyond the end of a buffer that shrank is refused", () => {
  const buffer = new (ArrayBuffer as any)(80, { maxByteLength: 80 });
  const [fixed, tracking] = [new Float64Array(buffer, 0, 10), new Float64Array(buffer, 40)];
  buffer.resize(8);
  for (const rng of [defaultRng(1), new RandomState(1)] as any[]) {
    const before = rng.checkpoint();
    for (const array of [fixed, tracking]) {
      const error = (place) =>
        new TypeError(`${place} must have its memory, got an array whose buffer has shrunk`);
      expect(() => rng.random({ out: array })).toThrow(error("random: out"));
      expect(() => rng.normal(array)).toThrow(error("normal: loc"));
      expect(() => rng.shuffle(array)).toThrow(error("shuffle: x"));
    }
    expect(rng.checkpoint()).toBe(before);
  }
});

test.for([
  ["abc", "new TextEncoder().encode(text)"],
  ["42", "BigInt(text)"],
  [defaultRng(1).checkpoint(), "revive"],
])("text as a seed says what to pass instead (%#)", ([text, advice]) => {
  for (const seeder of [defaultRng, (seed) => new SeedSequence(seed), (seed) => new RandomState(seed)])
    expect(() => seeder(text as any)).toThrow(advice);
});
