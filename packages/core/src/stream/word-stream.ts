/**
 * A bit generator's words as its samplers see them: read ahead, consumed in order, and given back if a call throws.
 * `buffer.ts` stores them, `rollback.ts` goes back, and `lock.ts` keeps others out.
 *
 * A stack can overflow at any call. So whatever undoes or unlocks is plain assignments in a `catch` or a `finally`.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import { Address, Cell, Count } from "../../assembly/memory-map.js";
import type { Memory } from "../kernel/memory.js";
import { privateKey } from "../private-key.js";
import { copyWords, WordBuffer } from "./buffer.js";
import { Lock } from "./lock.js";
import { Rollback, type WordSource } from "./rollback.js";

/** Where a bit generator keeps its stream. */
export const STREAM: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ privateKey("stream"));

/** A place in a stream: so many words after a snapshot of the state. */
export interface Position {
  readonly snapshot: unknown;
  readonly consumed: number;
  readonly hasSpare: number;
  /** Signed, as it is stored. */
  readonly spare: number;
}

/** Two doubles that a sampler keeps beside its stream: whether it has a normal left over from a pair, and that normal. */
export type CachedNormal = Float64Array;

/** It takes up to three arguments, so that a caller needs no closure. */
export type Work<A, B, C, T> = (a: A, b: B, c: C) => T;

/** The fewest words that are read ahead. */
export const MIN_READ_AHEAD = 16;
/** The most words that `read` asks of one fill. */
const LONGEST_FILL = 8192;

/** Arrays for sources to fill, by length. A source is never shown a buffer, where a slip would spoil others' words. */
const spareArrays: (Uint32Array | undefined)[] = [];

export class WordStream<Bits = unknown> extends Lock {
  readonly #buffer: WordBuffer;
  readonly #rollback: Rollback;
  #seedSeq: ISeedSequence;
  /** The words made so far, up to the count at which the read-ahead stops growing. */
  #made = 0;

  /**
   * @param name - The name in the bit generator's states.
   * @param bitGenerator - Never a proxy of it.
   */
  constructor(
    readonly name: string,
    readonly bitGenerator: Bits,
    wide: boolean,
    seedSeq: ISeedSequence,
    source = bitGenerator as WordSource,
  ) {
    super();
    this.#seedSeq = seedSeq;
    this.#buffer = new WordBuffer(wide);
    this.#rollback = new Rollback(source);
  }

  /** Vue and lodash leave an object with a tag as it is. Their proxies and copies would lack the private fields. */
  get [Symbol.toStringTag](): string {
    return "WordStream";
  }

  /** A getter, so that a deep comparison of two generators does not see where their words lie. */
  get buffer(): WordBuffer {
    return this.#buffer;
  }

  /** The words worth reading ahead: at most an eighth of those used, so that idle generators stay small. */
  get readAhead(): number {
    return Math.max(MIN_READ_AHEAD, (1 << (31 - Math.clz32(this.#made | 1))) >> 3);
  }

  get seedSeq(): ISeedSequence {
    return this.#seedSeq;
  }

  set seedSeq(seedSeq: ISeedSequence) {
    this.#seedSeq = seedSeq;
  }

  /** Calls `work`, which may use the stream in any way. If it throws, the stream and `normal` go back to where they were. */
  attempt<T, A = void, B = void, C = void>(
    method: string,
    work: Work<A, B, C, T>,
    normal?: CachedNormal,
    a?: A,
    b?: B,
    c?: C,
  ): T {
    this.checkFree(method);
    const { buffer } = this;
    const rollback = this.#rollback;
    if (rollback.snapshot === undefined) this.whileLocked(renew, rollback);
    const { snapshot } = rollback;
    const consumed = rollback.count - buffer.unread;
    const hasSpare = buffer.cells[buffer.head + Cell.HasSpare];
    const spare = buffer.cells[buffer.head + Cell.Spare];
    const hasNormal = normal === undefined ? 0 : normal[0];
    const cached = normal === undefined ? 0 : normal[1];
    try {
      return work(a as A, b as B, c as C);
    } catch (error) {
      const { cells, head, base } = buffer;
      rollback.snapshot = snapshot;
      rollback.count = consumed;
      rollback.stale = true;
      cells[head + Cell.Cursor] = cells[head + Cell.End] = 4 * base;
      cells[head + Cell.HasSpare] = hasSpare;
      cells[head + Cell.Spare] = spare;
      if (normal !== undefined) {
        normal[0] = hasNormal;
        normal[1] = cached;
      }
      throw error;
    }
  }

  /** As `attempt`, for `work` that reads the buffer and runs no code that may use the bit generator. */
  withBuffer<T, A, B, C>(
    method: string,
    work: Work<A, B, C, T>,
    normal: CachedNormal | undefined,
    a: A,
    b: B,
    c: C,
  ): T {
    return this.attempt(method, work, normal, a, b, c);
  }

  /** Fills `target` with the next words, whole outputs, and leaves the spare half alone. */
  read(method: string, target: Uint32Array): void {
    this.withBuffer(method, WordStream.#readInto, undefined, this, target, 0);
  }

  static #readInto(stream: WordStream, target: Uint32Array): void {
    const { buffer } = stream;
    for (let done = 0; done < target.length;) {
      let count = Math.min(target.length - done, LONGEST_FILL);
      if (buffer.unread === 0 && count >= stream.readAhead) {
        stream.whileLocked(renew, stream.#rollback);
        stream.#fill(count === target.length ? target : target.subarray(done, done + count));
        stream.#count(count);
      } else {
        if (buffer.unread === 0) stream.refill();
        count = Math.min(count, buffer.unread);
        copyWords(buffer.cells, buffer.cells[buffer.head + Cell.Cursor] >> 2, count, target, done);
        buffer.cells[buffer.head + Cell.Cursor] += 4 * count;
      }
      done += count;
    }
  }

  /** Replaces the buffer's words, all consumed, with the usual read-ahead. */
  refill(): void {
    const { buffer, readAhead } = this;
    // A subclass's `saveState` could take the slot for another generator, so it runs before the slot is looked up.
    this.whileLocked(renew, this.#rollback);
    const { slot } = buffer;
    if (slot !== undefined && this.#rollback.fillInPlace(slot.memory, slot.base, readAhead)) {
      buffer.setWords(slot.base, readAhead);
    } else {
      const words = spareArrays[readAhead >> 4] ?? new Uint32Array(readAhead);
      spareArrays[readAhead >> 4] = undefined;
      this.#fill(words);
      buffer.load(words);
      spareArrays[readAhead >> 4] = words;
    }
    this.#count(readAhead);
  }

  /** The same with `count` words in the memory's window, for kernels that are reading the stream. */
  refillWindow(memory: Memory, count: number): void {
    this.#rollback.renew();
    if (!this.#rollback.fillInPlace(memory, Address.Window >> 2, count))
      this.#fill(new Uint32Array(memory.wasm.buffer, Address.Window, count));
    this.buffer.setWords(Address.Window >> 2, count);
    this.#count(count);
  }

  #fill(words: Uint32Array): void {
    this.whileLocked(fill, this.#rollback, words);
  }

  #count(words: number): void {
    this.#made = Math.min(this.#made + words, 8 * Count.SlotWords);
  }

  /** Gives back the words that were read ahead. */
  dropReadAhead(): void {
    const { cells, head, unread } = this.buffer;
    if (unread === 0) return;
    this.#rollback.count -= unread;
    this.#rollback.stale = true;
    cells[head + Cell.Cursor] = cells[head + Cell.End];
  }

  tell(): Position {
    if (this.#rollback.snapshot === undefined) this.whileLocked(renew, this.#rollback);
    const { cells, head, unread } = this.buffer;
    const { snapshot, count } = this.#rollback;
    return {
      snapshot,
      consumed: count - unread,
      hasSpare: cells[head + Cell.HasSpare],
      spare: cells[head + Cell.Spare],
    };
  }

  /** Goes to a position. The bit generator moves only at its next use. */
  seek({ snapshot, consumed, hasSpare, spare }: Position): void {
    const rollback = this.#rollback;
    this.buffer.setSpare(hasSpare, spare);
    this.dropReadAhead();
    rollback.snapshot = snapshot;
    rollback.count = consumed;
    rollback.stale = true;
  }

  /** Brings the bit generator's fields to the position consumed, where they are free to be read or changed. */
  rewind(method: string): void {
    this.checkFree(method);
    this.dropReadAhead();
    this.whileLocked(replay, this.#rollback);
    this.#rollback.snapshot = undefined;
    this.#rollback.count = 0;
  }

  /** Rewinds, and returns the position with a snapshot that is the caller's to keep. */
  save(method: string): Position {
    this.rewind(method);
    const position = this.tell();
    this.#rollback.snapshot = undefined;
    return position;
  }
}

const renew = (rollback: Rollback): void => rollback.renew();
const replay = (rollback: Rollback): void => rollback.replay();
const fill = (rollback: Rollback, words: Uint32Array): void => rollback.fill(words);
