import type { Seed } from "@nprand/core";
import { warnOfExtra } from "@nprand/core/internal";
import { PCG } from "./pcg.js";

/**
 * O'Neill's PCG XSL-RR 128/64, with the values of `numpy.random.PCG64`. It is what `defaultRng` uses. Its period is
 * 2^128.
 *
 * @example
 * ```ts
 * new PCG64(42).randomRaw(); // => 14276969152011380360n
 * ```
 */
export class PCG64 extends PCG<"PCG64"> {
  /** @param seed - Integers or a seed sequence. Without one, 128 bits are taken from the system. */
  constructor(seed?: Seed | { seed?: Seed }) {
    super("PCG64", seed);
    warnOfExtra("PCG64", arguments);
  }
}

/**
 * O'Neill's PCG CM DXSM 128/64, with the values of `numpy.random.PCG64DXSM`. Its output function is stronger than
 * `PCG64`'s, which matters when millions of streams run side by side. Its period is 2^128.
 *
 * @example
 * ```ts
 * new PCG64DXSM(42).randomRaw(); // => 12329818062196000797n
 * ```
 */
export class PCG64DXSM extends PCG<"PCG64DXSM"> {
  /** @param seed - Integers or a seed sequence. Without one, 128 bits are taken from the system. */
  constructor(seed?: Seed | { seed?: Seed }) {
    super("PCG64DXSM", seed);
    warnOfExtra("PCG64DXSM", arguments);
  }
}
