import { compiled } from "#kernel";
import { BitGenerator, type Seed } from "@nprand/core";
import {
  checkCount,
  conform,
  FILL_IN_PLACE,
  fromDigits,
  fromWords,
  integerArgument,
  NativeModule,
  seedIntegers,
  SeedlessSeedSequence,
  SKIP,
  toDigits,
  toWords,
  translateState,
  unproxied,
  type Memory,
  type LooseState,
  type StateWords,
} from "@nprand/core/internal";
import { readArguments, type PhiloxOptions, type WideInteger } from "./arguments.js";

/** NumPy's `Philox.state`. */
export interface PhiloxState {
  bit_generator: "Philox";
  /** The counter of the latest block, and the key: four and two 64-bit digits, low digit first. */
  state: { counter: BigUint64Array<ArrayBuffer>; key: BigUint64Array<ArrayBuffer> };
  /** The four outputs of the latest block; zeros after seeding and after `advance`. */
  buffer: BigUint64Array<ArrayBuffer>;
  /** How many of `buffer` are used, from 1 to 4. */
  buffer_pos: number;
  /** 1 if `uinteger` is waiting for the next 32-bit draw. */
  has_uint32: number;
  /** The upper half of the last output that was split for a 32-bit draw. */
  uinteger: number;
}

const NAME = "Philox";
const BLOCK = 4;
// Where the fields start in the state's words, after the counter.
const KEY = 8;
const BUFFER = 12;
const BUFFER_POS = 20;

const native = new NativeModule<{ generate: (address: number, outputs: number) => void }>(compiled);
const write = (words: StateWords, address: number, count: number): StateWords =>
  native.call(native.kernel.exports.generate, words, address, count >> 1);

function pack(
  counter: ArrayLike<bigint>,
  key: ArrayLike<bigint>,
  buffer: ArrayLike<bigint> = [0n, 0n, 0n, 0n],
  bufferPos = BLOCK,
): StateWords {
  return toWords(counter).concat(toWords(key), toWords(buffer), [bufferPos]);
}

/** Returns the state with `delta` added to its counter, modulo 2^256, and an empty buffer. */
function advanced(words: StateWords, delta: bigint): StateWords {
  return pack(toDigits(fromDigits(fromWords(words, 0, KEY)) + delta, 4), fromWords(words, KEY, BUFFER));
}

/**
 * The counter-based generator Philox4x64-10 of Salmon, Moraes, Dror and Shaw, with the values of
 * `numpy.random.Philox`. Each block of four outputs is a function of a 256-bit counter and a 128-bit key, so every key
 * is a stream of its own, and any place in it is reached at once.
 *
 * @example
 * ```ts
 * new Philox(42).randomRaw(); // => 1587852024645073290n
 *
 * const tenthBlock = new Philox({ key: 7, counter: 9 });
 * tenthBlock.randomRaw() === new Philox({ key: 7 }).randomRaw(40)[36]; // => true
 * ```
 */
export class Philox extends BitGenerator {
  #words: StateWords;

  /**
   * Takes a seed or a key, and a counter. A generator made from a key has no seed sequence, and cannot `spawn`.
   *
   * @throws `RangeError` for a seed together with a key, or a key or a counter out of range.
   */
  constructor(options: PhiloxOptions);
  constructor(seed?: Seed, options?: Omit<PhiloxOptions, "seed">);
  constructor(
    seed: Seed,
    counter?: WideInteger | null,
    key?: WideInteger | null | Pick<PhiloxOptions, "key">,
  );
  constructor(...args: unknown[]) {
    const { seed, counter, key } = readArguments(args);
    super({ name: NAME, bits: 64, seed: key ? new SeedlessSeedSequence() : seed });
    this.#words = pack(counter, key ?? seedIntegers(NAME, this.seedSeq, 2));
  }

  protected fill(words: Uint32Array): void {
    native.fill(words, write, this.#words);
  }

  /** @internal */
  [FILL_IN_PLACE](memory: Memory, address: number, count: number): boolean {
    return this.fill === OWN_FILL && native.fillIn(memory, address, count, write, this.#words);
  }

  /** @internal */
  [SKIP](outputs: number): void {
    // The last block is drawn, not skipped: the state shows the block that it came from.
    const buffered = BLOCK - this.#words[BUFFER_POS];
    if (outputs > buffered) {
      const blocks = Math.floor((outputs - buffered - 1) / BLOCK);
      this.#words = advanced(this.#words, BigInt(blocks));
      outputs -= buffered + BLOCK * blocks;
    }
    this.fill(new Uint32Array(2 * outputs));
  }

  protected saveState(): unknown {
    return this.#words.slice();
  }

  protected restoreState(state: unknown): void {
    this.#words = state as StateWords;
  }

  /** A copy of the state at the position consumed, as NumPy's dict. A value that is refused changes nothing. */
  override get state(): PhiloxState {
    const { state, has_uint32, uinteger } = super.state;
    const words = state as StateWords;
    return {
      bit_generator: NAME,
      state: { counter: fromWords(words, 0, KEY), key: fromWords(words, KEY, BUFFER) },
      buffer: fromWords(words, BUFFER, BUFFER_POS),
      buffer_pos: words[BUFFER_POS],
      has_uint32,
      uinteger,
    } as PhiloxState;
  }

  override set state(value: LooseState<PhiloxState>) {
    super.state = translateState(NAME, value, ({ state, buffer, buffer_pos }) => {
      const model = { counter: new BigUint64Array(4), key: new BigUint64Array(2) };
      const { counter, key } = conform("state", "state", state, model);
      const outputs = conform("state", "buffer", buffer, new BigUint64Array(BLOCK));
      return pack(counter, key, outputs, checkCount("state", "buffer_pos", buffer_pos, BLOCK, 1));
    });
  }

  /**
   * Adds `delta` to the counter, and returns this generator. As in NumPy, **one step is a block of four outputs**, and
   * the rest of the current block is dropped, with any half output. A negative `delta` goes back.
   *
   * @example
   * ```ts
   * const fifth = new Philox(42).randomRaw(5)[4];
   * new Philox(42).advance(1).randomRaw() === fifth; // => true
   * ```
   */
  advance(delta: number | bigint | { delta: number | bigint }): this {
    const distance = integerArgument("advance", "delta", delta, arguments);
    this.sync();
    const self = unproxied(this);
    self.#words = advanced(self.#words, distance);
    return this;
  }

  /**
   * Returns a new generator whose counter is `jumps`·2^128 ahead. This one stays where it is. As in NumPy, the new
   * one's `seedSeq` is fresh from the system, so what it spawns differs from run to run.
   *
   * @example
   * ```ts
   * new Philox(42).jumped(3).state.state.counter; // => [0n, 0n, 3n, 0n]
   * ```
   */
  jumped(jumps?: number | bigint | null | { jumps?: number | bigint | null }): this {
    const distance = integerArgument("jumped", "jumps", jumps, arguments, 1) << 128n;
    const words = super.state.state as StateWords;
    const copy = this.create(undefined);
    copy.sync();
    copy.#words = advanced(words, distance);
    return copy;
  }
}

/** A subclass with a `fill` of its own is read as any plug-in is. */
const OWN_FILL: unknown = Philox.prototype["fill"];
