import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Pareto II (Lomax) distribution, of density a / (1 + x)^(a+1) for x >= 0. Add 1 and
 * multiply by the minimum for the classical Pareto.
 *
 * - `a`: the shape, > 0.
 *
 * @throws `RangeError` if `a` is not positive.
 * @example
 * ```ts
 * rng.pareto(3); // => 1.228665259618174
 * ```
 */
export const pareto: Method = distribution({
  name: "pareto",
  parameters: [["a", POSITIVE]],
  pace: "converging",
});
