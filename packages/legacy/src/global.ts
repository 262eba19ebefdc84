/**
 * The `RandomState` behind the module's functions. All copies of this package share it, whatever their release, so only
 * its public members are used.
 */
import type { BitGenerator, BitGeneratorLike, Seed } from "@nprand/core";
import { globalSlot, show, streamOf, warnOfExtra, type GlobalSlot } from "@nprand/core/internal";
import { RandomState } from "./random-state.js";
import { unwrap, type LegacySeed } from "./seeding.js";

let known: GlobalSlot<RandomState<BitGenerator>> | undefined;

export function slot(): GlobalSlot<RandomState<BitGenerator>> {
  return (known ??= globalSlot("legacy"));
}

export function instance(): RandomState<BitGenerator> {
  return (slot().instance ??= new RandomState());
}

/**
 * Seeds the global generator, as `np.random.seed` does. After `setBitGenerator`, a generator other than `MT19937` takes
 * the state that a new one of its class would have.
 */
export function seed(seed?: LegacySeed | { seed?: LegacySeed }): void {
  warnOfExtra("seed", arguments);
  const given = unwrap("seed", "seed", seed) as LegacySeed;
  const current = slot().instance ?? new RandomState<BitGenerator>(0);
  const bits = current.bitGenerator;
  if (bits.state.bit_generator === "MT19937") current.seed(given);
  else current.setState(bits["create"](given as Seed).state);
  Object.assign(slot(), { instance: current, seeded: given != null });
}

/** Returns the bit generator of the global generator. */
export function getBitGenerator(): BitGenerator {
  return instance().bitGenerator;
}

/** Makes the global functions draw from `bitgen`, and drops the cached normal. */
export function setBitGenerator(bitgen: BitGeneratorLike | { bitgen: BitGeneratorLike }): void {
  warnOfExtra("setBitGenerator", arguments);
  const given = unwrap("setBitGenerator", "bitgen", bitgen);
  if (!streamOf(given))
    throw new TypeError(`setBitGenerator: bitgen must be a bit generator, got ${show(given)}`);
  Object.assign(slot(), { instance: new RandomState(given as BitGenerator), seeded: true });
}
