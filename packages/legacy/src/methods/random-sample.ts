import type { Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

function declareUniform(name: string): Method {
  return distribution({ name, kernel: "randomSample", parameters: [], oneUniform: true });
}

/**
 * Draws from the uniform distribution on [0, 1), with 53 random bits.
 *
 * @example
 * ```ts
 * new RandomState(0).randomSample(2); // => [0.5488135039273248, 0.7151893663724195]
 * ```
 */
export const randomSample: Method = declareUniform("randomSample");

/**
 * Draws from the uniform distribution on [0, 1), as `randomSample` does.
 *
 * @example
 * ```ts
 * new RandomState(0).random(); // => 0.5488135039273248
 * ```
 */
export const random: Method = declareUniform("random");
