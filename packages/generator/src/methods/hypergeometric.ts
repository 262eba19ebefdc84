import { COUNT, rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

const ITEMS = rule(">= 0 and < 10^9", 0, 999_999_999, { integer: true });

/**
 * Draws the number of good items in a sample without replacement, of mass C(g, k)·C(b, n - k) / C(g + b,
 * n).
 *
 * - `ngood`: the number g of good items, from 0 to 10^9 - 1.
 * - `nbad`: the number b of bad items, from 0 to 10^9 - 1.
 * - `nsample`: the number n of items drawn, from 0 to `ngood + nbad`.
 *
 * @throws `RangeError` if a parameter is out of range.
 * @example
 * ```ts
 * rng.hypergeometric(15, 10, 5, 4); // => [5, 3, 3, 3]
 * ```
 */
export const hypergeometric: Method = distribution({
  name: "hypergeometric",
  parameters: [
    ["ngood", ITEMS],
    ["nbad", ITEMS],
    ["nsample", COUNT],
  ],
  discrete: true,
  refuse: (ngood, nbad, nsample) =>
    nsample > ngood + nbad
      ? `nsample must be <= ngood + nbad, which is ${ngood + nbad}, got ${nsample}`
      : undefined,
});
