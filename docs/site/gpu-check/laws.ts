/** Distribution functions in doubles, from jStat or the textbook. They share nothing with the samplers. */
import jStat from "jstat";

export type Cdf = (x: number) => number;

export const scaled =
  (cdf: Cdf, loc: number, scale: number): Cdf =>
  (x) =>
    cdf((x - loc) / scale);

export const uniform: Cdf = (x) => Math.min(Math.max(x, 0), 1);
export const normal: Cdf = (x) => (Math.abs(x) > 40 ? Number(x > 0) : jStat.normal.cdf(x, 0, 1));
export const cauchy: Cdf = (x) => 0.5 + Math.atan(x) / Math.PI;
export const laplace: Cdf = (x) => (x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2);
export const logistic: Cdf = (x) => 1 / (1 + Math.exp(-x));
export const gumbel: Cdf = (x) => Math.exp(-Math.exp(-x));

export function weibull(a: number): Cdf {
  return (x) => (x > 0 ? -Math.expm1(-(x ** a)) : 0);
}

export function lognormal(mean: number, sigma: number): Cdf {
  return (x) => (x > 0 ? normal((Math.log(x) - mean) / sigma) : 0);
}

export function gamma(shape: number): Cdf {
  // jStat's series stops too soon for a large shape, where Wilson and Hilferty's cube root is right to 0.006 / shape.
  if (shape >= 1e4) return (x) => normal((Math.cbrt(x / shape) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
  return (x) => (x <= 0 ? 0 : x > 1000 + 10 * shape ? 1 : jStat.lowRegGamma(shape, x));
}

export function beta(a: number, b: number): Cdf {
  return (x) => (x <= 0 ? 0 : x >= 1 ? 1 : jStat.ibeta(x, a, b));
}

export function student(df: number): Cdf {
  return (x) => {
    const tail = jStat.ibeta(df / (df + x * x), df / 2, 0.5) / 2;
    return x < 0 ? tail : 1 - tail;
  };
}

export function geometric(p: number): Cdf {
  return (k) => (k >= 1 ? -Math.expm1(k * Math.log1p(-p)) : 0);
}

/** For masses in proportion to `weights`, from `least` up. */
export function tabulated(weights: ArrayLike<number>, least = 0): Cdf {
  let total = 0;
  const sums = Float64Array.from(weights, (weight) => (total += weight));
  return (k) => (k < least ? 0 : k - least >= sums.length ? 1 : sums[k - least] / total);
}

/** A count's law from the ratio of each mass to the one before, over nine deviations on each side. */
function counts(mean: number, variance: number, most: number, ratio: (k: number) => number): Cdf {
  const reach = 9 * Math.sqrt(variance) + 20;
  const least = Math.max(Math.floor(mean - reach), 0);
  const masses = [1];
  for (let k = least + 1; k <= Math.min(mean + reach, most); k++) masses.push(masses.at(-1)! * ratio(k));
  return tabulated(masses, least);
}

export function poisson(lam: number): Cdf {
  return counts(lam, lam, Infinity, (k) => lam / k);
}

export function binomial(n: number, p: number): Cdf {
  return counts(n * p, n * p * (1 - p), n, (k) => (((n - k + 1) / k) * p) / (1 - p));
}
