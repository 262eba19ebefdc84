/** A stack can overflow at any call inside a method. The generator stays usable, and where it was. */
import { createRequire } from "node:module";
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64 } from "@nprand/bitgen-pcg64";
import { describe, expect, test } from "vitest";
import { branchesOf, DISTRIBUTIONS } from "../../packages/generator/test/catalogue.js";
import { CLASSES, plugIn, warmUp, whatFollows, type Call } from "./support.js";

/**
 * Recurses until the stack overflows, and then tries `call` at each depth on the way back, until it has returned a few
 * times. So it overflows at each point of its way. Returns the results, and how often it threw.
 */
function atEveryDepth(call: () => unknown): { results: unknown[]; failures: number } {
  const results = new Array(4).fill(null);
  let [done, failures] = [0, 0];
  function descend(): void {
    try {
      descend();
    } catch {
      // The deepest frame.
    }
    if (done === results.length) return;
    try {
      results[done] = call();
      done++;
    } catch {
      failures++;
    }
  }
  descend();
  return { results, failures };
}

const SOURCES = [() => new PCG64(1), () => new MT19937(1), () => plugIn(true, 1)];

/** The CommonJS build has kernels of its own, so a set-up that an overflow left half made cannot spoil both sides. */
const require = createRequire(import.meta.url);
const OTHER_COPY = { ...require("@nprand/generator"), ...require("@nprand/legacy") };

describe.for(CLASSES)("%s", ([name, Class, calls]) => {
  const branches = Object.keys(DISTRIBUTIONS).flatMap((method) =>
    branchesOf(method).map((values, i): Call => [
      method in Class.prototype ? method : "randint",
      () => (i % 2 ? [...values, 300] : values),
    ]),
  );
  const chosen = [
    ...branches,
    ...calls.filter(([method]) => method === "poisson" || !(method in DISTRIBUTIONS)),
  ];

  test.for(chosen.map((call, i) => [call[0], i] as const))("%s (call %i)", ([method, i]) => {
    const [rng, twin] = [Class, OTHER_COPY[name]].map((Own) => warmUp<any>(new Own(SOURCES[i % 3]()), i % 7));
    // A shuffle that fails part of the way may have moved items, so each try gets new arguments.
    const call = (sampler) => sampler[method](...chosen[i][1]());
    const expected = Array.from({ length: 4 }, () => call(twin));
    const { results, failures } = atEveryDepth(() => call(rng));
    expect(failures).toBeGreaterThan(0);
    expect(results).toEqual(expected);
    expect(whatFollows(rng)).toBe(whatFollows(twin));
  });

  test("restore", () => {
    const [rng, twin] = [1, 2].map((seed) => warmUp<any>(new Class(new PCG64(seed)), 3));
    const text = twin.checkpoint();
    expect(atEveryDepth(() => rng.restore(text)).failures).toBeGreaterThan(0);
    expect(whatFollows(rng)).toBe(whatFollows(twin));
  });
});
