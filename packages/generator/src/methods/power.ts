import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the power distribution, of density a·x^(a-1) on [0, 1].
 *
 * - `a`: the shape, > 0.
 *
 * @throws `RangeError` if `a` is not positive.
 * @example
 * ```ts
 * rng.power(5); // => 0.9812419569358625
 * ```
 */
export const power: Method = distribution({
  name: "power",
  parameters: [["a", POSITIVE]],
  pace: "converging",
});
