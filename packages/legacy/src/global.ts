/** The `RandomState` behind the module's functions. */
import type { BitGenerator, Seed } from "@nprand/core";
import { show, streamOf, warnOfExtra, WORDS } from "@nprand/core/internal";
import { RandomState } from "./random-state.js";
import { unwrap, type LegacySeed } from "./seeding.js";

/** The key of a `GlobalSlot` on `globalThis`. It is registered, so that all copies of this package share one stream. */
export const GLOBAL: unique symbol = Symbol.for("nprand.legacy.global");

/** To start the unseeded stream afresh, as the test-replay plug-in does, clear `instance` and keep the slot. */
export interface GlobalSlot {
  /** Made on first use, so that importing draws no entropy. */
  instance?: RandomState<BitGenerator>;
  /** Whether the user chose the stream, by a seed, a state or a bit generator. */
  seeded?: boolean;
}

let known: GlobalSlot | undefined;

export function slot(): GlobalSlot {
  return (known ??= (globalThis as { [GLOBAL]?: GlobalSlot })[GLOBAL] ??= {});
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
  const source = current[WORDS].source as unknown as { create(seed: Seed): BitGenerator } & Pick<
    BitGenerator,
    "state"
  >;
  if (current[WORDS].name === "MT19937") current.seed(given);
  else current.setState(source.create(given as Seed).state);
  Object.assign(slot(), { instance: current, seeded: given != null });
}

/** Returns the bit generator of the global generator. */
export function getBitGenerator(): BitGenerator {
  return instance()[WORDS].source as unknown as BitGenerator;
}

/** Makes the global functions draw from `bitgen`, and drops the cached normal. */
export function setBitGenerator(bitgen: BitGenerator | { bitgen: BitGenerator }): void {
  warnOfExtra("setBitGenerator", arguments);
  const given = unwrap("setBitGenerator", "bitgen", bitgen);
  if (!streamOf(given))
    throw new TypeError(`setBitGenerator: bitgen must be a bit generator, got ${show(given)}`);
  Object.assign(slot(), { instance: new RandomState(given as BitGenerator), seeded: true });
}
