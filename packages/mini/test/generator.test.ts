/** What the random programs do not reach: what is left out, long streams, broken plug-ins, and other libraries' copies. */
import * as mini from "@nprand/mini";
import { reactive } from "@vue/reactivity";
import * as full from "nprand";
import { describe, expect, test } from "vitest";
import { xoshiro256 } from "../../../examples/bitgen-xoshiro256/src/index.js";
import { sfc32 } from "./definitions.js";

const using = (library, definition): mini.Generator =>
  new library.Generator(new (library.defineBitGenerator(definition))(42));
const matrix = { data: Float64Array.of(1, 2, 3, 4), shape: [2, 2] };

test.for<[string, unknown[]]>([
  ["random", [[2, 2]]],
  ["random", [3, "float32"]],
  ["random", [{ out: new Float64Array(2) }]],
  ["standardNormal", [{ size: [2] }]],
  ["standardNormal", [{ dtype: "float32" }]],
  ["uniform", [[0, 1], 5]],
  ["uniform", [0, Float64Array.of(1, 2)]],
  ["uniform", [matrix, 5]],
  ["uniform", [0, matrix]],
  ["normal", [0, [1, 2]]],
  ["normal", [0, 1, [2, 2]]],
  ["integers", [[1, 2]]],
  ["integers", [0, 5, 3, "int32"]],
  ["integers", [5, { dtype: "int64" }]],
  ["choice", [5, [2, 2]]],
  ["choice", [matrix]],
  ["choice", [matrix, 2]],
  ["choice", [[1, 2], { axis: 0 }]],
  ["choice", [5, 2, { replace: false, shuffle: false }]],
  ["shuffle", [matrix]],
  ["shuffle", [[1, 2], 0]],
  ["permutation", [[1, 2], { axis: 0 }]],
])("%s with %j is left out, and names nprand", ([method, args]) => {
  full.defaultRng(1)[method](...structuredClone(args));
  const rng = mini.defaultRng(1);
  expect(() => rng[method](...args)).toThrow(TypeError);
  expect(() => rng[method](...args)).toThrow(new RegExp(`^${method}: .*import "nprand"`));
  expect(rng).toEqual(mini.defaultRng(1));
});

test("defaultRng returns nprand's Generator as it is, and refuses its other objects", () => {
  const theirs = full.defaultRng(1);
  expect(mini.defaultRng(theirs)).toBe(theirs);
  expect(() => mini.defaultRng(new full.SeedSequence(1) as never)).toThrow(TypeError);
  expect(() => new mini.Generator(new full.PCG64(1) as never)).toThrow(/nprand\/mini/);
});

test("an error names the method, the parameter and the value", () => {
  const rng = mini.defaultRng(1);
  expect(() => rng.normal(0, -1)).toThrow("normal: scale must be >= 0, got -1");
  expect(() => rng.integers(1.5)).toThrow("integers: low must be an integer, got 1.5");
  expect(() => rng.choice(2, { p: [70, 30] })).toThrow("choice: the sum of p must be 1, got 100");
  expect(() => mini.defaultRng(-1)).toThrow("defaultRng: seed must be >= 0, got -1");
  expect(() => mini.defaultRng("cave" as never)).toThrow(/^defaultRng: seed .*TextEncoder.*"cave"/);
  expect(() => mini.defaultRng(new full.PCG64(1) as never)).toThrow(/^defaultRng: seed .*nprand\/mini/);
  const { random } = rng;
  expect(random).toThrow("random: this must be a generator, as in () => rng.random(), got undefined");
});

test.for([
  ["PCG64", (library) => library.defaultRng(42)],
  ["a 32-bit plug-in", (library) => using(library, sfc32)],
  ["the example of a plug-in", (library) => using(library, xoshiro256)],
] as const)("%s agrees with nprand over a million draws", ([, start]) => {
  const [ours, theirs] = [mini, full].map((library) => {
    const rng = start(library);
    const draws = [rng.integers(7, { size: 200_001 }), rng.random(300_000), rng.normal(1, 2, 500_000)];
    return { draws: Buffer.concat(draws.map(({ buffer }) => Buffer.from(buffer))), end: rng.checkpoint() };
  });
  expect(ours.draws.equals(theirs.draws)).toBe(true);
  expect(ours.end).toBe(theirs.end);
});

test("generators that share a bit generator take its words in turn", () => {
  const bits = new mini.PCG64(42);
  const [a, b] = [new mini.Generator(bits), mini.defaultRng(bits)];
  expect([a.random(), b.random(), a.random()]).toEqual([...full.defaultRng(42).random(3)]);
  expect(mini.defaultRng(a)).toBe(a);
});

test("a generator works in Vue's state and through a proxy", () => {
  const expected = full.defaultRng(42).normal();
  expect(reactive({ rng: mini.defaultRng(42) }).rng.normal()).toBe(expected);
  expect(new Proxy(mini.defaultRng(42), {}).clone().normal()).toBe(expected);
});

describe("restore", () => {
  test("carries on spawning from a seed sequence that only nprand can make", () => {
    const theirs = full.defaultRng(new full.SeedSequence([1, 2], { spawnKey: [2 ** 40, 3], poolSize: 8 }));
    theirs.spawn(2);
    const ours = mini.defaultRng();
    ours.restore(theirs.checkpoint());
    expect(ours.spawn(1)[0].checkpoint()).toBe(theirs.spawn(1)[0].checkpoint());
  });

  test("takes a checkpoint without a seed sequence, and then cannot spawn", () => {
    const words = new full.SeedSequence(1);
    const theirs = full.defaultRng({ generateState: words.generateState.bind(words) });
    const ours = mini.defaultRng();
    ours.restore(theirs.checkpoint());
    expect(ours.clone().checkpoint()).toBe(theirs.checkpoint());
    expect(() => ours.spawn(1)).toThrow(TypeError);
  });

  const text = mini.defaultRng(7).checkpoint();
  test.for<[string, any]>([
    ["an edited text", text.replace('"has_uint32":0', '"has_uint32":1')],
    ["a newer format", text.replace('"format":1', '"format":2')],
    ["no text", ""],
    ["a parsed checkpoint", JSON.parse(text)],
    ["another bit generator", new full.SFC64(7).checkpoint()],
    ["a seed sequence", JSON.stringify(new full.SeedSequence(7))],
    ["nothing", undefined],
  ])("refuses %s as nprand does, and changes nothing", ([, saved]) => {
    const [ours, theirs] = [mini, full].map((library) => {
      const rng = library.defaultRng(1);
      try {
        rng.restore(saved);
      } catch (error) {
        return [(error as Error).name, rng.checkpoint()];
      }
      return "taken";
    });
    expect(ours).toEqual([theirs[0], mini.defaultRng(1).checkpoint()]);
  });

  test.for([
    [[1, 2, 3], RangeError],
    [[1, 2, 3, 2 ** 31], RangeError],
    [[1, 2, 3, "4"], TypeError],
    [{ a: 1 }, TypeError],
  ] as const)("refuses %j for a plug-in whose state is four int32s", ([state, Class]) => {
    const saved = using(full, { ...sfc32, seed: () => state }).checkpoint();
    for (const library of [mini, full]) expect(() => using(library, sfc32).restore(saved)).toThrow(Class);
  });
});

describe("a broken plug-in", () => {
  test.for([{ name: "" }, { bits: 16 }, { seed: null }, { fill: 1 }, { jump: 1 }, { seed: () => 1 }])(
    "with %o is refused as by nprand",
    (fault) => {
      const Class = "bits" in fault ? RangeError : TypeError;
      for (const library of [mini, full]) expect(() => using(library, { ...sfc32, ...fault })).toThrow(Class);
    },
  );

  test.for<[string, unknown[]]>([
    ["random", [1000]],
    ["normal", [0, 1, 1000]],
    ["integers", [0, 9, 1000]],
    ["choice", [5000, 1000, false]],
    ["shuffle", [Array.from({ length: 1000 }, (_, i) => i)]],
  ])("that throws in %s leaves the generator and the arguments as they were", ([method, args]) => {
    let fillsLeft = Infinity;
    const rng = using(mini, {
      ...sfc32,
      fill(state, words) {
        sfc32.fill(state, words);
        if (fillsLeft-- === 0) throw new Error("unplugged");
      },
    });
    rng.integers(6);
    const [before, given] = [rng.checkpoint(), structuredClone(args)];
    fillsLeft = 2;
    expect(() => rng[method](...given)).toThrow("unplugged");
    expect([rng.checkpoint(), given]).toEqual([before, args]);
  });

  test.for([
    [0, (rng) => rng.integers(6)],
    [0, (rng) => rng.integers(2 ** 40 + 1)],
    [-1, (rng) => rng.permutation(3)],
    [-1, (rng) => rng.normal()],
  ] as const)("that gives only %i ends a rejection loop with an error", ([word, draw]) => {
    const rng = using(mini, { ...sfc32, fill: (_, words) => words.fill(word) });
    expect(() => draw(rng)).toThrow("stuck");
  });
});
