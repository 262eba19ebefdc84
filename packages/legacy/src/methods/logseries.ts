import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

const SHAPE = rule("in [0, 1)", 0, 0.9999999999999999);

/**
 * Draws from the logarithmic series distribution: P(k) = −p^k / (k·ln(1−p)) for k ≥ 1.
 *
 * - `p`: the shape, in [0, 1).
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).logseries(0.9); // => 3
 * ```
 */
export const logseries: Method = distribution({
  name: "logseries",
  parameters: [["p", SHAPE]],
  discrete: true,
});
