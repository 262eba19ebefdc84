/**
 * What the tests know of each method with one number for each draw. It is written from NumPy's signatures and the
 * textbook's formulas, and not read from the code under test. The tests of answers, fit, properties, errors, extremes
 * and interruptions all run over this table.
 */
import jStat from "jstat";

export type Cdf = (x: number) => number;

interface Distribution {
  /** The parameters' names, with spaces between them. */
  names: string;
  /** Values of the parameters for each branch of the algorithm. */
  branches: number[][];
  cdf: (...parameters: number[]) => Cdf;
  /** The calls whose samples must fit `cdf`. */
  fits: [branch: string, parameters: number[], keywords?: object][];
  /**
   * From NumPy, at seed 42 and with the first branch's parameters: the first, second and last of 2,500 values, and then
   * `random()`. A method needs these unless test/known-answers/ has it.
   */
  answers?: number[];
}

/** The CDF of a mass function whose support starts at `least`. */
export function cumulative(least: number, mass: Cdf): Cdf {
  const sums: number[] = [];
  return (x) => {
    while (sums.length <= x - least) sums.push((sums.at(-1) ?? 0) + mass(least + sums.length));
    return sums[x - least];
  };
}

const { exp, log, sqrt, PI } = Math;
const choose = (n, k) => (k < 0 || k > n ? -Infinity : jStat.combinationln(n, k));
const poissonMass = (k, lam) => exp(k * log(lam) - lam - jStat.gammaln(k + 1));
const mixture = (nonc, cdf) => (x) =>
  jStat.sum(jStat.arange(150).map((k) => poissonMass(k, nonc / 2) * cdf(x, 2 * k)));
export const normal = (z) => jStat.normal.cdf(z, 0, 1);
const library =
  (name) =>
  (...parameters) =>
  (x) =>
    jStat[name].cdf(x, ...parameters);

function vonmises(mu: number, kappa: number): Cdf {
  const [from, to] = kappa > 1e3 ? [mu - 9 / sqrt(kappa), mu + 9 / sqrt(kappa)] : [-PI, PI];
  const integral = (end) => {
    const step = (end - from) / 4000;
    return (
      step *
      jStat.sum(jStat.arange(4000).map((i) => exp(kappa * (Math.cos(from + (i + 0.5) * step - mu) - 1))))
    );
  };
  const total = integral(to);
  return (x) => integral(x) / total;
}

/** By Euler and Maclaurin, which is exact to 1e-9 from 50 terms. */
function zeta(a: number): number {
  return (
    jStat.sum(jStat.arange(1, 50).map((k) => k ** -a)) +
    50 ** (1 - a) / (a - 1) +
    50 ** -a / 2 +
    (a * 50 ** (-a - 1)) / 12
  );
}

const F32 = { dtype: "float32" };

// prettier-ignore
export const DISTRIBUTIONS: Record<string, Distribution> = {
  beta: {
    names: "a b",
    branches: [[0.5, 0.7], [1e-3, 1e-3], [1e-110, 1e-110], [2, 0.5]],
    cdf: library("beta"),
    fits: [
      ["Jöhnk", [0.5, 0.8]],
      ["Jöhnk, where the powers underflow", [0.002, 0.004]],
      ["two gammas", [0.5, 3]],
    ],
  },
  binomial: {
    names: "n p",
    branches: [[9, 0.1], [40, 0.7], [0, 0.5], [1000, 0.3], [1000, 0.9]],
    cdf: (n, p) => cumulative(0, (k) => exp(choose(n, k) + k * log(p) + (n - k) * Math.log1p(-p))),
    fits: [
      ["inversion", [9, 0.1]],
      ["inversion, p above a half", [100, 0.7]],
      ["BTPE", [61, 0.5]],
      ["BTPE with its squeeze, p above a half", [10000, 0.7]],
    ],
  },
  chisquare: {
    names: "df",
    branches: [[3], [1], [2]],
    cdf: library("chisquare"),
    fits: [["df below 2", [1]], ["df above 2", [7]]],
  },
  exponential: {
    names: "scale",
    branches: [[2], [0]],
    cdf: (scale) => library("exponential")(1 / scale),
    fits: [["float64", [3]], ["float32", [3], F32]],
  },
  f: {
    names: "dfnum dfden",
    branches: [[3, 7], [1, 2]],
    cdf: library("centralF"),
    fits: [["two chi-squares", [1.5, 7]]],
  },
  gamma: {
    names: "shape scale",
    branches: [[3, 2], [0.3, 1], [1, 2], [0, 1]],
    cdf: library("gamma"),
    fits: [["scaled", [2.5, 3]]],
  },
  geometric: {
    names: "p",
    branches: [[0.5], [0.4], [0.01], [1]],
    cdf: (p) => cumulative(1, (k) => jStat.negbin.pdf(k - 1, 1, p)),
    fits: [["search", [0.4]], ["inversion", [0.05]]],
  },
  gumbel: {
    names: "loc scale",
    branches: [[1, 2], [0, 1]],
    cdf: (loc, scale) => (x) => 1 - jStat.exponential.cdf(exp((loc - x) / scale), 1),
    fits: [["inversion", [1, 2]]],
    answers: [0.20644393339980482, 2.0969936744344135, 1.741109738156695, 0.03387779514255651],
  },
  hypergeometric: {
    names: "ngood nbad nsample",
    branches: [[12, 20, 9], [30, 50, 20], [900, 300, 1000], [30, 51, 20]],
    cdf: (good, bad, n) => cumulative(0, (k) => exp(choose(good, k) + choose(bad, n - k) - choose(good + bad, n))),
    fits: [
      ["one by one", [12, 20, 9]],
      ["one by one, the rest", [12, 20, 23]],
      ["ratio of uniforms", [30, 50, 10]],
      ["ratio of uniforms, more good than bad, the rest", [9000, 3000, 10000]],
    ],
  },
  integers: {
    names: "low high",
    branches: [[1, 7], [5, 6], [0, 2 ** 30 + 1], [-5, 2 ** 32 - 5], [-(2 ** 52), 2 ** 52 + 1]],
    cdf: (low, high) => library("uniform")(low - 1, high - 1),
    fits: [
      ["bits", [0, 2], { dtype: "bool" }],
      ["8-bit pieces", [-50, 120], { dtype: "int8" }],
      ["16-bit pieces", [0, 43000], { dtype: "uint16" }],
      ["32 bits", [-5, 3e9]],
      ["64 bits", [-5, 6e15]],
    ],
  },
  laplace: {
    names: "loc scale",
    branches: [[1, 2], [0, 1]],
    cdf: library("laplace"),
    fits: [["inversion", [1, 2]]],
  },
  logistic: {
    names: "loc scale",
    branches: [[1, 2], [0, 1]],
    cdf: (loc, scale) => (x) => 1 / (1 + exp((loc - x) / scale)),
    fits: [["inversion", [1, 2]]],
  },
  lognormal: {
    names: "mean sigma",
    branches: [[1, 2], [0, 0]],
    cdf: library("lognormal"),
    fits: [["a normal", [1, 0.5]]],
  },
  logseries: {
    names: "p",
    branches: [[0.9], [0.2], [0]],
    cdf: (p) => cumulative(1, (k) => -(p ** k) / (k * log(1 - p))),
    fits: [["mostly 1 and 2", [0.6]], ["a long tail", [0.999]]],
  },
  negativeBinomial: {
    names: "n p",
    branches: [[0.7, 0.4], [20, 0.01]],
    cdf: (n, p) => (k) => jStat.ibeta(p, n, k + 1),
    fits: [["small means", [0.7, 0.3]], ["large means", [20, 0.05]]],
  },
  noncentralChisquare: {
    names: "df nonc",
    branches: [[3, 2], [3, 0], [0.5, 2], [0.5, 50]],
    cdf: (df, nonc) => mixture(nonc, (x, more) => jStat.chisquare.cdf(x, df + more)),
    fits: [
      ["df above 1", [3, 2]],
      ["Poisson mixture", [0.8, 2]],
      ["Poisson mixture by rejection", [0.8, 50]],
    ],
  },
  noncentralF: {
    names: "dfnum dfden nonc",
    branches: [[3, 7, 2], [0.5, 1, 30]],
    cdf: (m, n, nonc) => mixture(nonc, (x, more) => jStat.centralF.cdf((x * m) / (m + more), m + more, n)),
    fits: [["dfnum above 1", [3, 7, 2]], ["Poisson mixture", [0.8, 7, 2]]],
  },
  normal: {
    names: "loc scale",
    branches: [[10, 0.3], [0, 1], [1, 0]],
    cdf: library("normal"),
    fits: [["float64", [10, 2]], ["float32", [10, 2], F32]],
  },
  pareto: {
    names: "a",
    branches: [[3], [0.1]],
    cdf: (a) => (x) => jStat.pareto.cdf(x + 1, 1, a),
    fits: [["an exponential", [2.5]]],
  },
  poisson: {
    names: "lam",
    branches: [[3], [9.9], [0], [10], [1e6]],
    cdf: (lam) => cumulative(0, (k) => poissonMass(k, lam)),
    fits: [["products", [3]], ["rejection from 10", [10]], ["rejection", [5000]]],
  },
  power: {
    names: "a",
    branches: [[2.5], [0.5]],
    cdf: (a) => library("beta")(a, 1),
    fits: [["an exponential", [2.5]]],
  },
  random: {
    names: "",
    branches: [[]],
    cdf: () => library("uniform")(0, 1),
    fits: [["float64", []], ["float32", [], F32]],
  },
  rayleigh: {
    names: "scale",
    branches: [[2], [0]],
    cdf: (scale) => library("weibull")(scale * Math.SQRT2, 2),
    fits: [["an exponential", [2]]],
  },
  standardCauchy: {
    names: "",
    branches: [[]],
    cdf: () => library("cauchy")(0, 1),
    fits: [["two normals", []]],
  },
  standardExponential: {
    names: "",
    branches: [[]],
    cdf: () => library("exponential")(1),
    fits: [
      ["ziggurat", []],
      ["inversion", [], { method: "inv" }],
      ["inversion, float32", [], { method: "inv", ...F32 }],
    ],
  },
  standardGamma: {
    names: "shape",
    branches: [[3], [1.01], [0.3], [1], [0]],
    cdf: (shape) => library("gamma")(shape, 1),
    fits: [
      ["below 1", [0.3]],
      ["1", [1]],
      ["just above 1", [1.01]],
      ["large", [200]],
      ["below 1, float32", [0.3], F32],
      ["above 1, float32", [3], F32],
    ],
  },
  standardNormal: {
    names: "",
    branches: [[]],
    cdf: () => normal,
    fits: [["ziggurat", []]],
  },
  standardT: {
    names: "df",
    branches: [[7], [1]],
    cdf: library("studentt"),
    fits: [["df below 2", [1.5]], ["df above 2", [7]]],
  },
  triangular: {
    names: "left mode right",
    branches: [[-1, 0.5, 4], [0, 0, 1]],
    cdf: (left, mode, right) => library("triangular")(left, right, mode),
    fits: [["both sides", [-1, 0.5, 4]]],
  },
  uniform: {
    names: "low high",
    branches: [[-2.5, 7], [0, 1], [3, 3]],
    cdf: library("uniform"),
    fits: [["float64", [-2, 7]], ["float32", [-2, 7], F32]],
  },
  vonmises: {
    names: "mu kappa",
    branches: [[3, 2], [0, 0], [0, 1e-6], [1, 1e7]],
    cdf: vonmises,
    fits: [
      ["uniform", [0, 1e-9]],
      ["series", [0, 1e-6]],
      ["rejection, wrapped", [2.5, 2]],
      ["normal", [2, 1e7]],
    ],
  },
  wald: {
    names: "mean scale",
    branches: [[1.5, 2], [1, 0.1]],
    cdf: (mean, scale) => (x) => normal(sqrt(scale / x) * (x / mean - 1)) + exp((2 * scale) / mean) * normal(-sqrt(scale / x) * (x / mean + 1)),
    fits: [["both roots", [1.5, 2]]],
  },
  weibull: {
    names: "a",
    branches: [[1.7], [0]],
    cdf: (a) => library("weibull")(1, a),
    fits: [["an exponential", [1.7]]],
  },
  zipf: {
    names: "a",
    branches: [[2.5], [1.5], [2000]],
    cdf: (a) => cumulative(1, (k) => k ** -a / zeta(a)),
    fits: [["rejection", [1.9]]],
  },
};
