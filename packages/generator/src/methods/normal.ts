import {
  NON_NEGATIVE,
  REAL,
  withShortcut,
  type Distribution,
  type FloatDType,
  type Method,
} from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { isFiniteNumber, quickNormal } from "../quick.js";

export interface NormalMethod {
  /**
   * Draws from the normal distribution, of density exp(-(x - μ)² / 2σ²) / (σ√(2π)). With `dtype: "float32"`,
   * which NumPy lacks here, it is `loc + scale * z` in float32, for a float32 standard normal `z`.
   *
   * - `loc = 0`: the mean μ.
   * - `scale = 1`: the standard deviation σ, >= 0.
   *
   * @throws `RangeError` if `scale` is negative.
   * @example
   * ```ts
   * rng.normal(10, 2, 2); // => [10.609434159508863, 7.920031787519009]
   * ```
   */
  normal: Distribution<["loc?", "scale?"], FloatDType>;
}

const general = distribution({
  name: "normal",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  float32: true,
  pace: "converging",
});

export const normal: Method = withShortcut(general, function (...args) {
  const loc = args.length > 0 ? args[0] : 0;
  const scale = args.length > 1 ? args[1] : 1;
  if (args.length <= 2 && isFiniteNumber(loc) && isFiniteNumber(scale) && scale > 0) {
    const z = quickNormal(this);
    return z === z ? loc + scale * z : +(general.call(this, loc, scale) as number);
  }
  return general.apply(this, args);
});
