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

export function triangular(left: number, mode: number, right: number): Cdf {
  const width = right - left;
  return (x) => {
    if (x <= left || x >= right) return Number(x >= right);
    return x <= mode
      ? (x - left) ** 2 / (width * (mode - left))
      : 1 - (right - x) ** 2 / (width * (right - mode));
  };
}

export function pareto(a: number): Cdf {
  return (x) => (x > 0 ? -Math.expm1(-a * Math.log1p(x)) : 0);
}

export function power(a: number): Cdf {
  return (x) => uniform(x) ** a;
}

/** For a scale of up to a few times the mean, beyond which the second term loses its digits. */
export function wald(mean: number, scale: number): Cdf {
  return (x) => {
    const root = Math.sqrt(scale / x);
    return x > 0
      ? normal(root * (x / mean - 1)) + Math.exp((2 * scale) / mean) * normal(-root * (x / mean + 1))
      : 0;
  };
}

/** By the midpoint rule, for a kappa of up to about 1e4. */
export function vonmises(mu: number, kappa: number): Cdf {
  const steps = 2 ** 16;
  const step = (2 * Math.PI) / steps;
  const density = (i: number): number => Math.exp(kappa * (Math.cos((i + 0.5) * step - Math.PI - mu) - 1));
  const below = tabulated(
    Float64Array.from({ length: steps }, (_, i) => density(i)),
    1,
  );
  return (x) => {
    const at = (Math.min(Math.max(x, -4), 4) + Math.PI) / step;
    const k = Math.floor(at);
    return below(k) + (at - k) * (below(k + 1) - below(k));
  };
}

export function fisher(dfnum: number, dfden: number): Cdf {
  // Each tail from its own end, where a double has the digits.
  return (x) => {
    const [above, total] = [dfnum * x, dfnum * x + dfden];
    if (x <= 0) return 0;
    return above < dfden
      ? beta(dfnum / 2, dfden / 2)(above / total)
      : 1 - beta(dfden / 2, dfnum / 2)(dfden / total);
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

/** A count's law from the ratio of each mass to the one before, over nine deviations and a `tail` on each side. */
function counts(mean: number, variance: number, most: number, ratio: (k: number) => number, tail = 20): Cdf {
  const reach = 9 * Math.sqrt(variance) + tail;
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

export function negativeBinomial(n: number, p: number): Cdf {
  const mean = (n * (1 - p)) / p;
  return counts(mean, mean / p, Infinity, (k) => ((n + k - 1) / k) * (1 - p), 40 / p);
}
