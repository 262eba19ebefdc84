import { compiled } from "#kernel";
import { BitGenerator, type Seed } from "@nprand/core";
import {
  conform,
  FILL_IN_PLACE,
  fromWords,
  NativeModule,
  seedIntegers,
  toWords,
  translateState,
  warnOfExtra,
  type Memory,
  type LooseState,
  type StateWords,
} from "@nprand/core/internal";

/** NumPy's `SFC64.state`. */
export interface SFC64State {
  bit_generator: "SFC64";
  /** The words a, b and c, and the counter. */
  state: { state: BigUint64Array<ArrayBuffer> };
  /** 1 if `uinteger` is waiting for the next 32-bit draw. */
  has_uint32: number;
  /** The upper half of the last output that was split for a 32-bit draw. */
  uinteger: number;
}

const NAME = "SFC64";
/** The outputs that seeding discards, to mix the three words. */
const WARM_UP = 12;

const native = new NativeModule<{ generate: (address: number, outputs: number) => void }>(compiled);
const write = (words: StateWords, address: number, count: number): StateWords =>
  native.call(native.kernel.exports.generate, words, address, count >> 1);

/**
 * Chris Doty-Humphrey's Small Fast Chaotic generator, with the values of `numpy.random.SFC64`. It is the quickest of
 * the five. Its period is at least 2^64, and about 2^255 on average. It cannot jump: use `spawn` for parallel streams.
 *
 * @example
 * ```ts
 * new SFC64(42).randomRaw(); // => 9775594601838723485n
 * ```
 */
export class SFC64 extends BitGenerator {
  #words: StateWords;

  /** @param seed - Integers or a seed sequence. Without one, 128 bits are taken from the system. */
  constructor(seed?: Seed | { seed?: Seed }) {
    super({ name: NAME, bits: 64, seed });
    warnOfExtra(NAME, arguments);
    const [a, b, c] = seedIntegers(NAME, this.seedSeq, 3);
    this.#words = toWords([a, b, c, 1n]);
    write(this.#words, native.kernel.output.byteOffset, 2 * WARM_UP);
  }

  protected fill(words: Uint32Array): void {
    native.fill(words, write, this.#words);
  }

  /** @internal */
  [FILL_IN_PLACE](memory: Memory, address: number, count: number): boolean {
    return this.fill === OWN_FILL && native.fillIn(memory, address, count, write, this.#words);
  }

  protected saveState(): unknown {
    return this.#words.slice();
  }

  protected restoreState(state: unknown): void {
    this.#words = state as StateWords;
  }

  /** A copy of the state at the position consumed, as NumPy's dict. A value that is refused changes nothing. */
  override get state(): SFC64State {
    const dict = super.state;
    return { ...dict, state: { state: fromWords(dict.state as StateWords, 0, 8) } } as SFC64State;
  }

  override set state(value: LooseState<SFC64State>) {
    super.state = translateState(NAME, value, ({ state }) =>
      toWords(conform("state", "state", state, { state: new BigUint64Array(4) }).state),
    );
  }
}

/** A subclass with a `fill` of its own is read as any plug-in is. */
const OWN_FILL: unknown = SFC64.prototype["fill"];
