import {
  NON_NEGATIVE,
  withShortcut,
  type Distribution,
  type FloatDType,
  type Method,
} from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { isFiniteNumber, quickExponential } from "../quick.js";

export interface ExponentialMethod {
  /**
   * Draws from the exponential distribution, of density exp(-x/β) / β for x >= 0. With `dtype: "float32"`,
   * which NumPy lacks here, it is `scale * z` in float32, for a float32 standard exponential `z`.
   *
   * - `scale = 1`: the mean β, which is one over the rate, >= 0.
   *
   * @throws `RangeError` if `scale` is negative.
   * @example
   * ```ts
   * rng.exponential(5); // => 12.021043019829973
   * ```
   */
  exponential: Distribution<["scale?"], FloatDType>;
}

const general = distribution({
  name: "exponential",
  parameters: [["scale", NON_NEGATIVE, 1]],
  float32: true,
  pace: "converging",
});

export const exponential: Method = withShortcut(general, function (...args) {
  const scale = args.length > 0 ? args[0] : 1;
  if (args.length <= 1 && isFiniteNumber(scale) && scale > 0) {
    const z = quickExponential(this);
    return z === z ? scale * z : +(general.call(this, scale) as number);
  }
  return general.apply(this, args);
});
