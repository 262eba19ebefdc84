import { REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the triangular distribution, whose density rises in a line from 0 at `left` to 2 / (right -
 * left) at `mode`, and falls to 0 at `right`. It warns where the square of the width overflows or
 * underflows.
 *
 * - `left`: the lower bound.
 * - `mode`: the peak, from `left` to `right`.
 * - `right`: the upper bound, > `left`.
 *
 * @throws `RangeError` if the three are out of order, or `left` equals `right`.
 * @example
 * ```ts
 * rng.triangular(-3, 0, 8); // => 3.5399699858548903
 * ```
 */
export const triangular: Method = distribution({
  name: "triangular",
  parameters: [
    ["left", REAL],
    ["mode", REAL],
    ["right", REAL],
  ],
  refuse(left, mode, right) {
    if (left > mode) return `mode must be >= left, got left ${left} and mode ${mode}`;
    if (mode > right) return `mode must be <= right, got mode ${mode} and right ${right}`;
    return left === right ? `right must be > left, got ${right} for both` : undefined;
  },
  caution(left, _mode, right) {
    const width = right - left;
    return width > 1.3e154 || width < 1e-150
      ? `the square of right - left is out of range, at left ${left} and right ${right}`
      : undefined;
  },
  pace: "fixed",
});
