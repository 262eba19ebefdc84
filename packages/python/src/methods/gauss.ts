import {
  NORMAL,
  nextDouble,
  WORDS,
  type CachedNormal,
  type Sampler,
  type WordStream,
} from "@nprand/core/internal";
import { cos, log, sin } from "../maths.js";
import { method } from "../method.js";
import { TAU, toReal } from "../variate.js";

export interface GaussMethod {
  /**
   * Draws from the normal distribution of mean `mu` (0) and standard deviation `sigma` (1), by Box and Muller's
   * transform. It makes two values and keeps one for the next call. Under 1% differ from Python's in their last bits.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).gauss(10, 2); // => 9.711819340844142
   * ```
   */
  gauss(mu?: number, sigma?: number | { sigma?: number }): number;
  gauss(keywords: { mu?: number; sigma?: number }): number;
}

const NAME = "gauss";

/** Returns the first normal of a pair, and keeps the second. */
function newPair(stream: WordStream, spare: CachedNormal): number {
  const angle = nextDouble(stream, NAME) * TAU;
  const radius = Math.sqrt(-2 * log(1 - nextDouble(stream, NAME)));
  const first = cos(angle) * radius;
  spare[1] = sin(angle) * radius;
  spare[0] = 1;
  return first;
}

function standardNormal(stream: WordStream, spare: CachedNormal): number {
  if (spare[0] === 0) return stream.attempt(NAME, newPair, undefined, stream, spare);
  spare[0] = 0;
  return spare[1];
}

const general = method(
  { name: NAME, positional: ["mu", "sigma"], required: 0, defaults: { mu: 0, sigma: 1 } },
  (stream, args, spare) => {
    const [mu, sigma] = [toReal(NAME, "mu", args.mu), toReal(NAME, "sigma", args.sigma)];
    return mu + standardNormal(stream, spare) * sigma;
  },
);

export function gauss(this: Sampler, ...args: unknown[]): number {
  const stream = this?.[WORDS];
  const mu = args.length > 0 ? args[0] : 0;
  const sigma = args.length > 1 ? args[1] : 1;
  return stream !== undefined && args.length <= 2 && typeof mu === "number" && typeof sigma === "number"
    ? mu + standardNormal(stream, this[NORMAL] as CachedNormal) * sigma
    : +(general.apply(this, args) as number);
}
