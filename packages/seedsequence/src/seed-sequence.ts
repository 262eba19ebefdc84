import {
  checkCount,
  checkInteger,
  checkKeywords,
  checkNotText,
  isList,
  isPlainObject,
  show,
  soleArgument,
} from "./checks.js";
import { Copyable, DESCRIBE, type Description } from "./copyable.js";
import { randomEntropy } from "./entropy.js";
import { expandPool, mixPool } from "./hash.js";
import type { Entropy, ISpawnableSeedSequence } from "./interfaces.js";
import { MAX_CHILDREN, MAX_POOL_SIZE, MAX_SEED_WORDS, MAX_SPAWN, MAX_STATE_WORDS } from "./limits.js";
import { warnOfExtra } from "./warn.js";

export interface SeedSequenceOptions {
  /** The sequence's place in a tree of spawned sequences. Empty by default. */
  spawnKey?: ArrayLike<number | bigint> | null;
  /** The 32-bit words in the pool: 4 (the default) to 1,024. */
  poolSize?: number | bigint | null;
  /** The children already spawned, to continue a saved sequence. */
  nChildrenSpawned?: number | bigint | null;
}

/** NumPy's `SeedSequence.state`. */
export interface SeedSequenceState {
  entropy: bigint | bigint[];
  spawn_key: number[];
  pool_size: number;
  n_children_spawned: number;
}

const NAME = "SeedSequence";
const OPTIONS = ["spawnKey", "poolSize", "nChildrenSpawned"];
// A proxy of a sequence reaches fields under symbols, and would not reach private ones.
const ENTROPY = Symbol();
const SPAWN_KEY = Symbol();
const POOL_SIZE = Symbol();
const SPAWNED = Symbol();

/** The children of frozen sequences, which cannot count them in a field. The key is the sequence's `SPAWN_KEY`. */
const spawnedWhileFrozen = /* @__PURE__ */ new WeakMap<number[], number>();

function tooLong(method: string, name: string): RangeError {
  return new RangeError(
    `${method}: ${name} must fit in ${MAX_SEED_WORDS} words of 32 bits, got a longer one`,
  );
}

/** Returns entropy as `bigint`s, or throws an error that calls it `name`. */
export function checkEntropy(method: string, name: string, value: unknown): bigint | bigint[] {
  const check = (item: unknown, label: string): bigint => {
    const integer = BigInt(checkInteger(method, label, item));
    if (integer >= 0n) return integer;
    const remedy =
      typeof item === "number" && (item | 0) === item ? "hash >>> 0" : "BigInt.asUintN(64, BigInt(hash))";
    throw new RangeError(
      `${method}: ${label} must be >= 0, got ${show(item)}; for a hash code, pass ${remedy}`,
    );
  };
  checkNotText(method, name, value);
  if (!isList(value)) return check(value, name);
  if (value.length > MAX_SEED_WORDS) throw tooLong(method, name);
  return Array.from(value, (item, i) => check(item, `${name}[${i}]`));
}

/** Appends each integer's 32-bit words, low word first; zero is one word. */
function appendWords(words: number[], integers: readonly (number | bigint)[], name: string): void {
  const limit = words.length + MAX_SEED_WORDS;
  for (const integer of integers) {
    if (integer <= 0xffffffff) {
      words.push(Number(integer));
    } else {
      // Hexadecimal digits come in linear time, which repeated shifts of a long integer do not.
      const digits = integer.toString(16);
      for (let end = digits.length; end > 0 && words.length <= limit; end -= 8) {
        words.push(parseInt(digits.slice(Math.max(0, end - 8), end), 16));
      }
    }
    if (words.length > limit) throw tooLong(NAME, name);
  }
}

function assemble(sequence: SeedSequence): number[] {
  const words: number[] = [];
  const entropy = sequence[ENTROPY];
  appendWords(words, Array.isArray(entropy) ? entropy : [entropy], "entropy");
  // Padding keeps a short seed with a spawn key apart from a longer seed without one.
  while (words.length < sequence[POOL_SIZE]) words.push(0);
  appendWords(words, sequence[SPAWN_KEY], "spawnKey");
  return words;
}

/** A bit generator reads the pool once and keeps its sequence for life, so the pool is not kept. */
function mix(sequence: SeedSequence): number[] {
  return mixPool(assemble(sequence), sequence[POOL_SIZE]);
}

/** Makes a sequence of the same class, entropy and pool size. */
function relative<S extends SeedSequence>(sequence: S, spawnKey: number[], nChildrenSpawned: number): S {
  const Class = sequence.constructor as new (entropy: Entropy, options: SeedSequenceOptions) => S;
  return new Class(sequence[ENTROPY], { spawnKey, poolSize: sequence[POOL_SIZE], nChildrenSpawned });
}

/**
 * Turns a seed of any size and quality into well-mixed states for bit generators, and spawns independent children.
 * The values are those of `numpy.random.SeedSequence`.
 *
 * @example
 * ```ts
 * const [first, second] = new SeedSequence(12345).spawn(2);
 * second.spawnKey; // => [1]
 * first.generateState(2); // => [959183449, 3196577012]
 * ```
 */
export class SeedSequence extends Copyable implements ISpawnableSeedSequence {
  /** @internal */
  readonly [ENTROPY]: bigint | bigint[];
  /** @internal */
  readonly [SPAWN_KEY]: number[];
  /** @internal */
  readonly [POOL_SIZE]: number;
  /** @internal */
  [SPAWNED]: number;

  /** @param entropy - The seed. Without one, the pool is filled from the system; `entropy` then tells what was used. */
  constructor(entropy?: Entropy | null, options?: SeedSequenceOptions);
  constructor(options: SeedSequenceOptions & { entropy?: Entropy | null });
  constructor(entropy?: unknown, options?: unknown) {
    super();
    warnOfExtra(NAME, arguments, 2);
    const keywordsOnly = isPlainObject(entropy) && options === undefined;
    const given = keywordsOnly
      ? checkKeywords(NAME, entropy, ["entropy", ...OPTIONS])
      : checkKeywords(NAME, options, OPTIONS);
    const poolSize = checkCount(NAME, "poolSize", given.poolSize ?? 4, MAX_POOL_SIZE, 4);
    const spawnKey = given.spawnKey ?? [];
    if (!isList(spawnKey))
      throw new TypeError(`${NAME}: spawnKey must be a list of integers, got ${show(spawnKey)}`);
    if (spawnKey.length > MAX_SEED_WORDS) throw tooLong(NAME, "spawnKey");
    this[SPAWN_KEY] = new Array<number>(spawnKey.length);
    for (let i = 0; i < spawnKey.length; i++)
      this[SPAWN_KEY][i] = checkCount(NAME, `spawnKey[${i}]`, spawnKey[i]);
    this[SPAWNED] = checkCount(NAME, "nChildrenSpawned", given.nChildrenSpawned ?? 0, MAX_CHILDREN);

    const seed = keywordsOnly ? given.entropy : entropy;
    this[ENTROPY] =
      seed == null
        ? randomEntropy(poolSize).reduce((sum, word) => (sum << 32n) | BigInt(word), 0n)
        : checkEntropy(NAME, "entropy", seed);

    this[POOL_SIZE] = poolSize;
    // Too long a seed is refused here, not at its first use.
    assemble(this);
  }

  /** The seed. Log it to repeat a run that was not given one. */
  get entropy(): bigint | bigint[] {
    return Array.isArray(this[ENTROPY]) ? [...this[ENTROPY]] : this[ENTROPY];
  }

  /** The sequence's place in its tree: `[2, 0]` is the first child of the root's third child. */
  get spawnKey(): number[] {
    return [...this[SPAWN_KEY]];
  }

  /** The number of 32-bit words in the pool. */
  get poolSize(): number {
    return this[POOL_SIZE];
  }

  /** A copy of the mixed entropy. */
  get pool(): Uint32Array<ArrayBuffer> {
    return Uint32Array.from(mix(this));
  }

  /** The number of children spawned so far. */
  get nChildrenSpawned(): number {
    return spawnedWhileFrozen.get(this[SPAWN_KEY]) ?? this[SPAWNED];
  }

  /** All that is needed to make this sequence again, under NumPy's keys. */
  get state(): SeedSequenceState {
    return {
      entropy: this.entropy,
      spawn_key: this.spawnKey,
      pool_size: this.poolSize,
      n_children_spawned: this.nChildrenSpawned,
    };
  }

  /**
   * Returns `nWords` words with which to initialize a bit generator: the same words on every call.
   *
   * @example
   * ```ts
   * new SeedSequence(42).generateState(1, "uint64"); // => [11465652750463011511n]
   * ```
   */
  generateState(nWords: number | bigint, dtype?: "uint32" | { dtype?: "uint32" }): Uint32Array<ArrayBuffer>;
  generateState(nWords: number | bigint, dtype: "uint64" | { dtype: "uint64" }): BigUint64Array<ArrayBuffer>;
  generateState(options: { nWords: number | bigint; dtype?: "uint32" }): Uint32Array<ArrayBuffer>;
  generateState(options: { nWords: number | bigint; dtype: "uint64" }): BigUint64Array<ArrayBuffer>;
  generateState(nWords: unknown, dtype?: unknown): Uint32Array<ArrayBuffer> | BigUint64Array<ArrayBuffer> {
    const method = "generateState";
    warnOfExtra(method, arguments, 2);
    if (isPlainObject(nWords) && dtype === undefined) {
      ({ nWords, dtype } = checkKeywords(method, nWords, ["nWords", "dtype"]));
    }
    const count = checkCount(method, "nWords", nWords, MAX_STATE_WORDS);
    const type = soleArgument(method, "dtype", dtype) ?? "uint32";
    if (type === "uint32") return expandPool(mix(this), count);
    if (type !== "uint64")
      throw new RangeError(`${method}: dtype must be "uint32" or "uint64", got ${show(type)}`);
    const halves = expandPool(mix(this), 2 * count);
    const words = new BigUint64Array(count);
    for (let i = 0; i < count; i++) words[i] = (BigInt(halves[2 * i + 1]) << 32n) | BigInt(halves[2 * i]);
    return words;
  }

  /**
   * Returns `nChildren` new sequences, independent of this one, of each other and of its earlier children.
   *
   * @throws `RangeError` for more than 2^22 children at once, or 2^32 - 1 in all.
   *
   * @example
   * ```ts
   * const root = new SeedSequence(12345);
   * root.spawn(2);
   * root.spawn(1)[0].spawnKey; // => [2]
   * ```
   */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): this[] {
    warnOfExtra("spawn", arguments);
    const first = this.nChildrenSpawned;
    const most = Math.min(MAX_SPAWN, MAX_CHILDREN - first);
    const count = checkCount("spawn", "nChildren", soleArgument("spawn", "nChildren", nChildren), most);
    const children = Array.from({ length: count }, (_, i) =>
      relative(this, [...this[SPAWN_KEY], first + i], 0),
    );
    if (!Reflect.set(this, SPAWNED, first + count)) spawnedWhileFrozen.set(this[SPAWN_KEY], first + count);
    return children;
  }

  /** Returns an independent copy, which spawns the same children as this sequence. */
  clone(): this {
    return relative(this, this[SPAWN_KEY], this.nChildrenSpawned);
  }

  /** @internal */
  [DESCRIBE](): Description {
    const entropy = Array.isArray(this[ENTROPY]) ? `[${this[ENTROPY]}]` : this[ENTROPY];
    const key = `[${this[SPAWN_KEY]}]`;
    return {
      class: NAME,
      detail: `entropy: ${entropy}, spawnKey: ${key}`,
      checkpoint: () =>
        `{"entropy":${entropy},"spawn_key":${key},"pool_size":${this[POOL_SIZE]},"n_children_spawned":${this.nChildrenSpawned}}`,
    };
  }
}
