import { PCG64 } from "@nprand/bitgen-pcg64";
import type { BitGeneratorLike, Seed } from "@nprand/core";
import {
  bitGeneratorOf,
  checkKeywords,
  isPlainObject,
  streamOf,
  toSeedSequence,
  warnOfExtra,
  WORDS,
  type Sampler,
} from "@nprand/core/internal";
import { Generator, isGenerator } from "./generator.js";

/** A `RandomState`, known by its shape since this package does not depend on `legacy`. */
interface Legacy {
  randomSample: unknown;
  getState: unknown;
}

type Source = Seed | BitGeneratorLike | Generator | { readonly bitGenerator: BitGeneratorLike } | Legacy;

/**
 * Returns a `Generator`, as `numpy.random.default_rng` does.
 *
 * @param seed - A non-negative integer, a list of them or a seed sequence seeds a new `PCG64`; without one, 128 bits are
 *   taken from the system. A bit generator is used as it is, a `RandomState` shares its bit generator, and a `Generator`
 *   is returned.
 * @example
 * ```ts
 * defaultRng(42).random(); // => 0.7739560485559633
 * ```
 */
export function defaultRng(seed?: Source | { seed?: Source }): Generator {
  warnOfExtra("defaultRng", arguments);
  const isKeywords = isPlainObject(seed) && !("generateState" in seed);
  const source = isKeywords ? checkKeywords("defaultRng", seed, ["seed"]).seed : seed;
  if (typeof source === "object" && source !== null && !isPlainObject(source)) {
    if (isGenerator(source)) return source;
    const bits = (source as Partial<Sampler>)[WORDS]?.bitGenerator ?? bitGeneratorOf(source) ?? source;
    if (streamOf(bits)) return new Generator(bits as BitGeneratorLike);
  }
  return new Generator(new PCG64(toSeedSequence("defaultRng", source)));
}
