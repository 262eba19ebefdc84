import { REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the triangular distribution, whose density rises in a line from `left` to `mode` and falls to `right`.
 *
 * - `left`: the lower end.
 * - `mode`: the peak, from `left` to `right`.
 * - `right`: the upper end, > `left`.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).triangular(0, 1, 4); // => 1.6731484892945785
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
  caution: (left, _mode, right) =>
    right - left > 1e154 || right - left < 1e-160
      ? `right - left is ${right - left}, whose square is out of range`
      : undefined,
});
