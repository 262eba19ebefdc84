import type { Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws uniformly from [0, 1), with 53 random bits, or 24 for `"float32"`.
 *
 * To stand in for `Math.random`, pass `() => rng.random()`: a bound method would take a callback's
 * arguments as `size`.
 *
 * @example
 * ```ts
 * rng.random(); // => 0.7739560485559633
 * ```
 */
export const random: Method = distribution({
  name: "random",
  parameters: [],
  float32: true,
  afterSize: ["dtype", "out"],
  oneUniform: true,
  pace: "fixed",
});
