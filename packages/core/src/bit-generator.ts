import {
  SeedSequence,
  type ISeedSequence,
  type ISpawnableSeedSequence,
  type Seed,
} from "@nprand/seedsequence";
import {
  checkCount,
  checkEntropy,
  Copyable,
  DESCRIBE,
  isList,
  show,
  soleArgument,
  warnOfExtra,
  type Copy,
  type Description,
} from "@nprand/seedsequence/internal";
import { checkSize, type NDArray, type Size } from "./arrays.js";
import { announce } from "./observer.js";
import { spawnLimit } from "./spawn-limit.js";
import { asMethod, cloneSeedSequence, readCheckpoint } from "./state/checkpoint.js";
import { conform, isRecord } from "./state/shape.js";
import { checkpointOf } from "./state/subclass.js";
import { rawArray, rawScalar, readRawArguments, skipRaw } from "./stream/raw.js";
import type { WordSource } from "./stream/rollback.js";
import { STREAM, WordStream, type Position } from "./stream/word-stream.js";

export interface BitGeneratorOptions {
  /** The name in `state.bit_generator`. A state under another name is refused. */
  name: string;
  /** The width of one output. 64 is consumed as NumPy consumes SFC64, and 32 as it consumes MT19937. */
  bits: 32 | 64;
  seed?: Seed | { seed?: Seed };
}

/** NumPy's state dict. */
export interface BitGeneratorState<State = unknown> {
  bit_generator: string;
  state: State;
  /** With 64-bit outputs: 1 if `uinteger` is waiting for the next 32-bit draw. */
  has_uint32?: number;
  /** With 64-bit outputs: the upper half of the last output that was split for a 32-bit draw. */
  uinteger?: number;
}

/** A state as the setter takes it: any integer as a `bigint` or a safe `number`, and any array as a plain one. */
export type LooseState<T> = unknown extends T
  ? unknown
  : T extends number | bigint
    ? number | bigint
    : T extends string | boolean
      ? T
      : T extends ArrayLike<infer Item>
        ? ArrayLike<LooseState<Item>>
        : { [Key in keyof T]: LooseState<T[Key]> };

/**
 * A bit generator of any release of nprand, by its public members. One from another release gives the same values, but
 * single draws from it are slow.
 */
export interface BitGeneratorLike {
  readonly seedSeq: ISeedSequence;
  readonly state: BitGeneratorState;
  randomRaw(size: number): BigUint64Array;
  checkpoint(): string;
  restore(text: string): void;
}

type WithOutput = true | { output?: true };

/** A state that gives this many zero words in a row gives nothing else. The Mersenne Twister needs 1,248. */
const ZERO_RUN = 2048;

function isSeedSequence(value: unknown): value is ISeedSequence {
  return typeof (value as Partial<ISeedSequence> | undefined)?.generateState === "function";
}

/** Takes the seed as it is, or as the keyword of `new PCG64({ seed })`. */
export function toSeedSequence(method: string, given: unknown): ISeedSequence {
  const seed = isSeedSequence(given) ? given : soleArgument(method, "seed", given);
  return isSeedSequence(seed)
    ? seed
    : new SeedSequence(seed == null ? null : checkEntropy(method, "seed", seed));
}

function givesZeros(source: WordSource, count: number): boolean {
  const words = new Uint32Array(count);
  source.fill(words);
  return words.every((word) => word === 0);
}

/** Gives a stream a state, which `check` may then try and refuse. */
function replaceState(method: string, stream: WordStream, position: Position, check?: () => void): void {
  stream.attempt(method, () => {
    stream.seek(position);
    stream.rewind(method);
    if (!check) return;
    stream.whileLocked(check, undefined);
    stream.seek(position);
    stream.rewind(method);
  });
}

/** Returns the bit generator behind a proxy, which would not reach its private fields. */
export function unproxied<B extends BitGenerator>(bitGenerator: B): B {
  return bitGenerator[STREAM].bitGenerator as B;
}

/**
 * The base class of all bit generators. A subclass writes `fill`, `saveState` and `restoreState`, and then works with
 * `Generator` and `RandomState`.
 *
 * @typeParam State - What `saveState` returns.
 */
export abstract class BitGenerator<State = unknown> extends Copyable {
  /** @internal */
  readonly [STREAM]: WordStream<BitGenerator>;

  constructor({ name, bits, seed }: BitGeneratorOptions) {
    super();
    if (typeof name !== "string")
      throw new TypeError(`BitGenerator: name must be a string, got ${show(name)}`);
    if (bits !== 32 && bits !== 64) throw new RangeError(`${name}: bits must be 32 or 64, got ${show(bits)}`);
    this[STREAM] = new WordStream(name, this, bits === 64, toSeedSequence(name, seed));
    announce(this);
  }

  /**
   * Writes the next outputs, any whole number of them. A 64-bit output takes two words, low half first. The words must
   * depend on the saved state alone.
   */
  protected abstract fill(words: Uint32Array): void;

  /** Returns a fresh copy of the state, always of the same shape. */
  protected abstract saveState(): State;

  /** Takes a state of the shape and types that `saveState` gives. It may throw to refuse the values. */
  protected abstract restoreState(state: State): void;

  /**
   * Rewinds the subclass's fields to the position consumed, and drops the read-ahead and the spare half word. Call it
   * before reading or changing those fields anywhere but in the three methods above.
   */
  protected sync(): void {
    const stream = this[STREAM];
    stream.rewind(stream.name);
    stream.buffer.setSpare(0, 0);
  }

  /** Makes a child for `spawn`. A class whose constructor takes more than a seed overrides it. */
  protected create(seed: Seed): this {
    return new (this.constructor as new (seed: Seed) => this)(seed);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { class: "BitGenerator", detail: this[STREAM].name, checkpoint: () => this.checkpoint() };
  }

  /**
   * The seed sequence that seeded this generator: a `SeedSequence`, unless you passed one of your own, or a
   * `SeedlessSeedSequence` where the state came from elsewhere.
   */
  get seedSeq(): Pick<SeedSequence, "generateState" | "spawn"> &
    Partial<Omit<SeedSequence, "generateState" | "spawn">> {
    return this[STREAM].seedSeq as SeedSequence;
  }

  /**
   * A copy of the state at the position consumed, as NumPy's dict. The setter checks the whole value first, and changes
   * nothing if it throws.
   */
  get state(): BitGeneratorState<State> {
    const stream = this[STREAM];
    const { snapshot, hasSpare, spare } = stream.save("state");
    const state = { bit_generator: stream.name, state: snapshot as State };
    return stream.buffer.wide ? { ...state, has_uint32: hasSpare, uinteger: spare >>> 0 } : state;
  }

  set state(value: LooseState<BitGeneratorState<State>>) {
    const stream = this[STREAM];
    stream.checkFree("state");
    if (!isRecord(value)) throw new TypeError(`state: the state must be an object, got ${show(value)}`);
    if (value.bit_generator !== stream.name) {
      throw new RangeError(`state: bit_generator must be "${stream.name}", got ${show(value.bit_generator)}`);
    }
    const snapshot = conform("state", "state", value.state, stream.tell().snapshot);
    const hasSpare = stream.buffer.wide ? checkCount("state", "has_uint32", value.has_uint32, 1) : 0;
    const spare = stream.buffer.wide ? checkCount("state", "uinteger", value.uinteger, 2 ** 32 - 1) | 0 : 0;
    replaceState("state", stream, { snapshot, consumed: 0, hasSpare, spare }, () => {
      const source = stream.bitGenerator as unknown as WordSource;
      if (givesZeros(source, 2) && givesZeros(source, ZERO_RUN)) {
        throw new RangeError(`state: this state of ${stream.name} gives only zeros`);
      }
    });
  }

  /**
   * Returns the generator's outputs as they come: one `bigint`, or an array of `size`. The outputs of a 32-bit
   * generator are widened. With `output: false` it skips them, at most 2^32, and returns nothing.
   *
   * @example
   * ```ts
   * new PCG64(42).randomRaw(2); // => [14276969152011380360n, 8095878257575067585n]
   * ```
   */
  randomRaw(size: Size | null | undefined, output: false | { output: false }): undefined;
  randomRaw(keywords: { size?: Size | null; output: false }): undefined;
  randomRaw(size?: null | { size?: null; output?: true }, output?: WithOutput): bigint;
  randomRaw(
    size: number | bigint | { size: number | bigint; output?: true },
    output?: WithOutput,
  ): BigUint64Array<ArrayBuffer>;
  randomRaw(
    size: readonly (number | bigint)[] | { size: readonly (number | bigint)[]; output?: true },
    output?: WithOutput,
  ): NDArray<BigUint64Array<ArrayBuffer>>;
  randomRaw(...args: unknown[]): unknown {
    const stream = this[STREAM];
    const { size, output } = readRawArguments(args);
    stream.checkFree("randomRaw");
    if (size == null) return output ? rawScalar(stream) : skipRaw(stream, [1]);
    const shape = checkSize("randomRaw", size);
    return output ? rawArray(stream, shape, isList(size)) : skipRaw(stream, shape);
  }

  /**
   * Returns `nChildren` independent bit generators of this class, seeded by children of `seedSeq`.
   *
   * @throws `TypeError` if the generator has no seed sequence that can spawn.
   * @throws `RangeError` for more than 2^22 children at once, or for more than their states fit in 4 GiB: 2^20 of `MT19937`.
   *
   * @example
   * ```ts
   * new PCG64(42).spawn(2)[1].seedSeq.spawnKey; // => [1]
   * ```
   */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): this[] {
    warnOfExtra("spawn", arguments);
    const count = checkCount("spawn", "nChildren", soleArgument("spawn", "nChildren", nChildren));
    const seedSeq = this[STREAM].seedSeq as Partial<ISpawnableSeedSequence> & { seedless?: true };
    if (typeof seedSeq.spawn !== "function" || seedSeq.seedless) {
      throw new TypeError(
        `spawn: this ${this[STREAM].name} was not seeded by a seed sequence that can spawn`,
      );
    }
    if (count > 1) checkCount("spawn", "nChildren", count, spawnLimit(this[STREAM].tell().snapshot));
    return seedSeq.spawn(count).map((child) => unproxied(this).create(child));
  }

  /**
   * Returns an independent copy at the same position, which spawns the same children.
   *
   * @example
   * ```ts
   * const bits = new PCG64(42);
   * bits.clone().randomRaw() === bits.randomRaw(); // => true
   * ```
   */
  clone(): this {
    const position = this[STREAM].save("clone");
    const seedSeq = cloneSeedSequence(this[STREAM].seedSeq);
    const clone = unproxied(this).create((seedSeq as { seedless?: true }).seedless ? 0 : seedSeq);
    replaceState("clone", clone[STREAM], position);
    clone[STREAM].seedSeq = seedSeq;
    return clone;
  }

  /**
   * Returns the state and the seed sequence as JSON text, for `restore` or for Python's
   * `bit_generator.state = json.loads(text)`. Keep it as text: `JSON.parse` rounds its integers.
   *
   * @example
   * ```ts
   * const bits = new PCG64(42);
   * const text = bits.checkpoint();
   * const next = bits.randomRaw();
   * bits.restore(text);
   * bits.randomRaw() === next; // => true
   * ```
   */
  checkpoint(): string {
    this[STREAM].checkFree("checkpoint");
    return checkpointOf(unproxied(this), this.state);
  }

  /**
   * Takes the state from a checkpoint or a copy, from Python's `json.dumps(state, default=lambda a: a.tolist())`, or from
   * `print(bit_generator.state)`. A checkpoint also brings its seed sequence.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if the text is no such state.
   *
   * @example
   * ```ts
   * const bits = new PCG64();
   * bits.restore("{'bit_generator': 'PCG64', 'state': {'state': 5, 'inc': 7}, 'has_uint32': 0, 'uinteger': 0}");
   * bits.state.state.inc; // => 7n
   * ```
   */
  restore(text: string | Copy | Copyable): void {
    warnOfExtra("restore", arguments);
    this[STREAM].checkFree("restore");
    const { state, seedSeq } = readCheckpoint(text);
    asMethod("restore", () => (this.state = state as LooseState<BitGeneratorState<State>>));
    if (seedSeq) this[STREAM].seedSeq = seedSeq;
  }
}
