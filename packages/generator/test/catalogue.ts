/** What the tests know of the methods, written from NumPy's signatures and not read from the code under test. */
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64, PCG64DXSM } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { SFC64 } from "@nprand/bitgen-sfc64";
import { Generator } from "@nprand/generator";
import { expect } from "vitest";
import { DISTRIBUTIONS } from "./distributions.js";

export const BIT_GENERATORS = [PCG64, PCG64DXSM, MT19937, Philox, SFC64];

export { DISTRIBUTIONS };
export const namesOf = (method: string): string[] => DISTRIBUTIONS[method].names.split(" ").filter(Boolean);
export const branchesOf = (method: string): number[][] => DISTRIBUTIONS[method].branches;

/** A good call of each other method, as keywords in the order of its parameters. */
// prettier-ignore
export const OTHERS: Record<string, () => Record<string, unknown>> = {
  bytes: () => ({ length: 3001 }),
  choice: () => ({ a: ["x", "y", "z"], size: 900, replace: true, p: [0.5, 0.3, 0.2], axis: 0, shuffle: true }),
  complexNormal: () => ({ loc: { real: 1, imag: 2 }, gamma: 2, relation: { real: 0.5, imag: -1 }, size: 900 }),
  dirichlet: () => ({ alpha: [0.5, 1, 3], size: 900 }),
  multinomial: () => ({ n: 100, pvals: [0.1, 0.6, 0.3], size: 900 }),
  multivariateHypergeometric: () => ({ colors: [30, 60, 15], nsample: 25, size: 900, method: "marginals" }),
  multivariateNormal: () => ({ mean: [1, 2], cov: [[2, 1], [1, 3]], size: 900, checkValid: "warn", tol: 1e-8 }),
  permutation: () => ({ x: 3000, axis: 0 }),
  permuted: () => ({ x: { data: Int32Array.from({ length: 3000 }, (_, i) => i), shape: [50, 60] } }),
  shuffle: () => ({ x: Array.from({ length: 3000 }, (_, i) => i), axis: 0 }),
};

/** A good call of every method. Each takes hundreds of words. */
export const CALLS: [method: string, keywords: () => Record<string, unknown>][] = [
  ...Object.keys(DISTRIBUTIONS).map((method): [string, any] => [
    method,
    () => ({
      ...Object.fromEntries(namesOf(method).map((name, k) => [name, branchesOf(method)[0][k]])),
      size: 3000,
    }),
  ]),
  ...Object.entries(OTHERS),
];

/** An array that was sent to a worker. */
export function transferred(): Float64Array {
  const data = new Float64Array(2);
  structuredClone(data, { transfer: [data.buffer] });
  return data;
}

/** A generator that holds read-ahead and a spare half word, which a failed call could lose. */
export function used(Class: new (seed: number) => any = PCG64, seed = 1): any {
  const rng = new Generator(new Class(seed));
  rng.random(40);
  rng.integers(6);
  return rng;
}

/** Compares positions by what comes next: reading `state` would drop the read-ahead before it is tried. */
export function expectInStep(a: any, b: any): void {
  const next = (rng) =>
    `${[rng.integers(99), rng.random(), rng.integers(99), rng.random(9), rng.checkpoint()]}`;
  expect(next(a)).toBe(next(b));
}

/** Deep equality of long arrays is slow, so only the first difference goes to `expect`. */
export function expectSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): void {
  let at = 0;
  while (at < a.length && Object.is(a[at], b[at])) at++;
  expect({ at, length: a.length, value: a[at] }).toEqual({ at, length: b.length, value: b[at] });
}
