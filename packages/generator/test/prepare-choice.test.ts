import { defaultRng, prepareChoice } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { cumulativeOf } from "../../../test/thresholds/plain.js";
import { expectSame, Scripted, uniform, UNIT } from "../../../test/thresholds/script.js";
import RECORDED from "./fixtures/prepared-choice.json";

const STARTS = { Generator: () => defaultRng(1), RandomState: () => new RandomState(1) };

describe.for(RECORDED)("$length weights in $dtype", (recorded) => {
  const { length, dtype, sum } = recorded;
  const source = defaultRng(length);
  const Class = dtype === "float32" ? Float32Array : Float64Array;
  const weights = new Class(source.random(length).map((u) => u / source.random()));
  const draw = prepareChoice(length, weights);

  test.for(Object.entries(STARTS))("give NumPy's values and end state: %s", ([name, start]) => {
    const rng = start();
    expect([draw(rng), ...draw(rng, 4), rng.random()]).toEqual(recorded[name]);
  });

  // A wrong last bit of the sum moves a threshold by one uniform in 2^53, which a random stream would never show.
  test("change their item at NumPy's thresholds", () => {
    const cumulative = cumulativeOf(weights.map((weight) => weight / sum));
    const some = [...cumulative].filter((_, i) => i % Math.ceil(length / 200) === 0);
    const uniforms = some.flatMap((share) => [share - UNIT, share, share + UNIT].map(uniform));
    let index = 0;
    const expected = uniforms.map((u) => {
      while (cumulative[index] <= u) index++;
      return index;
    });
    expectSame(draw(defaultRng(new Scripted(uniforms)), uniforms.length), expected);
  });
});

const POPULATIONS = {
  "a count": 3,
  "a bigint": 3n,
  "a plain array": ["sword", { gold: 5 }, undefined],
  "nested arrays": [[1], [2], [3]],
  "a typed array": Int8Array.of(-1, 2, 3),
  bigints: BigUint64Array.of(1n, 2n, 2n ** 63n),
  "a Buffer": Buffer.from("abc"),
  "an NDArray": { data: Float32Array.of(1, 2, 3), shape: [3] },
};
const SIZES = [undefined, null, 0, 1, 5n, 3000, [], [4], [2, 0], [2, 3]];

function expectAsChoice(start, a): void {
  const draw: any = prepareChoice(a, [70, 25, 5]);
  const [rng, other] = [start(), start()];
  for (const size of SIZES) {
    const choice = () => other.choice(a, size, { p: [0.7, 0.25, 0.05] });
    expect(draw(rng, size)).toStrictEqual(choice());
    expect(draw(rng, { size })).toStrictEqual(choice());
  }
  for (let i = 0; i < 20; i++) expect(draw(rng)).toStrictEqual(other.choice(a, { p: [0.7, 0.25, 0.05] }));
  expect(rng.checkpoint()).toBe(other.checkpoint());
}

describe.for(Object.entries(STARTS))("the values, types and end state of %s's choice", ([, start]) => {
  test.for(Object.entries(POPULATIONS))("%s", ([, a]) => expectAsChoice(start, a));
});

test("the rows of an NDArray are its items", () => {
  expectAsChoice(STARTS.Generator, { data: Int32Array.of(1, 2, 3, 4, 5, 6), shape: [3, 2] });
});

test("takes keywords, and weights in any form", () => {
  const expected = defaultRng(1).choice(3, 50, { p: [0.7, 0.25, 0.05] });
  for (const draw of [
    prepareChoice(3, { weights: [70n, 25n, 5n] }),
    prepareChoice({ a: 3, weights: Uint8Array.of(70, 25, 5) }),
    prepareChoice(3, { data: [70, 25, 5], shape: [3] }),
  ]) {
    expect(draw(defaultRng(1), 50)).toEqual(expected);
  }
});

test("copies the items and the weights, and changes neither", () => {
  const [items, weights] = [["a", "b"], Float64Array.of(0, 4)];
  const draw = prepareChoice(items, weights);
  expect([...weights]).toEqual([0, 4]);
  weights.reverse();
  items.length = 0;
  expect([draw(defaultRng(1)), ...draw(defaultRng(1), 2)]).toEqual(["b", "b", "b"]);
});

test("needs only a generator's public methods", () => {
  const rng: any = defaultRng(1);
  const foreign = { random: (size?) => rng.random(size), standardNormal: () => rng.standardNormal() };
  const draw = prepareChoice(3, [1, 1, 2]);
  expect([draw(foreign), ...draw(foreign, 9)]).toEqual([...draw(defaultRng(1), 10)]);
});

test.for<[unknown, unknown, string]>([
  [2, undefined, "TypeError: prepareChoice: weights is required"],
  ["ab", [1, 1], "TypeError: prepareChoice: a must be an integer or an array"],
  [-1, [1], "RangeError: prepareChoice: a must be"],
  [3, [1, 1], "RangeError: prepareChoice: weights must have one value for each of the 3 items of a, got 2"],
  [2, [1, -1], "RangeError: prepareChoice: weights[1] must be finite and >= 0, got -1"],
  [2, [NaN, 1], "RangeError: prepareChoice: weights[0] must be finite and >= 0, got NaN"],
  [2, [1, Infinity], "RangeError: prepareChoice: weights[1] must be finite and >= 0, got Infinity"],
  [2, [1, "2"], "TypeError: prepareChoice: weights[1] must be a number"],
  [2, [[1, 1]], "RangeError: prepareChoice: weights must be 1-dimensional"],
  [2, [0, 0], "RangeError: prepareChoice: weights must have a finite sum above 0, got a sum of 0"],
  [[], [], "RangeError: prepareChoice: weights must have a finite sum above 0, got a sum of 0"],
  [
    2,
    [1e308, 1e308],
    "RangeError: prepareChoice: weights must have a finite sum above 0, got a sum of Infinity",
  ],
])("refuses %o with the weights %o", ([a, weights, message]) => {
  const [name, text] = message.split(/: (.*)/);
  expect(() => prepareChoice(a as any, weights as any)).toThrow(
    expect.objectContaining({ name, message: expect.stringContaining(text) }),
  );
});

test("a draw that is refused leaves the generator where it was", () => {
  const draw: any = prepareChoice(["a", "b"], [1, 2]);
  const rng = defaultRng(1);
  for (const size of [-1, 1.5, "3", 2 ** 30, { replace: false }])
    expect(() => draw(rng, size)).toThrow(/^prepareChoice: /);
  for (const notOne of [undefined, 5, Math, rng.bitGenerator])
    expect(() => draw(notOne)).toThrow("prepareChoice: rng must be a Generator or a RandomState");
  expect(rng.random()).toBe(defaultRng(1).random());
});

test.for(Object.entries(STARTS))("%s's choice names it for a p that does not sum to 1", ([, start]) => {
  expect(() => (start() as any).choice(3, { p: [70, 25, 5] })).toThrow(/got a sum of 100; prepareChoice/);
});

test("a bundle holds it only if it is imported", async () => {
  const holdsIt = async (name: string) => {
    const stdin = { contents: `export { ${name} } from "@nprand/generator";`, resolveDir: "." };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      format: "esm",
      tsconfigRaw: {},
      write: false,
    });
    return /"prepareChoice"|pairwiseSum/.test(outputFiles[0].text);
  };
  expect([await holdsIt("prepareChoice"), await holdsIt("defaultRng")]).toEqual([true, false]);
});
