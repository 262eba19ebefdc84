/** A bit generator's words as the samplers see them: made a block at a time, and consumed in NumPy's order. */
import { copyOf } from "./state.js";

interface Source {
  bits: 32 | 64;
  /** Writes the next outputs into `words`, and moves `state` in place. */
  fill(state: unknown, words: Uint32Array): void;
}

/** Some words, and the states before and after them. A block never changes, so to go back to one is an assignment. */
interface Block {
  readonly before: unknown;
  readonly words: Uint32Array;
  readonly after: unknown;
}

/** A place in a stream, under NumPy's names. */
export interface Position {
  state: unknown;
  /** 1 if `uinteger` is waiting for the next 32-bit draw. */
  has_uint32?: unknown;
  /** The upper half of the last 64-bit output that was split for a 32-bit draw. */
  uinteger?: unknown;
}

/** Counts the tries of a rejection loop. Each accepts about half of the draws or more, unless the bit generator is broken. */
export function retry(tries: number): number {
  if (tries > 2 ** 20)
    throw new Error("nprand/mini: the bit generator is stuck, so the draw would never end");
  return tries + 1;
}

const pair = new Uint32Array(2);

export class Stream {
  readonly #source: Source;
  /** The width of an output. One of 64 bits takes two words, low half first. */
  readonly #bits: 32 | 64;
  #block: Block;
  #consumed = 0;
  #hasSpare: number;
  #spare: number;

  constructor(source: Source, { state, has_uint32, uinteger }: Position) {
    this.#source = source;
    this.#bits = source.bits;
    this.#block = { before: state, words: new Uint32Array(0), after: state };
    this.#hasSpare = Number(has_uint32 ?? 0);
    this.#spare = Number(uinteger ?? 0) | 0;
  }

  /** The state is ahead by the rest of the block, so this makes the words consumed again. */
  tell(): Position {
    const state = copyOf(this.#block.before);
    if (this.#consumed > 0) this.#source.fill(state, new Uint32Array(this.#consumed));
    return this.#bits === 64 ? { state, has_uint32: this.#hasSpare, uinteger: this.#spare >>> 0 } : { state };
  }

  /** Returns `draw(this, a, b)`. If that throws, the stream goes back to where it was. */
  attempt<Result, A, B>(draw: (stream: Stream, a: A, b: B) => Result, a?: A, b?: B): Result {
    const block = this.#block;
    const consumed = this.#consumed;
    const hasSpare = this.#hasSpare;
    const spare = this.#spare;
    try {
      return draw(this, a as A, b as B);
    } catch (error) {
      this.#block = block;
      this.#consumed = consumed;
      this.#hasSpare = hasSpare;
      this.#spare = spare;
      throw error;
    }
  }

  /** Blocks grow with use, so that a generator that draws little stays small. */
  #refill(): void {
    const before = this.#block.after;
    const words = new Uint32Array(Math.min(this.#block.words.length + 16, 4096));
    const after = copyOf(before);
    this.#source.fill(after, words);
    this.#block = { before, words, after };
    this.#consumed = 0;
  }

  #nextWord(): number {
    if (this.#consumed === this.#block.words.length) this.#refill();
    return this.#block.words[this.#consumed++];
  }

  /** A 32-bit draw. A 64-bit output gives two: its low half now, and its high half at the next 32-bit draw. */
  next32(): number {
    if (this.#bits === 32) return this.#nextWord();
    this.#hasSpare ^= 1;
    if (this.#hasSpare === 0) return this.#spare >>> 0;
    const low = this.#nextWord();
    this.#spare = this.#nextWord() | 0;
    return low;
  }

  /** A 64-bit draw as `[low, high]`, in an array that the next one overwrites. Of two 32-bit outputs the first is high. */
  next64(): Uint32Array {
    const first = this.#nextWord();
    const second = this.#nextWord();
    pair[0] = this.#bits === 64 ? first : second;
    pair[1] = this.#bits === 64 ? second : first;
    return pair;
  }

  /** A uniform on [0, 1). It consumes nothing if it throws. */
  nextDouble(): number {
    const { words } = this.#block;
    const i = this.#consumed;
    if (i + 2 > words.length) return this.attempt(Stream.#doubleAcrossBlocks);
    this.#consumed = i + 2;
    return this.#toDouble(words[i], words[i + 1]);
  }

  static #doubleAcrossBlocks(stream: Stream): number {
    return stream.#toDouble(stream.#nextWord(), stream.#nextWord());
  }

  /** Takes the top 53 bits of a 64-bit output, or the top 27 and 26 of two 32-bit ones. */
  #toDouble(first: number, second: number): number {
    return this.#bits === 64
      ? second / 2 ** 32 + (first >>> 11) / 2 ** 53
      : (first >>> 5) / 2 ** 27 + (second >>> 6) / 2 ** 53;
  }
}
