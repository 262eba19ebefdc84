import { type Distribution, type FloatDType, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

export interface StandardExponentialMethod {
  /**
   * Draws from the exponential distribution with mean 1, of density exp(-x) for x >= 0. It takes `(size,
   * dtype, method, out)`, where `method` is `"zig"`, the ziggurat and the default, or `"inv"`, inversion.
   *
   * @throws `RangeError` for another `method`.
   * @example
   * ```ts
   * rng.standardExponential(2); // => [2.4042086039659947, 2.3361896558244535]
   * ```
   */
  standardExponential: Distribution<[], FloatDType, ["dtype", "method", "out"], { method?: "zig" | "inv" }>;
}

export const standardExponential: Method = distribution({
  name: "standardExponential",
  parameters: [],
  float32: true,
  algorithms: { zig: "", inv: "ByInversion" },
  afterSize: ["dtype", "method", "out"],
  pace: (_, method) => (method === "inv" ? "fixed" : "converging"),
});
