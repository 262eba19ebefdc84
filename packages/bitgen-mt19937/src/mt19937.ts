import { BitGenerator, type Seed } from "@nprand/core";
import {
  checkCount,
  conform,
  FILL_IN_PLACE,
  integerArgument,
  SeedlessSeedSequence,
  show,
  translateState,
  unproxied,
  warnOfExtra,
  type Memory,
  type LooseState,
} from "@nprand/core/internal";
import { jump } from "./jump.js";
import { keyAfter, native } from "./kernel.js";
import { N, READY_KEY } from "./key.js";

/** NumPy's `MT19937.state`. */
export interface MT19937State {
  bit_generator: "MT19937";
  /** The 624 words of the key, and how many of them are used. */
  state: { key: Uint32Array<ArrayBuffer>; pos: number };
}

/** What `RandomState.getState()` returns. Its cached normal is not the bit generator's, and is ignored. */
type LegacyTuple = readonly [
  name: string,
  key: ArrayLike<number | bigint>,
  pos: number | bigint,
  hasGauss?: number | bigint,
  gauss?: number,
];

/** A place in the stream, as a key and the outputs drawn since its start. They may be more than 624. */
interface Place {
  key: Uint32Array;
  pos: number;
}

const NAME = "MT19937";
/** The furthest that a saved place lies from its key. The kernel's sequence holds 32 keys. */
const MAX_LAG = 31 * N;

/** The twists that `pos` outputs take. NumPy twists only when it needs the next word. */
const twistsFor = (pos: number): number => (pos > N ? ((pos - 1) / N) | 0 : 0);

function fromTuple(tuple: LegacyTuple): LooseState<MT19937State> {
  if (tuple.length !== 3 && tuple.length !== 5) {
    throw new RangeError(`state: a legacy state must have 3 or 5 items, got ${show(tuple)}`);
  }
  return { bit_generator: tuple[0] as typeof NAME, state: { key: tuple[1], pos: tuple[2] } };
}

function readState(given: unknown): Place {
  const { key, pos } = conform("state", "state", given, { key: new Uint32Array(N), pos: 0 });
  // The recurrence never reads the low 31 bits of the first word.
  if (key.every((word, i) => (i === 0 ? word >>> 31 : word) === 0)) {
    throw new RangeError(`state: this state.key of ${NAME} gives only zeros`);
  }
  return { key, pos: checkCount("state", "state.pos", pos, N) };
}

/**
 * Matsumoto and Nishimura's Mersenne Twister, with the values of `numpy.random.MT19937`. Its outputs have 32 bits, and
 * its period is 2^19937 − 1. The seed goes through a `SeedSequence`: for the values of `np.random.seed(n)`, use
 * `RandomState`.
 *
 * @example
 * ```ts
 * new MT19937(42).randomRaw(); // => 2327846034n
 * ```
 */
export class MT19937 extends BitGenerator {
  readonly #key = new Uint32Array(N);
  #pos = 0;
  /**
   * An earlier key, never written to, and the outputs since its start. `saveState` runs before every fill, and a new
   * copy of the key each time would cost as much as a thousand outputs.
   */
  #anchor: Uint32Array = this.#key;
  #lag = 0;

  /** @param seed - Integers or a seed sequence. Without one, 128 bits are taken from the system. */
  constructor(seed?: Seed | { seed?: Seed }) {
    const ready = (seed as { [READY_KEY]?: Uint32Array } | null | undefined)?.[READY_KEY];
    super({ name: NAME, bits: 32, seed: ready ? new SeedlessSeedSequence() : seed });
    warnOfExtra(NAME, arguments);
    const words = ready ?? this.seedSeq.generateState(N, "uint32");
    const key = conform(NAME, "seed.generateState()", words, this.#key);
    // As in NumPy: one bit keeps the key from being zero, and the first output is that of the key's last word.
    if (!ready) key[0] = 0x80000000;
    this.#moveTo({ key, pos: ready ? N : N - 1 });
  }

  protected fill(words: Uint32Array): void {
    native.fill(words, this.#write, this);
  }

  /** @internal */
  [FILL_IN_PLACE](memory: Memory, address: number, count: number): boolean {
    return this.fill === OWN_FILL && native.fillIn(memory, address, count, this.#write, this);
  }

  #write(twister: MT19937, address: number, count: number): void {
    const start = twister.#pos;
    twister.#skip(count);
    native.kernel.exports.temper(start, count, address);
    twister.#lag += count;
    if (twister.#lag > MAX_LAG) {
      twister.#anchor = twister.#key.slice();
      twister.#lag = twister.#pos;
    }
  }

  /** Moves past `count` outputs, and leaves the kernel with the sequence from the old key up to the new one. */
  #skip(count: number): void {
    const twists = twistsFor(this.#pos + count);
    keyAfter(0).set(this.#key);
    this.#pos += count - twists * N;
    if (twists === 0) return;
    native.kernel.exports.extend(twists * N);
    this.#key.set(keyAfter(twists));
  }

  #moveTo({ key, pos }: Place): void {
    this.#anchor = key;
    this.#lag = this.#pos = pos;
    this.#key.set(key);
    if (pos > N) this.#skip(0);
  }

  protected saveState(): unknown {
    return { key: this.#anchor, pos: this.#lag };
  }

  protected restoreState(state: unknown): void {
    this.#moveTo(state as Place);
  }

  /**
   * A copy of the state at the position consumed, as NumPy's dict. The setter also takes what `RandomState.getState`
   * returns, in either form. A value that is refused changes nothing.
   */
  override get state(): MT19937State {
    const self = unproxied(this);
    return { ...super.state, state: { key: self.#key.slice(), pos: self.#pos } } as MT19937State;
  }

  override set state(
    value: (LooseState<MT19937State> & { has_gauss?: number | bigint; gauss?: number }) | LegacyTuple,
  ) {
    const dict = Array.isArray(value) ? fromTuple(value as LegacyTuple) : (value as LooseState<MT19937State>);
    super.state = translateState(NAME, dict, ({ state }) => readState(state));
  }

  /**
   * Returns a new generator that is `jumps`·2^128 outputs ahead, in time that grows with the digits of `jumps`. This one
   * stays where it is. As in NumPy, the new one's `seedSeq` is fresh from the system, so what it spawns differs from
   * run to run.
   *
   * @throws `RangeError` if `jumps` is negative.
   *
   * @example
   * ```ts
   * const root = new MT19937(42);
   * root.jumped(2).randomRaw() === root.jumped().jumped().randomRaw(); // => true
   * ```
   */
  jumped(jumps?: number | bigint | null | { jumps?: number | bigint | null }): this {
    const count = integerArgument("jumped", "jumps", jumps, arguments, 1);
    if (count < 0n) throw new RangeError(`jumped: jumps must be >= 0, got ${show(count).replace(/n$/, "")}`);
    const { key, pos } = this.state.state;
    const copy = this.create(undefined);
    copy.sync();
    copy.#moveTo(jump(key, pos, count));
    return copy;
  }
}

/** A subclass with a `fill` of its own is read as any plug-in is. */
const OWN_FILL: unknown = MT19937.prototype["fill"];
