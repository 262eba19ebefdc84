/**
 * CPython's own `lgamma`, which is not C's: Lanczos's approximation with the parameters that CPython took from Boost.
 * With a large `n`, its rounding decides which values `binomialvariate` accepts.
 */
import { log } from "./maths.js";

const G = 6.02468004077673;
/** Lanczos's sum as a ratio of polynomials, lowest power first. The second is x (x + 1) … (x + 11). */
const NUMERATOR = [
  23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028,
  1439720407.3117216, 248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348,
  8071.672002365816, 210.82427775157936, 2.5066282746310002,
];
const DENOMINATOR = [
  0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1,
];

/** From 5 on, a polynomial is taken in 1 / x, where it cannot overflow. */
function polynomial(terms: readonly number[], x: number): number {
  return x < 5
    ? terms.reduceRight((sum, term) => sum * x + term)
    : terms.reduce((sum, term) => sum / x + term);
}

/** For a whole `x` of at least 1. */
export function logGamma(x: number): number {
  if (x <= 2) return 0;
  const sum = polynomial(NUMERATOR, x) / polynomial(DENOMINATOR, x);
  return log(sum) - G + (x - 0.5) * (log(x + G - 0.5) - 1);
}
