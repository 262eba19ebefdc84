import { nextDouble, type WordStream } from "@nprand/core/internal";
import { exp, log, pow } from "../maths.js";
import { refuse, variate } from "../variate.js";

export interface GammavariateMethod {
  /**
   * Draws from the gamma distribution of shape `alpha` and scale `beta`. The mean is `alpha * beta`.
   *
   * @throws `RangeError` unless both are positive, and `alpha` is below 2^1023.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).gammavariate(3, 2); // => 3.889560315351809
   * ```
   */
  gammavariate(alpha: number, beta: number | { beta: number }): number;
  gammavariate(keywords: { alpha: number; beta: number }): number;
}

const LOG_4 = 1.3862943611198906;
/** 1 + log 4.5 */
const SQUEEZE = 2.504077396776274;

/** Cheng's algorithm GB, in "The generation of gamma variables with non-integral shape parameter" (1977). */
function aboveOne(method: string, stream: WordStream, shape: number): number {
  const spread = Math.sqrt(2 * shape - 1);
  for (;;) {
    const u = nextDouble(stream, method);
    if (u <= 1e-7 || u >= 0.9999999) continue;
    const z = u * u * (1 - nextDouble(stream, method));
    const v = log(u / (1 - u)) / spread;
    const x = shape * exp(v);
    const r = shape - LOG_4 + (shape + spread) * v - x;
    if (r + SQUEEZE - 4.5 * z >= 0 || r >= log(z)) return x;
  }
}

/** Ahrens and Dieter's algorithm GS (1974). */
function belowOne(method: string, stream: WordStream, shape: number): number {
  const b = (Math.E + shape) / Math.E;
  for (;;) {
    const p = b * nextDouble(stream, method);
    const x = p <= 1 ? pow(p, 1 / shape) : -log((b - p) / shape);
    if (nextDouble(stream, method) <= (p <= 1 ? exp(-x) : pow(x, shape - 1))) return x;
  }
}

/** With NaN, or where twice the shape overflows, Python would never return. */
export function checkShape(method: string, name: string, shape: number): void {
  if (!(shape > 0 && shape + shape < Infinity)) refuse(method, name, "be > 0 and < 2^1023", shape);
}

export function standardGamma(method: string, stream: WordStream, shape: number): number {
  if (shape === 1) return -log(1 - nextDouble(stream, method));
  return shape > 1 ? aboveOne(method, stream, shape) : belowOne(method, stream, shape);
}

const NAME = "gammavariate";

export const gammavariate = variate(
  { name: NAME, positional: ["alpha", "beta"], required: 2 },
  (stream, alpha, beta) => {
    checkShape(NAME, "alpha", alpha);
    if (beta <= 0) refuse(NAME, "beta", "be > 0", beta);
    return standardGamma(NAME, stream, alpha) * beta;
  },
);
