import { MT19937 } from "@nprand/bitgen-mt19937";
import { keyAsSeed } from "@nprand/bitgen-mt19937/internal";
import type { BitGenerator, BitGeneratorLike, Copy } from "@nprand/core";
import {
  announce,
  NORMAL,
  checkBoolean,
  checkpointOf,
  cloneOf,
  Copyable,
  DESCRIBE,
  installMethods,
  isPlainObject,
  readCheckpoint,
  SeedlessSeedSequence,
  streamOf,
  warn,
  warnOfExtra,
  WORDS,
  type Description,
  type WordStream,
} from "@nprand/core/internal";
import { METHODS, type Methods } from "../generated/methods.js";
import { keyFromSeed, unwrap, type LegacySeed } from "./seeding.js";
import { assignState, type LegacyStateDict, type LegacyStateTuple, type LooseLegacyState } from "./state.js";

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging,
   @typescript-eslint/no-unused-vars -- This declares what `installMethods` puts on the prototype. */
export interface RandomState<B extends BitGeneratorLike = MT19937> extends Methods {}

/**
 * `numpy.random.RandomState`, the generator behind `np.random.seed`. Its values are NumPy 2.5's, faults included, and no
 * release will change them. For new work, `defaultRng` has sounder algorithms.
 *
 * @typeParam B - The bit generator.
 *
 * @example
 * ```ts
 * new RandomState(0).rand(); // => 0.5488135039273248
 * ```
 */
export class RandomState<B extends BitGeneratorLike = MT19937> extends Copyable {
  /** @internal */
  readonly [WORDS]: WordStream<BitGenerator>;
  /** NumPy's `has_gauss` and `gauss`: the polar method makes normals in pairs. @internal */
  readonly [NORMAL] = new Float64Array(2);

  /**
   * @param seed - An integer from 0 to 2^32 − 1 or a list of them, which seed a Mersenne Twister in the legacy way.
   *   Without one, 128 bits are taken from the system.
   */
  constructor(seed?: LegacySeed | { seed?: LegacySeed });
  /** @param seed - A bit generator to draw from, which others may share. */
  constructor(seed: LegacySeed | B | { seed?: LegacySeed | B });
  constructor(seed?: unknown) {
    super();
    warnOfExtra("RandomState", arguments);
    const given = unwrap("RandomState", "seed", seed);
    this[WORDS] =
      streamOf(given) ??
      (streamOf(
        new MT19937(given == null ? null : keyAsSeed(keyFromSeed("RandomState", given))),
      ) as WordStream<BitGenerator>);
    announce(this);
  }

  /** The source of random bits. The state of a `RandomState` is this one's, and a cached normal. */
  get bitGenerator(): B {
    return this[WORDS].bitGenerator as unknown as B;
  }

  /**
   * Starts again, as a new `RandomState` with this seed would.
   *
   * @throws `TypeError` if the bit generator is not an `MT19937`.
   */
  seed(seed?: LegacySeed | { seed?: LegacySeed }): void {
    warnOfExtra("seed", arguments);
    const given = unwrap("seed", "seed", seed);
    this[WORDS].checkFree("seed");
    const { name } = this[WORDS];
    if (name !== "MT19937") throw new TypeError(`seed: only an MT19937 can be seeded again, got a ${name}`);
    const state = given == null ? new MT19937().state : [name, keyFromSeed("seed", given), 624];
    assignState("seed", this[WORDS].bitGenerator, this[NORMAL], state);
    this[WORDS].seedSeq = new SeedlessSeedSequence();
  }

  /**
   * Returns a copy of the state: NumPy's tuple, or with `legacy: false` its dict. A bit generator other than `MT19937`
   * always gives the dict, and warns unless that was asked for.
   *
   * @example
   * ```ts
   * new RandomState(0).getState()[2]; // => 624
   * new RandomState(0).getState({ legacy: false }).state.pos; // => 624
   * ```
   */
  getState(legacy: false | { legacy: false }): LegacyStateDict<B>;
  getState(
    legacy?: true | null | { legacy?: true | null },
  ): B extends { state: { bit_generator: "MT19937" } } ? LegacyStateTuple : LegacyStateDict<B>;
  getState(legacy?: boolean | null | { legacy?: boolean | null }): LegacyStateTuple | LegacyStateDict<B>;
  getState(legacy?: unknown): unknown {
    warnOfExtra("getState", arguments);
    const asTuple = checkBoolean("getState", "legacy", unwrap("getState", "legacy", legacy) ?? true);
    this[WORDS].checkFree("getState");
    const [has_gauss, gauss] = this[NORMAL];
    const dict = { ...this[WORDS].bitGenerator.state, has_gauss, gauss };
    if (!asTuple) return dict;
    if (dict.bit_generator === "MT19937") {
      const { key, pos } = dict.state as MT19937["state"]["state"];
      return [dict.bit_generator, key, pos, has_gauss, gauss];
    }
    warn(
      "NPRAND_LEGACY_STATE",
      `getState: a ${dict.bit_generator} has no legacy tuple; pass { legacy: false }`,
    );
    return dict;
  }

  /**
   * Takes a state in either of `getState`'s forms, or a bit generator's own.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if it is no state of this bit generator.
   */
  setState(state: LooseLegacyState | { state: LooseLegacyState }): void {
    warnOfExtra("setState", arguments);
    // The keyword and the dict both have the key `state`.
    const inner = isPlainObject(state) && Object.keys(state).length === 1 ? state.state : undefined;
    const isKeyword = Array.isArray(inner) || (isPlainObject(inner) && "bit_generator" in inner);
    assignState("setState", this[WORDS].bitGenerator, this[NORMAL], isKeyword ? inner : state);
  }

  /**
   * Returns the state, the cached normal and the seed sequence as JSON text, for `restore` or for Python's
   * `set_state(json.loads(text))`. Keep it as text: `JSON.parse` rounds 64-bit integers.
   */
  checkpoint(): string {
    return checkpointOf(this[WORDS].bitGenerator, this.getState(false));
  }

  /**
   * Takes the state from a checkpoint or a copy, or from what Python's `get_state` gave, in either form, as JSON or as printed.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if the text is no such state.
   */
  restore(text: string | Copy | Copyable): void {
    warnOfExtra("restore", arguments);
    const { state, seedSeq } = readCheckpoint(text);
    assignState("restore", this[WORDS].bitGenerator, this[NORMAL], state);
    if (seedSeq) this[WORDS].seedSeq = seedSeq;
  }

  /**
   * Returns an independent copy at the same position, with the same cached normal.
   *
   * @example
   * ```ts
   * const rs = new RandomState(0);
   * rs.clone().randn() === rs.randn(); // => true
   * ```
   */
  clone(): this {
    const clone = new (this.constructor as new (bitGenerator: BitGenerator) => this)(
      cloneOf(this[WORDS].bitGenerator),
    );
    clone[NORMAL].set(this[NORMAL]);
    return clone;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { class: "RandomState", detail: this[WORDS].name, checkpoint: () => this.checkpoint() };
  }
}

installMethods(RandomState.prototype, METHODS);
