import { PCG64 } from "@nprand/bitgen-pcg64";
import type { BitGenerator, Seed } from "@nprand/core";
import {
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

type Source = Seed | BitGenerator | Generator | Legacy;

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
    const stream = streamOf(source) ?? (source as Partial<Sampler>)[WORDS];
    if (stream) return new Generator(stream.source as unknown as BitGenerator);
  }
  return new Generator(new PCG64(toSeedSequence("defaultRng", source)));
}
