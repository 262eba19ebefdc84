/** A guide table gives the plain search's answer, at each threshold of the search and at both ends of each of its cells. */
import { prepareChoice } from "@nprand/generator";
import { describe, test } from "vitest";
import * as plain from "./plain.js";
import { atThresholds, CLASSES, expectPlain, expectSame, range, Scripted, uniform, UNIT } from "./script.js";

/** No table of these tests has more cells than 4,096. */
const CELL_ENDS = range(4096).flatMap((cell) => [cell / 4096, cell / 4096 + UNIT, (cell + 1) / 4096 - UNIT]);

function attemptsOf(algorithm, greatest: number): number[][] {
  const attemptAt = (u) => [Math.min(u, greatest)];
  return [
    ...CELL_ENDS.map(attemptAt),
    ...(atThresholds(algorithm, attemptAt, { byValue: true }) as number[][]),
  ];
}

describe.for(["Generator", "RandomState"])("%s", (name) => {
  const legacy = name === "RandomState";

  // With halves and quarters, thresholds fall on the ends of cells. With a small mean, a search can pass its bound.
  test.for([
    [1, 0.5],
    [4, 0.5],
    [5, 0.75],
    [10, 0.5],
    [60, 0.5],
    [100, 0.17],
    [1000, 0.0001],
    [1000, 0.001],
    [1e6, 2.9e-5],
    // The greatest uniform would stop at 11, just past the bound.
    [1e6, 1.639e-7],
  ])("binomial(%d, %d)", ([n, p]) => {
    const algorithm = plain.binomial(n, p, legacy);
    expectPlain(name, ["binomial", n, p], algorithm, attemptsOf(algorithm, 1 - UNIT));
  });

  test.for([1 / 3, 0.5, 0.5 - 2 ** -54, 0.5 - 2 ** -40, 0.75, 0.9, 1])("geometric(%d)", (p) => {
    const algorithm = plain.geometric(p, legacy);
    // The plain search may never end at the greatest uniforms.
    expectPlain(name, ["geometric", p], algorithm, attemptsOf(algorithm, 1 - 2 ** -45));
  });

  describe.for(
    Object.entries({
      "thresholds on the ends of cells": [0, 2, 0, 0, 1, 4, 1, 0],
      "thresholds next to the ends of cells": [2 ** 50 - 1, 2, 2 ** 50 - 2, 2, 2 ** 51 - 1],
      "many thresholds in one cell": [...range(60).map((i) => 2 ** (i - 60)), 2 ** -60],
      "uneven weights": range(200).map((i) => (i * i) % 31),
    }),
  )("%s", ([, weights]) => {
    const total = weights.reduce((sum, weight) => sum + weight);
    const p = weights.map((weight) => weight / total);
    const cumulative = plain.cumulativeOf(p);
    const near = [...cumulative].flatMap((sum) => [Math.max(sum - UNIT, 0), sum, sum + UNIT].map(uniform));
    const uniforms = [...near, ...CELL_ENDS];
    const expected = uniforms.map((u) => cumulative.findIndex((sum) => sum > u));
    const start = () => new CLASSES[name](new Scripted(uniforms));

    // The count of cells follows the size.
    test.for([8, 100, uniforms.length])("choice of %i at a time", (size) => {
      const rng = start();
      const calls = range(Math.ceil(uniforms.length / size));
      const actual = calls.flatMap(() => [...rng.choice(p.length, size, { p })]);
      expectSame(actual.slice(0, expected.length), expected);
    });

    test("prepareChoice", () => {
      const [draw, rng] = [prepareChoice(p.length, weights), start()];
      expectSame(draw(start(), expected.length), expected);
      expectSame(
        expected.map(() => draw(rng)),
        expected,
      );
    });
  });
});
