import type { Method } from "@nprand/core/internal";
import { withCachedNormal } from "../cached-normal.js";
import { distribution } from "../distribution.js";

/**
 * Draws from the normal distribution with mean 0 and variance 1. Normals come in pairs, and an unused one waits for
 * the next call that needs a normal.
 *
 * @example
 * ```ts
 * new RandomState(0).standardNormal(); // => 1.764052345967664
 * ```
 */
export const standardNormal: Method = withCachedNormal(
  distribution({
    name: "standardNormal",
    parameters: [],
  }),
  0,
);
