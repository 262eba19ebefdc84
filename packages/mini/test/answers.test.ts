import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import * as mini from "@nprand/mini";
import { expect, test } from "vitest";
import { checkMini } from "./answers.js";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const answers = JSON.parse(read("../../../test/known-answers/answers.json"));

test("the known answers within the subset are NumPy's", () => {
  const { names, faults } = checkMini(mini, answers);
  expect(faults).toEqual([]);
  expect(names).toEqual(
    expect.arrayContaining([
      "random: float64",
      "uniform: a range",
      "normal: shifted and scaled",
      "standardNormal: the positive tail, after a retry",
      "integers: 64-bit Lemire retries",
      "choice: weighted without replacement",
      "choice: a partial shuffle beyond a 50th",
      "permutation: a range",
    ]),
  );
});

/** Loads the package where the only globals are the language's own, without WebAssembly or an approximate `Math`. */
function loadBare(globals = {}) {
  const context = { exports: {} as typeof mini, ...globals };
  const strip = `
    delete globalThis.WebAssembly; delete globalThis.console;
    const { abs, clz32, floor, fround, imul, max, min, sqrt } = Math;
    globalThis.Math = { abs, clz32, floor, fround, imul, max, min, sqrt };`;
  runInNewContext(`{${strip}}\n${read("../dist/index.cjs")}`, context, {
    contextCodeGeneration: { strings: false },
  });
  return context.exports;
}

test("it needs no global of a host, and only the exact functions of Math", () => {
  const bare = loadBare();
  expect(checkMini(bare, answers)).toEqual(checkMini(mini, answers));
  const rng = bare.defaultRng(0);
  rng.restore(JSON.stringify(bare.defaultRng(42).clone().spawn(1)[0]));
  expect(rng.random()).toBe(mini.defaultRng(42).spawn(1)[0].random());
});

test("without a seed, it takes 128 bits from crypto", () => {
  const crypto = { getRandomValues: (words: Uint32Array) => words.fill(2 ** 32 - 1) };
  expect(loadBare({ crypto }).defaultRng().checkpoint()).toBe(mini.defaultRng(2n ** 128n - 1n).checkpoint());
  expect(mini.defaultRng().random()).not.toBe(mini.defaultRng().random());
});
