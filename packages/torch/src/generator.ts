import { MT19937 } from "@nprand/bitgen-mt19937";
import { keyAsSeed } from "@nprand/bitgen-mt19937/internal";
import type { Copy } from "@nprand/core";
import {
  announceClone,
  asMethod,
  bind,
  NORMAL,
  checkInteger,
  Copyable,
  DESCRIBE,
  readCheckpoint,
  revivableClasses,
  SeedlessSeedSequence,
  show,
  ownStreamOf,
  WORDS,
  wordsOf,
  writeCheckpoint,
  type CachedNormal,
  type Description,
  type WordStream,
} from "@nprand/core/internal";
import { readState, seededState, writeState, type State } from "./state.js";

/** The parts of the state that no draw changes. The key also marks a generator across two copies of this package. */
const FIXED: unique symbol = Symbol.for("nprand.torch.generator.1");

const CLASS = "torch.Generator";
/** PyTorch's, for a generator that was never seeded. */
const DEFAULT_SEED = 67280421310721n;

/** The one argument of a method, if it takes one. Any other is refused. */
export function argumentOf(name: string, args: readonly unknown[], parameter?: string): unknown {
  const positional = parameter ? [parameter] : [];
  return bind({ name, positional, required: positional.length }, args)[parameter ?? ""];
}

function twisterOf(method: string, generator: Generator): MT19937 {
  return wordsOf(method, generator).bitGenerator as MT19937;
}

export function assignState(
  method: string,
  generator: Generator,
  { key, pos, spare, seed, floatSpare }: State,
): void {
  const twister = twisterOf(method, generator);
  const { [NORMAL]: normal, [FIXED]: fixed } = generator;
  asMethod(method, () => (twister.state = ["MT19937", key, pos]));
  normal[0] = spare === null ? 0 : 1;
  normal[1] = spare ?? 0;
  fixed[0] = seed;
  fixed[1] = floatSpare;
}

function stateOf(method: string, generator: Generator): State {
  const { state } = twisterOf(method, generator).state;
  const {
    [NORMAL]: normal,
    [FIXED]: [seed, floatSpare],
  } = generator;
  return { ...state, spare: normal[0] ? normal[1] : null, seed, floatSpare };
}

/**
 * PyTorch's `torch.Generator` for the CPU, which every function takes as `{ generator }`. As in PyTorch, a new one has
 * a fixed seed, and so always the same stream.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * const generator = new torch.Generator().manualSeed(42);
 * torch.randperm(5, { generator }); // => [2, 4, 3, 0, 1]
 * ```
 */
export class Generator extends Copyable {
  /** @internal */
  readonly [WORDS]: WordStream<MT19937>;
  /** @internal */
  readonly [NORMAL]: CachedNormal = new Float64Array(2);
  /** @internal */
  readonly [FIXED] = BigUint64Array.of(DEFAULT_SEED, 0n);

  constructor();
  constructor(...args: unknown[]) {
    super();
    const given = args.find((value) => value !== undefined);
    if (given !== undefined) {
      throw new TypeError(`Generator: takes no argument, got ${show(given)}; seed it with manualSeed`);
    }
    this[WORDS] = ownStreamOf(
      new MT19937(keyAsSeed(seededState(DEFAULT_SEED).key)),
      "Generator",
    ) as WordStream<MT19937>;
  }

  /**
   * Starts again from a seed, and returns this generator. Only the seed's low 32 bits decide the stream.
   *
   * @throws `RangeError` unless the seed is from −2^63 to 2^64 − 1.
   * @example
   * ```ts
   * import * as torch from "nprand/torch";
   *
   * torch.randint(100, 2, { generator: new torch.Generator().manualSeed(42) }); // => [42, 67]
   * ```
   */
  manualSeed(seed: number | bigint | { seed: number | bigint }): this;
  manualSeed(...args: unknown[]): this {
    const seed = BigInt(checkInteger("manualSeed", "seed", argumentOf("manualSeed", args, "seed")));
    if (seed < -(2 ** 63) || seed >= 2 ** 64) {
      throw new RangeError(`manualSeed: seed must be from -2^63 to 2^64 - 1, got ${show(seed)}`);
    }
    assignState("manualSeed", this, seededState(BigInt.asUintN(64, seed)));
    return this;
  }

  /**
   * Returns the seed, as an unsigned 64-bit `bigint`.
   *
   * @example
   * ```ts
   * import * as torch from "nprand/torch";
   *
   * new torch.Generator().manualSeed(-1).initialSeed(); // => 18446744073709551615n
   * ```
   */
  initialSeed(): bigint;
  initialSeed(...args: unknown[]): bigint {
    argumentOf("initialSeed", args);
    wordsOf("initialSeed", this);
    return this[FIXED][0];
  }

  /**
   * Returns the state as PyTorch's 5,056 bytes.
   *
   * @example
   * ```ts
   * import * as torch from "nprand/torch";
   *
   * new torch.Generator().getState().length; // => 5056
   * ```
   */
  getState(): Uint8Array<ArrayBuffer>;
  getState(...args: unknown[]): Uint8Array<ArrayBuffer> {
    argumentOf("getState", args);
    return writeState(stateOf("getState", this));
  }

  /**
   * Takes the bytes of `getState`, or of PyTorch's `get_state()` or `get_rng_state()`, and returns this generator.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if they are no such state.
   * @example
   * ```ts
   * import * as torch from "nprand/torch";
   *
   * const state = new torch.Generator().manualSeed(7).getState();
   * new torch.Generator().setState(state).initialSeed(); // => 7n
   * ```
   */
  setState(state: Uint8Array | readonly number[]): this;
  setState(state: unknown, ...more: unknown[]): this {
    argumentOf("setState", [0, ...more], "state");
    assignState("setState", this, readState("setState", state));
    return this;
  }

  /**
   * Returns an independent copy at the same position.
   *
   * @example
   * ```ts
   * import * as torch from "nprand/torch";
   *
   * const generator = new torch.Generator().manualSeed(42).clone();
   * torch.randperm(5, { generator }); // => [2, 4, 3, 0, 1]
   * ```
   */
  clone(): Generator;
  clone(...args: unknown[]): Generator {
    argumentOf("clone", args);
    const clone = new Generator();
    assignState("clone", clone, stateOf("clone", this));
    announceClone(clone, this);
    return clone;
  }

  /** For copies and for test replay. @internal */
  checkpoint(): string {
    return writeCheckpoint({ torch: this.getState() }, new SeedlessSeedSequence());
  }

  /** For `revive` and for test replay. @internal */
  restore(saved: string | Copy): void {
    const { state } = readCheckpoint(saved);
    assignState("restore", this, readState("restore", (state as { torch?: unknown } | null)?.torch));
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { class: CLASS, detail: `seed ${this[FIXED][0]}`, checkpoint: () => this.checkpoint() };
  }
}

revivableClasses().set(CLASS, () => new Generator());

export function isGenerator(value: unknown): value is Generator {
  return typeof value === "object" && value !== null && FIXED in value;
}
