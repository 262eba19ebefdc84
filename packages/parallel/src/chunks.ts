/** Draws any chunk of a job on its own. */
import type { Job, TypedArray } from "@nprand/core/internal";
import { kernels, METHODS } from "@nprand/generator/internal";
import type { State } from "./bit-generators.js";
import type { Split } from "./split.js";
import { Tape } from "./tape.js";
import type { Task } from "./task.js";

/** The values that start within a range of words. */
export interface Chunk {
  /** The position before the first value. */
  entry: number;
  /** The position after the last. */
  exit: number;
  count: number;
  /** The values, if they were drawn to be counted. They last until the next survey. */
  values?: TypedArray;
}

/** How many of the 8- or 16-bit pieces of some words Lemire's method accepts. */
function countAccepted(words: Uint32Array, bits: number, range: number): number {
  // With the range at the top of a word, overflow leaves just the part of the product that the method tests.
  const scaled = range << (32 - bits);
  const threshold = ((1 << bits) % range) << (31 - bits);
  let rejected = 0;
  for (let shift = 0; shift < 32; shift += bits) {
    for (let i = 0; i < words.length; i++) {
      rejected += ((Math.imul(words[i] >>> shift, scaled) >>> 1) - threshold) >>> 31;
    }
  }
  return (32 / bits) * words.length - rejected;
}

function bytesOf({ buffer, byteOffset, byteLength }: TypedArray): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export class Chunks {
  readonly #task: Task;
  readonly #split: Split;
  readonly #tape: Tape;
  /** The position of the job's first draw. */
  readonly #origin: number;
  /** Space for a value from every draw of a chunk. */
  readonly #scratch: TypedArray;

  constructor(task: Task, split: Split) {
    this.#task = task;
    this.#split = split;
    this.#tape = new Tape(task.start);
    this.#origin = split.bits < 64 && task.start.has_uint32 ? -1 : 0;
    const Class = task.target.constructor as new (length: number) => TypedArray;
    this.#scratch = new Class((32 * split.words) / split.bits);
  }

  /** Counts the values of a chunk. Where they may start within it, `entry` is guessed unless it is given. */
  survey(index: number, entry?: number): Chunk {
    const { bits, count, words } = this.#split;
    const from = this.#origin + index * words;
    const to = from + words;
    if (count.by === "size") return { entry: from, exit: to, count: (32 * words) / bits };
    if (count.by === "pieces") return { entry: from, exit: to, count: this.#countPieces(from, count.range) };

    const tape = this.#tape;
    tape.position = entry ?? Math.max(this.#origin, from - count.lead);
    while (tape.position < from) this.#draw(this.#scratch.subarray(0, 1));
    entry = tape.position;
    const values = this.#drawUpTo(to, count.cost);
    return { entry, exit: tape.position, count: values.length, values };
  }

  /** Writes all of a chunk's values. */
  write(chunk: Chunk, target: TypedArray): void {
    if (!chunk.values) return this.#drawFrom(chunk.entry, target);
    // This is a `memcpy`. Into shared memory `set` copies by words, and by bytes if the two sides are not aligned alike.
    if (chunk.count > 0) bytesOf(target).fill(bytesOf(chunk.values));
  }

  /** Writes the first values of the job's last chunk, and returns the state after them. */
  finish(chunk: Chunk, target: TypedArray): State {
    this.#drawFrom(chunk.entry, target);
    return this.#tape.stateHere(this.#split.bits);
  }

  /**
   * Draws until the tape reaches `limit`. Kernels stop after a number of values, not of words, so each step goes half of
   * the way. A step that still goes too far only costs the next chunk a second survey.
   */
  #drawUpTo(limit: number, cost: number): TypedArray {
    const wordsPerValue = (cost * this.#split.bits) / 32;
    let count = 0;
    for (let left; (left = limit - this.#tape.position) > 0;) {
      const step = Math.max(1, Math.floor(left / wordsPerValue / 2));
      this.#draw(this.#scratch.subarray(count, (count += step)));
    }
    return this.#scratch.subarray(0, count);
  }

  /** A kernel drops the rest of its last word, so drawing cannot count pieces. Each is an attempt of its own, though. */
  #countPieces(from: number, range: number): number {
    const words = new Uint32Array(this.#scratch.buffer);
    const { job } = METHODS.integers.plan!([2 ** 32, { dtype: "uint32" }]);
    this.#tape.position = from;
    this.#draw(words, job);
    return countAccepted(words, this.#split.bits, range);
  }

  #drawFrom(position: number, target: TypedArray): void {
    this.#tape.position = position;
    this.#draw(target);
  }

  #draw(target: TypedArray, job: Job = this.#task.job): void {
    const { method } = this.#task;
    const part = { ...job, shape: [target.length] };
    kernels.run(method, this.#tape.stream, (instance) => instance.fill(method, part, target));
  }
}
