/** A bit generator from plain functions, so that a plug-in's package imports nothing of ours. */
import type { ISeedSequence, Seed } from "@nprand/seedsequence";
import { checkCount, show, warnOfExtra } from "@nprand/seedsequence/internal";
import { integerArgument } from "./arguments/bind.js";
import { BitGenerator, unproxied, type LooseState, type BitGeneratorState } from "./bit-generator.js";
import { copyState } from "./state/shape.js";

/**
 * What {@link defineBitGenerator} takes.
 *
 * @typeParam State - An object, an array or a typed array, which may hold more of those, and always has the same shape.
 */
export interface BitGeneratorDefinition<State = unknown> {
  /** The name in `state.bit_generator`. A state under another name is refused. */
  name: string;
  /** The width of one output. 64 is consumed as NumPy consumes SFC64, and 32 as it consumes MT19937. */
  bits: 32 | 64;
  /** Returns the first state, made from `seedSeq.generateState` alone. */
  seed(seedSeq: ISeedSequence): State;
  /** Writes the next outputs to all of `words`, and moves `state` in place. A 64-bit output takes two words, low half first. */
  fill(state: State, words: Uint32Array): void;
  /** Moves `state` in place, as if `delta` outputs had been drawn. It gives the class `advance`. */
  advance?(state: State, delta: bigint): void;
  /** Moves `state` in place by one long jump. It gives the class `jumped`. */
  jump?(state: State): void;
}

/** What a definition with `advance` adds to its class. */
export interface Advanceable {
  /** Moves by `delta` outputs, drops a half output that was kept for the next 32-bit draw, and returns this generator. */
  advance(delta: number | bigint | { delta: number | bigint }): this;
}

/** What a definition with `jump` adds to its class. */
export interface Jumpable {
  /**
   * Returns a new generator that is `jumps` jumps ahead: 1 by default, and at most 2^20. This one stays where it is. As
   * in NumPy, the new one's `seedSeq` is fresh from the system.
   */
  jumped(jumps?: number | bigint | null | { jumps?: number | bigint | null }): this;
}

const METHOD = "defineBitGenerator";
/** The jumps are made one by one. */
const MAX_JUMPS = 0x10_0000;

/** An instance of a class that {@link defineBitGenerator} made. */
export class DefinedBitGenerator<State> extends BitGenerator<State> {
  readonly #definition: BitGeneratorDefinition<State>;
  #state: State;

  protected constructor(definition: BitGeneratorDefinition<State>, seed: Seed | { seed?: Seed }) {
    const { name, bits } = definition;
    super({ name, bits, seed });
    const state = definition.seed(this.seedSeq);
    if (typeof state !== "object" || state === null) {
      throw new TypeError(
        `${name}: seed must return an object or an array, for fill to change in place, got ${show(state)}`,
      );
    }
    this.#definition = definition;
    this.#state = copyState(state);
  }

  protected fill(words: Uint32Array): void {
    this.#definition.fill(this.#state, words);
  }

  protected saveState(): State {
    return copyState(this.#state);
  }

  protected restoreState(state: State): void {
    this.#state = state;
  }
}

/** A class that {@link defineBitGenerator} made. Without a seed, 128 bits are taken from the system. */
export type BitGeneratorClass<State, Abilities = unknown> = new (
  seed?: Seed | { seed?: Seed },
) => DefinedBitGenerator<State> & Abilities;

function checkDefinition(definition: BitGeneratorDefinition): void {
  const refuse = (name: string, demand: string, value: unknown, Class = TypeError): never => {
    throw new Class(`${METHOD}: ${name} must be ${demand}, got ${show(value)}`);
  };
  if (typeof definition !== "object" || definition === null)
    refuse("the definition", "{ name, bits, seed, fill }", definition);
  const { name, bits } = definition;
  if (typeof name !== "string" || name === "") refuse("name", "a string that is not empty", name);
  if (bits !== 32 && bits !== 64) refuse("bits", "32 or 64", bits, RangeError);
  for (const key of ["seed", "fill", "advance", "jump"] as const) {
    const isLeftOut = definition[key] === undefined && (key === "advance" || key === "jump");
    if (!isLeftOut && typeof definition[key] !== "function") refuse(key, "a function", definition[key]);
  }
}

/** Returns a generator's state after `move`, without its spare half. It moves a copy, so a throw changes nothing. */
function movedState(bits: BitGenerator, move: (state: unknown) => void): LooseState<BitGeneratorState> {
  const { bit_generator, state } = bits.state;
  move(state);
  return { bit_generator, state, has_uint32: 0, uinteger: 0 };
}

type Having<State, Key extends "advance" | "jump"> = BitGeneratorDefinition<State> &
  Required<Pick<BitGeneratorDefinition<State>, Key>>;

/**
 * Makes a class of bit generator from a name, a width and two functions. It works wherever `PCG64` does, and has
 * `randomRaw`, `state`, `spawn`, `clone`, `checkpoint` and `restore`.
 *
 * @throws `TypeError` or `RangeError` if the definition lacks a part, or has one of the wrong kind.
 * @example
 * ```ts
 * const Counter = defineBitGenerator({
 *   name: "Counter",
 *   bits: 32,
 *   seed: () => ({ next: 1 }),
 *   fill(state, words) {
 *     for (let i = 0; i < words.length; i++) words[i] = state.next++;
 *   },
 * });
 * new Counter(0).randomRaw(3); // => [1n, 2n, 3n]
 * ```
 */
export function defineBitGenerator<State>(
  definition: Having<State, "advance" | "jump">,
): BitGeneratorClass<State, Advanceable & Jumpable>;
export function defineBitGenerator<State>(
  definition: Having<State, "advance">,
): BitGeneratorClass<State, Advanceable>;
export function defineBitGenerator<State>(
  definition: Having<State, "jump">,
): BitGeneratorClass<State, Jumpable>;
export function defineBitGenerator<State>(
  definition: BitGeneratorDefinition<State>,
): BitGeneratorClass<State>;
export function defineBitGenerator(definition: BitGeneratorDefinition): BitGeneratorClass<unknown> {
  checkDefinition(definition);

  class Defined extends DefinedBitGenerator<unknown> {
    constructor(seed?: Seed | { seed?: Seed }) {
      super(definition, seed);
      warnOfExtra(definition.name, arguments);
    }

    advance?(delta: unknown): this {
      const distance = integerArgument("advance", "delta", delta, arguments);
      this.state = movedState(this, (state) => definition.advance?.(state, distance));
      return this;
    }

    jumped?(jumps: unknown): this {
      const given = integerArgument("jumped", "jumps", jumps, arguments, 1);
      const count = checkCount("jumped", "jumps", given, MAX_JUMPS);
      const copy = unproxied(this).create(undefined);
      copy.state = movedState(this, (state) => {
        for (let i = 0; i < count; i++) definition.jump?.(state);
      });
      return copy;
    }
  }

  if (!definition.advance) delete Defined.prototype.advance;
  if (!definition.jump) delete Defined.prototype.jumped;
  return Object.defineProperty(Defined, "name", { value: definition.name });
}
