import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the logarithmic series, of mass -p^k / (k·log(1 - p)) for k >= 1.
 *
 * - `p`: the shape, in [0, 1).
 *
 * @throws `RangeError` if `p` is out of range or NaN.
 * @example
 * ```ts
 * rng.logseries(0.9, 4); // => [1, 1, 22, 2]
 * ```
 */
export const logseries: Method = distribution({
  name: "logseries",
  parameters: [["p", rule("in [0, 1)", 0, 0.9999999999999999)]],
  discrete: true,
});
