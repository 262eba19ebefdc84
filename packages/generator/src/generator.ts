import type { BitGenerator, BitGeneratorLike, Copy } from "@nprand/core";
import {
  checkKeywords,
  cloneOf,
  Copyable,
  DESCRIBE,
  installMethods,
  isPlainObject,
  show,
  streamOf,
  warnOfExtra,
  WORDS,
  type Description,
  type WordStream,
} from "@nprand/core/internal";
import { METHODS, type Methods } from "../generated/methods.js";

/** Marks a `Generator`, also one from another release. */
const BRAND = Symbol.for("nprand.Generator");

export function isGenerator(value: object): value is Generator {
  return BRAND in value;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface Generator extends Methods {}

/**
 * Draws from distributions, with the values of `numpy.random.Generator`.
 *
 * A method takes NumPy's arguments by position, and keywords as one last object. Parameters may be arrays, which
 * broadcast. `size` follows them: a number gives a typed array, a list an `NDArray`, and none a single value. A method with
 * one number for each draw also takes `out`, and one that counts takes `dtype: "int64"`. A call that throws leaves the
 * generator where it was.
 *
 * @example
 * ```ts
 * new Generator(new SFC64(1)).integers(0, 10, 3); // => [4, 9, 5]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Generator extends Copyable {
  /** @internal */
  readonly [WORDS]: WordStream<BitGenerator>;

  /** @param bitGenerator - The source of random bits. Generators that share one interleave their draws. */
  constructor(bitGenerator: BitGeneratorLike | { bitGenerator: BitGeneratorLike }) {
    super();
    warnOfExtra("Generator", arguments);
    const given = isPlainObject(bitGenerator)
      ? checkKeywords("Generator", bitGenerator, ["bitGenerator"]).bitGenerator
      : bitGenerator;
    const stream = streamOf(given);
    if (!stream) {
      throw new TypeError(
        `Generator: bitGenerator must be one, such as new PCG64(seed), got ${show(given)}; defaultRng takes a seed`,
      );
    }
    this[WORDS] = stream;
  }

  /** The source of random bits, which holds all of the state. */
  get bitGenerator(): BitGenerator {
    return this[WORDS].bitGenerator;
  }

  /**
   * Returns `nChildren` independent generators, seeded by children of the bit generator's seed sequence. It draws nothing.
   *
   * @throws `TypeError` if the bit generator has no seed sequence that can spawn.
   * @example
   * ```ts
   * rng.spawn(2)[1].random(); // => 0.4674907799518424
   * ```
   */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): this[] {
    warnOfExtra("spawn", arguments);
    const count = isPlainObject(nChildren)
      ? checkKeywords("spawn", nChildren, ["nChildren"]).nChildren
      : nChildren;
    const Class = this.constructor as new (bitGenerator: BitGenerator) => this;
    return this.bitGenerator.spawn(count as number).map((child) => new Class(child));
  }

  /**
   * Returns an independent copy at the same position, which spawns the same children.
   *
   * @example
   * ```ts
   * rng.clone().random() === rng.random(); // => true
   * ```
   */
  clone(): this {
    return new (this.constructor as new (bitGenerator: BitGenerator) => this)(cloneOf(this.bitGenerator));
  }

  /** Returns the bit generator's state and seed sequence as JSON text, for `restore`. Keep it as text. */
  checkpoint(): string {
    return this.bitGenerator.checkpoint();
  }

  /**
   * Takes the state from a checkpoint or a copy, or from a state that Python wrote or printed.
   *
   * @throws `RangeError` or `TypeError` with the cause, having changed nothing, if the text is no such state.
   */
  restore(text: string | Copy | Copyable): void {
    warnOfExtra("restore", arguments);
    this.bitGenerator.restore(text);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { class: "Generator", detail: this[WORDS].name, checkpoint: () => this.checkpoint() };
  }
}

installMethods(Generator.prototype, METHODS);
Object.defineProperty(Generator.prototype, BRAND, { value: true });
