/** A source of random bits: a definition's two functions, the seed sequence that seeded it, and its place in the stream. */
import { soleArgument, wrongKind, wrongValue } from "./arguments.js";
import { readCheckpoint, writeCheckpoint } from "./checkpoint.js";
import { Copyable, type Copy } from "./copyable.js";
import {
  checkEntropy,
  generateState,
  newSeedSequence,
  spawn,
  type Seed,
  type SeedSequence,
} from "./seed-sequence.js";
import { conform, copyOf } from "./state.js";
import { Stream, type Position } from "./stream.js";

/** A bit generator as plain functions. `State` is a tree of plain objects, arrays and typed arrays. */
export interface BitGeneratorDefinition<State = unknown> {
  /** The name in checkpoints. One with another name is refused. */
  name: string;
  /** The width of one output. */
  bits: 32 | 64;
  /** Returns the first state, made from the words of `generateState` alone. */
  seed(seedSeq: {
    generateState(nWords: number, dtype?: "uint32"): Uint32Array;
    generateState(nWords: number, dtype: "uint64"): BigUint64Array;
  }): State;
  /** Writes the next outputs into all of `words`, and moves `state` in place. A 64-bit output takes two, low half first. */
  fill(state: State, words: Uint32Array): void;
  /** Only `nprand` uses this. */
  advance?(state: State, delta: bigint): void;
  /** Only `nprand` uses this. */
  jump?(state: State): void;
}

function firstState(definition: BitGeneratorDefinition, seedSeq: SeedSequence): unknown {
  const state = definition.seed({ generateState: generateState.bind(null, seedSeq) as never });
  if (typeof state !== "object" || state === null)
    wrongKind(definition.name, "what seed returns", "an object or an array", state);
  return copyOf(state);
}

/** What a `Generator` draws from. Generators that share one interleave their draws. */
export class BitGenerator extends Copyable {
  readonly #definition: BitGeneratorDefinition;
  /** A checkpoint from `nprand` may bring none. */
  #seedSeq: SeedSequence | null;
  #stream: Stream;

  /** @internal */
  constructor(definition: BitGeneratorDefinition, seedSeq: SeedSequence | null, position?: Position) {
    super();
    this.#definition = definition;
    this.#seedSeq = seedSeq;
    this.#stream = new Stream(
      definition,
      position ?? { state: firstState(definition, seedSeq as SeedSequence) },
    );
  }

  /** @internal */
  get stream(): Stream {
    return this.#stream;
  }

  /** @internal */
  spawn(nChildren: number): BitGenerator[] {
    if (!this.#seedSeq) throw new TypeError("spawn: this generator was restored without a seed sequence");
    return spawn(this.#seedSeq, nChildren).map((child) => new BitGenerator(this.#definition, child));
  }

  /** @internal */
  clone(): BitGenerator {
    return new BitGenerator(this.#definition, this.#seedSeq && { ...this.#seedSeq }, this.#stream.tell());
  }

  /** @internal */
  checkpoint(): string {
    return writeCheckpoint({
      bit_generator: this.#definition.name,
      ...this.#stream.tell(),
      seed_seq: this.#seedSeq,
    });
  }

  /** @internal */
  restore(text: unknown): void {
    const { name } = this.#definition;
    const saved = readCheckpoint(text);
    if (saved.bit_generator !== name) wrongValue("restore", "bit_generator", name, saved.bit_generator);
    const state = conform(saved.state, this.#stream.tell().state);
    const seedSeq = saved.seed_seq as SeedSequence | null;
    if (seedSeq) checkEntropy("restore", seedSeq.entropy);
    this.#stream = new Stream(this.#definition, { ...saved, state });
    this.#seedSeq = seedSeq;
  }

  /** @internal */
  toJSON(): Copy {
    return { nprandCopy: { class: "BitGenerator", checkpoint: this.checkpoint() } };
  }
}

/**
 * Returns a class of bit generator, whose constructor takes a seed. The same definition gives the same values in `nprand`.
 *
 * @throws `TypeError` or `RangeError` if `definition` lacks one of its four parts.
 */
export function defineBitGenerator<State>(
  definition: BitGeneratorDefinition<State>,
): new (seed?: Seed | { seed?: Seed }) => BitGenerator {
  const method = "defineBitGenerator";
  const { name, bits } = Object(definition) as typeof definition;
  if (typeof name !== "string" || name === "") wrongKind(method, "name", "a string that is not empty", name);
  if (bits !== 32 && bits !== 64) wrongValue(method, "bits", "32 or 64", bits);
  for (const key of ["seed", "fill", "advance", "jump"] as const) {
    const isLeftOut = definition[key] === undefined && (key === "advance" || key === "jump");
    if (!isLeftOut && typeof definition[key] !== "function")
      wrongKind(method, key, "a function", definition[key]);
  }
  return class extends BitGenerator {
    constructor(seed?: unknown) {
      super(definition, newSeedSequence(name, soleArgument(name, "seed", seed)));
    }
  };
}
