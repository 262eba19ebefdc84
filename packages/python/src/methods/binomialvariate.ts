import { nextDouble, type WordStream } from "@nprand/core/internal";
import { narrow, toInteger, type Integer } from "../integers.js";
import { logGamma } from "../log-gamma.js";
import { log } from "../maths.js";
import { method } from "../method.js";
import { refuse, toReal } from "../variate.js";

export interface BinomialvariateMethod {
  /**
   * Returns the successes in `n` (1) trials, each of probability `p` (0.5).
   *
   * @throws `RangeError` unless `n` is from 0 to 10^300, and `p` from 0 to 1.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).binomialvariate(100, 0.3); // => 32
   * ```
   */
  binomialvariate(n?: number, p?: number | { p?: number }): number;
  binomialvariate(keywords: { n?: number; p?: number }): number;
  /** With a `bigint` number of trials, returns a `bigint`. */
  binomialvariate(n: bigint, p?: number | { p?: number }): bigint;
  binomialvariate(keywords: { n: bigint; p?: number }): bigint;
}

const NAME = "binomialvariate";
/** Not far above, the logarithm of its factorial overflows. */
const MAX_TRIALS = 1e300;

/** `n - k`, exactly. */
function less(n: Integer, k: number): Integer {
  return typeof n === "number" ? n - k : n - BigInt(k);
}

/**
 * Counts the geometric gaps between successes: Devroye, "Generating the maximum of independent identically distributed
 * random variables" (1980). Python divides binary logarithms. The last bit of that ratio matters only where a gap ends
 * within its rounding of the last trial, once in some 10^15 values.
 */
function byGaps(stream: WordStream, n: Integer, p: number): number {
  const logOfFailure = log(1 - p);
  if (logOfFailure === 0) return 0;
  for (let successes = 0, left = n; ;) {
    const u = nextDouble(stream, NAME);
    if (u === 0) continue;
    const failures = Math.floor(log(u) / logOfFailure);
    if (failures >= left) return successes;
    left = less(less(left, failures), 1);
    successes++;
  }
}

/** Hörmann's BTRS, in "The generation of binomial random variates" (1993). */
function byRejection(stream: WordStream, n: Integer, p: number): number {
  const mean = Number(n) * p;
  const deviation = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const logFactorialOfRest = (k: number): number => logGamma(Number(less(less(n, k), -1)));
  for (;;) {
    const u = nextDouble(stream, NAME) - 0.5;
    const margin = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / margin + b) * u + (mean + 0.5));
    if (k < 0 || k > n) continue;
    const v = nextDouble(stream, NAME);
    if (margin >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const mode = Math.floor(Number(less(n, -1)) * p);
    const height = v * (((2.83 + 5.1 / b) * deviation) / (a / (margin * margin) + b));
    const logOfWays = logGamma(mode + 1) + logFactorialOfRest(mode) - logGamma(k + 1) - logFactorialOfRest(k);
    if (log(height) <= logOfWays + (k - mode) * log(p / (1 - p))) return k;
  }
}

function successes(stream: WordStream, n: Integer, p: number): Integer {
  if (p === 0 || p === 1) return p && n;
  if (n === 1) return Number(nextDouble(stream, NAME) < p);
  const rarer = Math.min(p, 1 - p);
  const count = (Number(n) * rarer < 10 ? byGaps : byRejection)(stream, n, rarer);
  return p > 0.5 ? less(n, count) : count;
}

export const binomialvariate = method(
  { name: NAME, positional: ["n", "p"], required: 0, defaults: { n: 1, p: 0.5 } },
  (stream, args) => {
    const n = toInteger(NAME, "n", args.n);
    const p = toReal(NAME, "p", args.p);
    if (n < 0 || n > MAX_TRIALS) refuse(NAME, "n", "be from 0 to 10^300", n);
    if (!(p >= 0 && p <= 1)) refuse(NAME, "p", "be from 0 to 1", p);
    return stream.attempt(NAME, () =>
      typeof n === "bigint" ? BigInt(successes(stream, narrow(n), p)) : successes(stream, n, Math.abs(p)),
    );
  },
);
