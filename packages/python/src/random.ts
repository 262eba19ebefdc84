import { MT19937 } from "@nprand/bitgen-mt19937";
import { keyAsSeed } from "@nprand/bitgen-mt19937/internal";
import type { Copy } from "@nprand/core";
import {
  announceClone,
  announceUnseeded,
  bind,
  NORMAL,
  Copyable,
  DESCRIBE,
  installMethods,
  isRecord,
  readCheckpoint,
  revivableClasses,
  SeedlessSeedSequence,
  ownStreamOf,
  WORDS,
  writeCheckpoint,
  type CachedNormal,
  type Description,
  type WordStream,
} from "@nprand/core/internal";
import { METHODS, type Methods } from "./methods/index.js";
import { keyFromSeed, type RandomSeed } from "./seeding.js";
import { assignState, KEY_WORDS, readState, stateOf, type LooseState, type State } from "./state.js";

/** The one argument of a method, if it takes one. Any other is refused. */
function argumentOf(name: string, args: readonly unknown[], parameter?: string): unknown {
  return bind({ name, positional: parameter ? [parameter] : [], required: 0 }, args)[parameter ?? ""];
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
   -- This declares what `installMethods` puts on the prototype. */
export interface Random extends Methods {}

/**
 * Python's `random.Random`, with the values of CPython 3.14. No release will change them.
 *
 * @example
 * ```ts
 * import { Random } from "nprand/python";
 *
 * new Random(42).random(); // => 0.6394267984578837
 * ```
 */
export class Random extends Copyable {
  /** @internal */
  readonly [WORDS]: WordStream<MT19937>;
  /** @internal */
  readonly [NORMAL]: CachedNormal = new Float64Array(2);

  /** @param x - An integer, a fraction, text or bytes. Without one, 256 bits are taken from the system. */
  constructor(x?: RandomSeed | { x?: RandomSeed });
  constructor(...args: unknown[]) {
    super();
    const seed = argumentOf("Random", args, "x");
    this[WORDS] = ownStreamOf(
      new MT19937(keyAsSeed(keyFromSeed("Random", "x", seed))),
      "Random",
    ) as WordStream<MT19937>;
    if (seed == null) announceUnseeded(this);
  }

  /**
   * Starts again, as a new `Random` with this seed would. An integer's sign is ignored.
   *
   * @param version - With 1, text and bytes seed as they do with Python's `version=1`. The default is 2.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const level = new Random();
   * level.seed("level 3");
   * level.randint(1, 100); // => 70
   * ```
   */
  seed(a?: RandomSeed | { a?: RandomSeed; version?: number }, version?: number | { version?: number }): void;
  seed(...args: unknown[]): void {
    const { a, version } = bind({ name: "seed", positional: ["a", "version"], required: 0 }, args);
    assignState("seed", this, { key: keyFromSeed("seed", "a", a, version), pos: KEY_WORDS, spare: null });
    if (a == null) announceUnseeded(this);
  }

  /**
   * Returns a copy of the state, as Python's tuple. It survives JSON.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const [version, words, spare] = new Random(42).getstate();
   * [version, words.length, spare]; // => [3, 625, null]
   * ```
   */
  getstate(): State;
  getstate(...args: unknown[]): State {
    argumentOf("getstate", args);
    return stateOf("getstate", this);
  }

  /**
   * Takes a state from `getstate`, here or in Python.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if it is no such state.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const copy = new Random();
   * copy.setstate(new Random(42).getstate());
   * copy.random(); // => 0.6394267984578837
   * ```
   */
  setstate(state: LooseState | { state: LooseState }): void;
  setstate(...args: unknown[]): void {
    // NumPy's dict is no object of keywords, and gets a better message as a state.
    const isDict = isRecord(args[0]) && "bit_generator" in args[0];
    assignState(
      "setstate",
      this,
      readState("setstate", isDict ? args[0] : argumentOf("setstate", args, "state")),
    );
  }

  /**
   * Returns the state as JSON text with a checksum, for `restore`. Its key `state` holds what `getstate` gives.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const copy = new Random();
   * copy.restore(new Random(42).checkpoint());
   * copy.random(); // => 0.6394267984578837
   * ```
   */
  checkpoint(): string;
  checkpoint(...args: unknown[]): string {
    argumentOf("checkpoint", args);
    return writeCheckpoint({ state: stateOf("checkpoint", this) }, new SeedlessSeedSequence());
  }

  /**
   * Takes the state from a checkpoint, from a copy that `structuredClone` or JSON made, or from Python's
   * `json.dumps(random.getstate())` or `repr(random.getstate())`.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if it is no such state.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const copy = new Random();
   * copy.restore(JSON.stringify(new Random(42).getstate()));
   * copy.random(); // => 0.6394267984578837
   * ```
   */
  restore(saved: string | Copy | Random): void;
  restore(saved: unknown, ...more: unknown[]): void {
    argumentOf("restore", [null, ...more], "saved");
    const { state } = readCheckpoint(saved);
    const isOurs = isRecord(state) && "check" in state && "state" in state && !("bit_generator" in state);
    assignState("restore", this, readState("restore", isOurs ? state.state : state));
  }

  /**
   * Returns an independent copy at the same position.
   *
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const first = new Random(42);
   * first.clone().random() === first.random(); // => true
   * ```
   */
  clone(): this;
  clone(...args: unknown[]): this {
    argumentOf("clone", args);
    const copy = new (this.constructor as new (seed: number) => this)(0);
    copy.setstate(stateOf("clone", this));
    announceClone(copy, this);
    return copy;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { class: "Random", detail: "MT19937", checkpoint: () => this.checkpoint() };
  }
}

installMethods(Random.prototype, METHODS);
revivableClasses().set("Random", () => new Random(0));
