import { checkCount, soleArgument } from "./checks.js";
import type { ISpawnableSeedSequence } from "./interfaces.js";
import { MAX_SPAWN } from "./limits.js";
import { warnOfExtra } from "./warn.js";

/** The seed sequence of a bit generator that was not seeded from one, such as a `Philox` made from a key. */
export class SeedlessSeedSequence implements ISpawnableSeedSequence {
  /** Tells this class by shape. @internal */
  readonly seedless = true;

  /** @throws `TypeError` always: there is no seed to make a state from. */
  generateState(nWords: number, dtype?: "uint32" | "uint64"): never;
  generateState(): never {
    throw new TypeError("generateState: a SeedlessSeedSequence has no seed to make a state from");
  }

  /** Returns another of these. */
  clone(): this {
    return new (this.constructor as new () => this)();
  }

  /** Returns this sequence `nChildren` times. */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): SeedlessSeedSequence[] {
    warnOfExtra("spawn", arguments);
    const count = checkCount("spawn", "nChildren", soleArgument("spawn", "nChildren", nChildren), MAX_SPAWN);
    return new Array<this>(count).fill(this);
  }
}
