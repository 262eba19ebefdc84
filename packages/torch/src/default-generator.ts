/** The generator that the functions use unless they are given one. */
import { announceUnseeded, asMethod, globalSlot, type GlobalSlot } from "@nprand/core/internal";
import { randomEntropy } from "@nprand/seedsequence";
import { argumentOf, Generator } from "./generator.js";
import { readState } from "./state.js";

let known: GlobalSlot<Generator> | undefined;
/** Releases share the instance, and so it may be another's. Those with the slot "torch" could use only their own. */
const slot = (): GlobalSlot<Generator> => (known ??= globalSlot<Generator>("torch.2"));

function unseeded(): Generator {
  const generator = new Generator().manualSeed(new BigUint64Array(randomEntropy(2).buffer)[0]);
  announceUnseeded(generator);
  return generator;
}

export function defaultGenerator(): Generator {
  return (slot().instance ??= unseeded());
}

/** Lets the user choose the stream. If `set` throws, nothing has changed. */
function choose(set: (generator: Generator) => void): Generator {
  const instance = slot().instance ?? new Generator();
  set(instance);
  Object.assign(slot(), { instance, seeded: true });
  return instance;
}

/**
 * Seeds the default generator, as `torch.manual_seed` does, and returns it. Only the seed's low 32 bits decide the stream.
 *
 * @throws `RangeError` unless the seed is from −2^63 to 2^64 − 1.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.rand(1); // => [0.8822692632675171]
 * ```
 */
export function manualSeed(seed: number | bigint | { seed: number | bigint }): Generator;
export function manualSeed(...args: unknown[]): Generator {
  return choose((generator) => generator.manualSeed(...(args as [number])));
}

/**
 * Returns the default generator's seed, as an unsigned 64-bit `bigint`. Before any `manualSeed` it is from the system.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.initialSeed(); // => 42n
 * ```
 */
export function initialSeed(): bigint;
export function initialSeed(...args: unknown[]): bigint {
  return defaultGenerator().initialSeed(...(args as []));
}

/**
 * Returns the default generator's state, as the 5,056 bytes of `torch.get_rng_state()`.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.getRngState().length; // => 5056
 * ```
 */
export function getRngState(): Uint8Array<ArrayBuffer>;
export function getRngState(...args: unknown[]): Uint8Array<ArrayBuffer> {
  argumentOf("getRngState", args);
  return defaultGenerator().getState();
}

/**
 * Gives the default generator a state from `getRngState` or from `torch.get_rng_state()`.
 *
 * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if it is no such state.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * const state = torch.getRngState();
 * const [first] = torch.rand(1);
 * torch.setRngState(state);
 * torch.rand(1)[0] === first; // => true
 * ```
 */
export function setRngState(state: Uint8Array | readonly number[]): void;
export function setRngState(state: unknown, ...more: unknown[]): void {
  argumentOf("setRngState", [0, ...more], "state");
  readState("setRngState", state);
  choose((generator) => asMethod("setRngState", () => generator.setState(state as Uint8Array)));
}
