import { BitGenerator } from "@nprand/core";
import {
  SeedlessSeedSequence,
  SKIP,
  streamOf,
  type Position,
  type WordSource,
  type WordStream,
} from "@nprand/core/internal";
import { rebuild, type State } from "./bit-generators.js";

/**
 * A stream that can be read from any place, and says where it is. A position counts 32-bit words from a starting state;
 * the spare half of that state, if it has one, is word -1.
 */
export class Tape extends BitGenerator<number> {
  readonly stream = streamOf(this) as WordStream;
  readonly #start: State;
  readonly #bits: BitGenerator;
  /** `#bits` is filled directly, so its stream never reads ahead. */
  readonly #source: WordSource;
  readonly #inner: WordStream;
  readonly #origin: Position;
  /** The words that `#bits` has made since the start. */
  #made = 0;

  constructor(start: State) {
    super({ name: "Tape", bits: 64, seed: new SeedlessSeedSequence() });
    this.#start = start;
    this.#bits = rebuild(start);
    this.#source = this.#bits as unknown as WordSource;
    this.#inner = streamOf(this.#bits) as WordStream;
    this.#origin = this.#inner.save("pool.sample");
  }

  protected fill(words: Uint32Array): void {
    this.#source.fill(words);
    this.#made += words.length;
  }

  protected saveState(): number {
    return this.#made;
  }

  protected restoreState(made: number): void {
    if (made === this.#made) return;
    this.#inner.seek(this.#origin);
    this.#inner.rewind("pool.sample");
    this.#source[SKIP]!(made / 2);
    this.#made = made;
  }

  get position(): number {
    const { snapshot, consumed, hasSpare } = this.stream.tell();
    return (snapshot as number) + consumed - hasSpare;
  }

  set position(position: number) {
    const hasSpare = position & 1;
    const spare = hasSpare ? this.#upperHalfBefore(position + 1) : 0;
    this.stream.seek({ snapshot: position + hasSpare, consumed: 0, hasSpare, spare });
  }

  #upperHalfBefore(made: number): number {
    if (made === 0) return (this.#start.uinteger as number) | 0;
    const output = new Uint32Array(2);
    this.restoreState(made - 2);
    this.fill(output);
    return output[1] | 0;
  }

  /** The state of the real bit generator, had it drawn up to here with draws of `bits` bits. */
  stateHere(bits: number): State {
    const { hasSpare, spare } = this.stream.save("pool.sample");
    // 64-bit draws go past a spare half. After 32-bit ones `uinteger` shows the last spare, even once it is used.
    const { has_uint32, uinteger } =
      bits === 64 ? this.#start : { has_uint32: hasSpare, uinteger: spare >>> 0 };
    return { ...this.#bits.state, has_uint32, uinteger };
  }
}
