import { withShortcut, type Distribution, type FloatDType, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { quickUniform } from "../quick.js";

export interface RandomMethod {
  /**
   * Draws uniformly from [0, 1), with 53 random bits, or 24 for `"float32"`. It takes `(size, dtype, out)`.
   *
   * @example
   * ```ts
   * rng.random(); // => 0.7739560485559633
   * ```
   */
  random: Distribution<[], FloatDType, ["dtype", "out"]>;
}

const general = distribution({
  name: "random",
  parameters: [],
  float32: true,
  afterSize: ["dtype", "out"],
  pace: "fixed",
});

export const random: Method = withShortcut(general, function (...args) {
  if (args.length > 0) return general.apply(this, args);
  const x = quickUniform(this);
  return x === x ? x : +(general.call(this) as number);
});
