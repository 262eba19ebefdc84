import type { Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the exponential distribution with mean 1, of density exp(-x) for x >= 0.
 *
 * - `method`: `"zig"` for the ziggurat, or `"inv"` for inversion, which gives other values.
 *
 * @throws `RangeError` for another `method`.
 * @example
 * ```ts
 * rng.standardExponential(2); // => [2.4042086039659947, 2.3361896558244535]
 * ```
 */
export const standardExponential: Method = distribution({
  name: "standardExponential",
  parameters: [],
  float32: true,
  algorithms: { zig: "", inv: "ByInversion" },
  afterSize: ["dtype", "method", "out"],
  pace: (_, method) => (method === "inv" ? "fixed" : "converging"),
});
