import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from Student's t distribution, of density (1 + x²/ν)^(-(ν+1)/2) / (√ν·B(1/2, ν/2)).
 *
 * - `df`: the degrees of freedom ν, > 0.
 *
 * @throws `RangeError` if `df` is not positive.
 * @example
 * ```ts
 * rng.standardT(10); // => 0.4100401953152789
 * ```
 */
export const standardT: Method = distribution({
  name: "standardT",
  parameters: [["df", POSITIVE]],
  caution: (df) => (df / 2 === 0 ? `half of df underflows, at ${df}` : undefined),
});
