import { crc32 } from "node:zlib";
import { defaultRng } from "nprand";
import { RandomState } from "nprand/legacy";
import { expect, test } from "vitest";
import * as stats from "../distributions.js";
import ANSWERS from "./fixtures/answers.json";

test.for<any>(ANSWERS)("$name on a $api is SciPy's, with $keywords", (answer) => {
  const rng = answer.api === "Generator" ? defaultRng(42) : new RandomState(42);
  const result = stats[answer.name](rng, answer.keywords);
  const values = typeof result === "number" ? Float64Array.of(result) : (result.data ?? result);
  expect(typeof result === "number" ? [] : (result.shape ?? [values.length])).toEqual(answer.shape);
  if (answer.values) {
    // Each side's `expm1` and `log1p` are within about an ulp, and the logarithm magnifies the first's error.
    const errors = answer.values.map((wanted, i) => Math.abs(values[i] / wanted - 1));
    expect(Math.max(...errors)).toBeLessThan(8 * Number.EPSILON);
  } else {
    expect(crc32(values)).toBe(answer.crc32);
  }
  expect(rng.random()).toBe(answer.next);
});

test("two passes take arguments by position, and fill out", () => {
  const out = new Float64Array(5);
  expect(stats.skewnorm(defaultRng(1), 4, 1, 2, { out })).toBe(out);
  expect(out).toEqual(stats.skewnorm(defaultRng(1), { a: 4, loc: 1, scale: 2, size: 5 }));
});

test("a refused call draws nothing", () => {
  const rng = defaultRng(1);
  expect(() => stats.loguniform(rng, [1, 3], 2)).toThrow("loguniform: b must be > a, got 2 and 3");
  expect(() => stats.betabinom(rng, [3, -1], 1, 1)).toThrow(
    "betabinom: n[1] must be >= 0 and < 2^53, got -1",
  );
  expect(rng.random()).toBe(defaultRng(1).random());
});
