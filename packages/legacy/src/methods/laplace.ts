import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Laplace distribution, with the density e^(−|x − loc| / scale) / (2·scale).
 *
 * - `loc`: the centre.
 * - `scale`: the spread, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).laplace(1, 2); // => 1.2054546552063294
 * ```
 */
export const laplace: Method = distribution({
  name: "laplace",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
});
