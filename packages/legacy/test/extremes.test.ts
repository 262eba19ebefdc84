/** Where NumPy hangs, returns nonsense or loses the distribution. */
import { describe, expect, test, vi } from "vitest";
import { RandomState } from "@nprand/legacy";
import { runNode } from "./run-node.js";

const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
const draw = (method: string, ...args: unknown[]) => new RandomState(1)[method](...args);

test("no parameters make a method hang, trap, or count below zero", () => {
  // In a process of its own, which `runNode` ends if it hangs. The last line printed then names the call.
  const { status, stdout, stderr } = runNode(
    `
    import { writeSync } from "node:fs";
    import { RandomState } from "@nprand/legacy";
    import { METHODS } from "@nprand/legacy/internal";
    const reals = [0, -0, 5e-324, 1e-308, 6e-17, 1e-8, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 11, 1025, 2 ** 53, 1e19,
      1e155, Number.MAX_VALUE, Infinity, -Infinity, NaN, -1];
    const counts = [0, 1, 10, 11, 2 ** 32, 2 ** 53, 5n * 10n ** 17n, 2n ** 62n, 2n ** 63n - 3n, 2n ** 63n - 1n, 2n ** 63n, -1];
    const product = (lists) => lists.reduce((rows, list) => rows.flatMap((row) => list.map((x) => [...row, x])), [[]]);
    const calls = {
      binomial: product([counts, reals]),
      hypergeometric: product([counts, counts, counts]),
      randint: product([counts, counts]),
      randomIntegers: product([counts, counts]),
      multinomial: product([counts, reals, [0, 0.5]]).map(([n, p, q]) => [n, [p, q, 0]]),
      dirichlet: product([reals, reals]).map((alpha) => [alpha]),
      multivariateNormal: product([reals, reals]).map(([a, b]) => [[a, 0], [[a, b], [b, 1]]]),
      choice: product([reals, [true, false]]).map(([p, replace]) => [3, undefined, replace, [p, 1 - p, 0]]),
    };
    for (const [name, { plan, signature }] of Object.entries(METHODS)) {
      if (plan) calls[name] ??= product(signature.positional.slice(0, signature.positional.indexOf("size")).map(() => reals));
    }
    const state = new RandomState(1);
    let drawn = 0;
    for (const [name, rows] of Object.entries(calls)) {
      writeSync(1, name + "\\n");
      for (const args of rows) {
        for (const size of [undefined, 70]) {
          try {
            const result = state[name](...args, { size });
            const values = Array.from(result.data ?? (size ? result : [result].flat()));
            if (/nomial|geometric|poisson|zipf|logseries/.test(name) && values.some((x) => x < 0)) throw new Error("below zero");
            drawn++;
          } catch (error) {
            const isOurs = /^(Range|Type)Error: /.test(error) && error.message.startsWith(name + ": ");
            if (!isOurs) throw new Error(name + "(" + args.join(", ") + "): " + error);
          }
        }
      }
    }
    console.log(drawn);`,
    ["--no-warnings"],
  );
  const last = stdout.split("\n").at(-1);
  expect({ status, stderr }, `stopped at ${last}`).toEqual({ status: 0, stderr: "" });
  expect(Number(last)).toBeGreaterThan(10_000);
});

describe("where NumPy hangs, the limit", () => {
  test.for([2 ** 54, 1e200, Infinity])("of vonmises with kappa %d is mu, on the circle", (kappa) => {
    expect(draw("vonmises", 1, kappa)).toBeCloseTo(1, 14);
    expect(draw("vonmises", 4, kappa)).toBeCloseTo(4 - 2 * Math.PI, 14);
  });

  test.for([1025, 1e300, Infinity])("of zipf with a of %d is 1", (a) => {
    expect([...draw("zipf", a, 2)]).toEqual([1, 1]);
  });

  test("of geometric's search is where its sum comes to rest", () => {
    const state = new RandomState(0);
    // Tempered, these words are all ones: the largest double, which the sum for p = 0.35 never reaches.
    state.setState(["MT19937", new Uint32Array(624).fill(0x12dd9bb3), 0]);
    const trials = state.geometric(0.35);
    expect(0.65 ** trials).toBeLessThan(1e-15);
    expect(0.65 ** trials).toBeGreaterThan(1e-18);
  });
});

test.for([
  ["zipf", [1 + 1e-9], "a must be >= 1.00000001"],
  ["geometric", [1e-17], "p must be > 2^-54"],
  ["negativeBinomial", [1, 0], "p must be in (0, 1], got 0"],
  [
    "negativeBinomial",
    [1, 2e-19, 100, { dtype: "int64" }],
    "a draw does not fit in int64, got n 1 and p 2e-19",
  ],
  ["binomial", [5n * 10n ** 17n - 1000n, 5.9e-17], "p is too small beside n"],
  ["multinomial", [5n * 10n ** 17n - 1000n, [5.9e-17, 1]], "a value of pvals is too small beside n"],
  ["hypergeometric", [2n ** 62n, 2n ** 62n, 5], "ngood + nbad must be"],
  ["hypergeometric", [2n ** 60n, 0, 2n ** 60n + 1n], "ngood + nbad must be >= nsample"],
  ["permutation", [-1], "x must be >= 0, got -1"],
  ["bytes", [-1], "length must be >= 0, got -1"],
  ["choice", [2 ** 40, 1, false], "a must have at most 2^28 items when replace is false"],
] as const)("%s(%o) is refused, and draws nothing", ([method, args, message]) => {
  const state: any = new RandomState(1);
  state.randn();
  const before = state.getState();
  expect(() => state[method](...args)).toThrow(RangeError);
  expect(() => state[method](...args)).toThrow(`${method}: ${message}`);
  expect(state.getState()).toEqual(before);
});

test.for([
  ["wald", [1e8, 1], [1e4, 1], "mean"],
  ["f", [0.01, 0.01], [0.5, 0.5], "dfnum"],
  ["noncentralF", [0.01, 0.01, 1], [0.5, 0.5, 1], "dfden"],
  ["dirichlet", [[1e-3, 1e-3]], [[0.1, 0.1]], "alpha"],
  ["poisson", [1e15], [1e12], "lam"],
  ["noncentralChisquare", [0.5, 1e19], [2, 1e19], "nonc"],
  ["binomial", [2n ** 62n, 1e-18], [1e12, 1e-11], "p is 1e-18"],
  ["multinomial", [2n ** 62n, [1e-18, 1]], [1e12, [1e-11, 1]], "n is"],
  [
    "vonmises",
    [0, 5e7],
    [0, 4e7],
    "kappa is as large as 50000000; the values may be over 1e-10 from NumPy's",
  ],
  ["triangular", [0, 0, 1e155], [0, 0, 1e150], "right"],
  ["standardGamma", [Infinity], [1e300], "shape"],
  ["standardT", [Infinity], [1e300], "df"],
] as const)("%s(%o) warns once", ([method, broken, sound, parameter]) => {
  emit.mockClear();
  // Another test of this file may have had the warning.
  globalThis[Symbol.for("nprand.warningsGiven")]?.clear();
  draw(method, ...sound);
  draw(method, ...broken);
  draw(method, ...broken, 3);
  const { calls } = emit.mock;
  expect(calls).toEqual([
    [expect.stringContaining(parameter), { type: "RuntimeWarning", code: "NPRAND_BREAKDOWN" }],
  ]);
  expect(calls[0][0]).toMatch(new RegExp(`^${method}: `));
});
