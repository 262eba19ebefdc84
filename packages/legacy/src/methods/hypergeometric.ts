import { COUNT, rule, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

const SAMPLE = rule(">= 1 and < 2^63", 1, COUNT.max, { integer: true });

/**
 * Draws the number of good items in a sample taken without replacement: P(k) = C(ngood, k)·C(nbad, nsample−k) /
 * C(ngood+nbad, nsample).
 *
 * - `ngood`: the number of good items, an integer >= 0.
 * - `nbad`: the number of bad items, an integer >= 0.
 * - `nsample`: the size of the sample, an integer from 1 to `ngood + nbad`.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).hypergeometric(30, 20, 15); // => 7
 * ```
 */
export const hypergeometric: Method = distribution({
  name: "hypergeometric",
  parameters: [
    ["ngood", COUNT],
    ["nbad", COUNT],
    ["nsample", SAMPLE],
  ],
  discrete: true,
  // The kernel compares larger integers, exactly.
  refuse: (ngood, nbad, nsample) =>
    ngood + nbad < nsample && nsample <= 2 ** 53
      ? `nsample must be <= ngood + nbad, which is ${ngood + nbad}, got ${nsample}`
      : undefined,
  caution: (ngood, nbad, nsample) =>
    nsample > 10 && ngood + nbad >= 1e14 ? `ngood + nbad is as large as ${ngood + nbad}` : undefined,
});
