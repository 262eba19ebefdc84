/** The cases of the methods that draw vectors. Each tests a number made from a vector, whose law is known. */
import type { Case } from "./cases.js";
import type { Sample } from "./fit.js";
import * as laws from "./laws.js";

const sum = (values: ArrayLike<number>, from = 0, to = values.length): number => {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
};

const series = (length: number, term: (i: number) => number): number[] =>
  Array.from({ length }, (_, i) => term(i));

/** The components from `from` up to `to` sum to a beta. A vector that does not sum to 1 gives NaN. */
function dirichlet(name: string, alpha: number[], from: number, to = from + 1): Case {
  return {
    method: "dirichlet",
    args: [alpha],
    label: `dirichlet(${name}), components ${from} to ${to - 1}`,
    ofVector: (x) => (Math.abs(sum(x) - 1) <= 1e-7 * (alpha.length + 2) ? sum(x, from, to) : NaN),
    law: () => laws.beta(sum(alpha, from, to), sum(alpha, 0, from) + sum(alpha, to)),
  };
}

/** The counts from `from` up to `to` sum to a binomial. A vector that does not sum to `n` gives -1. */
function multinomial(name: string, n: number, pvals: number[], from: number, to = from + 1): Case {
  return {
    method: "multinomial",
    args: [n, pvals],
    label: `multinomial(${n}, ${name}), outcomes ${from} to ${to - 1}`,
    ofVector: (x) => (sum(x) === n ? sum(x, from, to) : -1),
    law: () => laws.binomial(n, sum(pvals, from, to)),
  };
}

/** Any weighted sum of the components is normal, with a variance that the covariance gives. */
function multivariateNormal(name: string, mean: number[], cov: number[][], weights: number[]): Case {
  const weighted = (x: number[] | Sample): number => weights.reduce((total, w, i) => total + w * x[i], 0);
  return {
    method: "multivariateNormal",
    args: [mean, cov],
    label: `multivariateNormal, ${name}`,
    ofVector: weighted,
    law: () => laws.scaled(laws.normal, weighted(mean), Math.sqrt(weighted(cov.map(weighted)))),
  };
}

const COV = [
  [4, 2, 0],
  [2, 3, -1],
  [0, -1, 2],
];
const SINGULAR = [
  [1, 2, 1],
  [2, 4, 2],
  [1, 2, 2],
];
const UNEVEN = [
  [1e-30, 0.9],
  [0.9, 1e30],
];
const BANDED = series(256, (i) => i).map((i) => series(256, (j) => 0.9 ** Math.abs(i - j)));

export const VECTOR_CASES: readonly Case[] = [
  dirichlet("[0.5, 2, 3]", [0.5, 2, 3], 0),
  dirichlet("[0.5, 2, 3]", [0.5, 2, 3], 1, 3),
  dirichlet("[1e-30, 0, 3e-30]", [1e-30, 0, 3e-30], 0, 2),
  dirichlet("[0.001, 0.002, 0.9]", [0.001, 0.002, 0.9], 1),
  dirichlet("[0.01, 900, 300]", [0.01, 900, 300], 0),
  { ...dirichlet("[3, 1e30]", [3, 1e30], 0), law: () => laws.scaled(laws.gamma(3), 0, 1e-30) },
  dirichlet(
    "256 alphas",
    series(256, (i) => (1 + i) / 64),
    100,
    256,
  ),
  multinomial("[0.2, 0, 0.3, 0.5]", 20, [0.2, 0, 0.3, 0.5], 1, 3),
  multinomial("[0.2, 0, 0.3, 0.5]", 2 ** 31 - 1, [0.2, 0, 0.3, 0.5], 2, 4),
  multinomial("[1 - 1e-7, 1e-7]", 1e9, [1 - 1e-7, 1e-7], 1),
  multinomial("[1e-9, 0.5, 0.5]", 1e9, [1e-9, 0.5, 0.5], 0),
  multinomial(
    "256 chances",
    2000,
    series(256, () => 1 / 256),
    200,
    256,
  ),
  multivariateNormal("one of 3 components", [1, 2, 3], COV, [0, 1, 0]),
  multivariateNormal("a sum of 3 components", [1, 2, 3], COV, [1, -2, 3]),
  multivariateNormal("singular", [1, 2, 3], SINGULAR, [1, 1, -2]),
  multivariateNormal("variances of 1e-30 and 1e30", [0, 0], UNEVEN, [1e15, -1e-15]),
  multivariateNormal(
    "256 components",
    series(256, Math.cos),
    BANDED,
    series(256, (i) => Math.sin(i / 8)),
  ),
];
