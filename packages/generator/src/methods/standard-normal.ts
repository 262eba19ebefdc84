import { withShortcut, type Distribution, type FloatDType, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { quickNormal } from "../quick.js";

export interface StandardNormalMethod {
  /**
   * Draws from the normal distribution with mean 0 and variance 1, of density exp(-x²/2) / √(2π). It takes
   * `(size, dtype, out)`.
   *
   * @example
   * ```ts
   * rng.standardNormal(2); // => [0.30471707975443135, -1.0399841062404955]
   * ```
   */
  standardNormal: Distribution<[], FloatDType, ["dtype", "out"]>;
}

const general = distribution({
  name: "standardNormal",
  parameters: [],
  float32: true,
  afterSize: ["dtype", "out"],
  pace: "converging",
});

export const standardNormal: Method = withShortcut(general, function (...args) {
  if (args.length > 0) return general.apply(this, args);
  const x = quickNormal(this);
  return x === x ? x : +(general.call(this) as number);
});
