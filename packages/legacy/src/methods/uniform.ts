import { REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the uniform distribution on [low, high). Rounding can give `high` itself.
 *
 * - `low`: one end.
 * - `high`: the other end. It may be below `low`, but `high - low` must be finite.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).uniform(-1, 1); // => 0.0976270078546495
 * ```
 */
export const uniform: Method = distribution({
  name: "uniform",
  parameters: [
    ["low", REAL, 0],
    ["high", REAL, 1],
  ],
  refuse: (low, high) =>
    Number.isFinite(high - low) ? undefined : `high - low must be finite, got low ${low} and high ${high}`,
});
