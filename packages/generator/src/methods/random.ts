import { type Distribution, type FloatDType, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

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

export const random: Method = distribution({
  name: "random",
  parameters: [],
  float32: true,
  afterSize: ["dtype", "out"],
  oneUniform: true,
  pace: "fixed",
});
