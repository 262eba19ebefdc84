import { compiled } from "#kernel";
import { BitGenerator, type Seed } from "@nprand/core";
import {
  conform,
  FILL_IN_PLACE,
  fromDigits,
  fromWords,
  integerArgument,
  NativeModule,
  seedIntegers,
  show,
  SKIP,
  toDigits,
  toWords,
  translateState,
  unproxied,
  type Memory,
  type LooseState,
  type StateWords,
} from "@nprand/core/internal";

type Variant = "PCG64" | "PCG64DXSM";

/** NumPy's `PCG64.state`, or `PCG64DXSM.state`. */
export interface PCG64State<Name extends Variant = "PCG64"> {
  bit_generator: Name;
  /** The congruential generator's state and increment, 128 bits each. */
  state: { state: bigint; inc: bigint };
  /** 1 if `uinteger` is waiting for the next 32-bit draw. */
  has_uint32: number;
  /** The upper half of the last output that was split for a 32-bit draw. */
  uinteger: number;
}

interface Exports {
  generate: (address: number, outputs: number) => void;
  generateDxsm: (address: number, outputs: number) => void;
  seed: () => void;
  advance: (dxsm: number) => void;
}

/** (φ − 1)·2^128, made odd: multiples of the golden ratio stay as far apart on the cycle as any can. */
const JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;
/** A state that comes back within 2^32 steps is refused. */
const SHORT_CYCLE = 1n << 32n;

const native = new NativeModule<Exports>(compiled);

const WRITE = {
  PCG64: (words: StateWords, address: number, count: number) =>
    native.call(native.kernel.exports.generate, words, address, count >> 1),
  PCG64DXSM: (words: StateWords, address: number, count: number) =>
    native.call(native.kernel.exports.generateDxsm, words, address, count >> 1),
};

/** Returns the state that lies `delta` steps on, modulo 2^128. */
function advanced(variant: Variant, words: StateWords, delta: bigint): StateWords {
  const withDelta = words.concat(toWords(toDigits(delta, 2)));
  return native
    .call(native.kernel.exports.advance, withDelta, Number(variant === "PCG64DXSM"))
    .slice(0, words.length);
}

function readState(variant: Variant, given: unknown): StateWords {
  const fields = conform("state", "state", given, { state: 0n, inc: 0n });
  for (const [key, value] of Object.entries(fields)) {
    if (value >> 128n) {
      throw new RangeError(`state: state.${key} must be from 0 to 2^128 - 1, got ${show(value)}`);
    }
  }
  const words = toWords([...toDigits(fields.state, 2), ...toDigits(fields.inc, 2)]);
  // An odd increment has the full period. Any other period is a power of two, so one look finds every short one.
  if (fields.inc % 2n === 0n && advanced(variant, words, SHORT_CYCLE).every((word, i) => word === words[i])) {
    throw new RangeError(
      `state: this state of ${variant} repeats within 2^32 outputs; state.inc should be odd, got ${show(fields.inc)}`,
    );
  }
  return words;
}

/** All that the two variants share: they differ only in the multiplier and the output function. */
export abstract class PCG<Name extends Variant> extends BitGenerator {
  readonly #variant: Name;
  #words: StateWords;

  protected constructor(name: Name, seed: Seed | { seed?: Seed }) {
    super({ name, bits: 64, seed });
    this.#variant = name;
    const words = toWords(seedIntegers(name, this.seedSeq, 4));
    this.#words = native.call(native.kernel.exports.seed, words);
  }

  protected fill(words: Uint32Array): void {
    native.fill(words, WRITE[this.#variant], this.#words);
  }

  /** @internal */
  [FILL_IN_PLACE](memory: Memory, address: number, count: number): boolean {
    return this.fill === OWN_FILL && native.fillIn(memory, address, count, WRITE[this.#variant], this.#words);
  }

  /** @internal */
  [SKIP](outputs: number): void {
    this.#words = advanced(this.#variant, this.#words, BigInt(outputs));
  }

  protected saveState(): unknown {
    return this.#words.slice();
  }

  protected restoreState(state: unknown): void {
    this.#words = state as StateWords;
  }

  /**
   * A copy of the state at the position consumed, as NumPy's dict. A value that is refused changes nothing; so is one
   * whose even `inc` makes it repeat within 2^32 outputs.
   */
  override get state(): PCG64State<Name> {
    const dict = super.state;
    const [state, inc] = [0, 4].map((start) =>
      fromDigits(fromWords(dict.state as StateWords, start, start + 4)),
    );
    return { ...dict, state: { state, inc } } as PCG64State<Name>;
  }

  override set state(value: LooseState<PCG64State<Variant>> & { bit_generator: Name }) {
    const variant = unproxied(this).#variant;
    super.state = translateState(variant, value, ({ state }) => readState(variant, state));
  }

  /**
   * Moves as if `delta` 64-bit outputs had been drawn, and returns this generator. A negative `delta` goes back. As in
   * NumPy, a half output that was kept for the next 32-bit draw is dropped.
   *
   * @example
   * ```ts
   * const third = new PCG64(42).randomRaw(3)[2];
   * new PCG64(42).advance(2).randomRaw() === third; // => true
   * ```
   */
  advance(delta: number | bigint | { delta: number | bigint }): this {
    const distance = integerArgument("advance", "delta", delta, arguments);
    this.sync();
    const self = unproxied(this);
    self.#words = advanced(self.#variant, self.#words, distance);
    return this;
  }

  /**
   * Returns a new generator that is `jumps` times about 0.618·2^128 outputs ahead. This one stays where it is. As in
   * NumPy, the new one's `seedSeq` is fresh from the system, so what it spawns differs from run to run.
   *
   * @example
   * ```ts
   * const root = new PCG64(42);
   * const streams = [0, 1, 2].map((i) => new Generator(root.jumped(i)));
   * streams[0].random(); // => 0.7739560485559633
   * ```
   */
  jumped(jumps?: number | bigint | null | { jumps?: number | bigint | null }): this {
    const distance = JUMP * integerArgument("jumped", "jumps", jumps, arguments, 1);
    const words = super.state.state as StateWords;
    const copy = this.create(undefined);
    copy.sync();
    copy.#words = advanced(copy.#variant, words, distance);
    return copy;
  }
}

/** A subclass with a `fill` of its own is read as any plug-in is. */
const OWN_FILL: unknown = PCG.prototype["fill"];
