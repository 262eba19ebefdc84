/**
 * Storage: the words that a stream has read ahead, after a header with their cursor and the spare half. They lie in an
 * array of the buffer's own, or in a slot of the kernels' memory.
 */
import { Cell } from "../../assembly/memory-map.js";
import type { Slot } from "../kernel/memory.js";

/** The cells of a header outside a slot. */
const HEADER = 4;
/** Buffers of up to so many words share an array, a slab. A typed array each would add 350 MB to a million generators. */
const SMALL = 16;
const SLAB = 32 * (HEADER + SMALL);

/** The array of all buffers that have held nothing yet. */
const EMPTY: Int32Array = /* @__PURE__ */ new Int32Array(HEADER);
let slab = EMPTY;
let slabUsed = SLAB;

/** Copies words. Up to a few dozen, a loop is quicker than making a view. */
export function copyWords(
  from: Int32Array | Uint32Array,
  start: number,
  count: number,
  to: Int32Array | Uint32Array,
  at: number,
): void {
  if (count > 48) to.set(count === from.length ? from : from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

export class WordBuffer {
  /** The array in use, and the index of the header in it. While kernels read the buffer, that is `Address.Header`. */
  cells = EMPTY;
  head = 0;
  /** The index at which new words go. */
  base = HEADER;
  slot: Slot | undefined = undefined;
  /** The buffer's own array, which it keeps while it has a slot. */
  #own = EMPTY;
  #ownHead = 0;

  /** @param wide - Whether an output has 64 bits, and so takes two words. */
  constructor(readonly wide: boolean) {}

  get unread(): number {
    return (this.cells[this.head + Cell.End] - this.cells[this.head + Cell.Cursor]) >> 2;
  }

  /** Says that the unread words are now the `count` from the index `first`. */
  setWords(first: number, count: number): void {
    this.cells[this.head + Cell.Cursor] = 4 * first;
    this.cells[this.head + Cell.End] = 4 * (first + count);
  }

  setSpare(hasSpare: number, spare: number): void {
    if (this.cells === EMPTY && (hasSpare || spare)) this.leaveSlot();
    this.cells[this.head + Cell.HasSpare] = hasSpare;
    this.cells[this.head + Cell.Spare] = spare;
  }

  /** Replaces the words, all consumed, with a copy of these. */
  load(words: Uint32Array): void {
    if (this.slot === undefined && words.length > this.#capacity()) this.#moveOut(words.length);
    copyWords(words, 0, words.length, this.cells, this.base);
    this.setWords(this.base, words.length);
  }

  /** Writes a header and the next `count` words elsewhere. */
  copyTo(cells: Int32Array, head: number, base: number, count: number): void {
    copyWords(this.cells, this.cells[this.head + Cell.Cursor] >> 2, count, cells, base);
    cells[head + Cell.Cursor] = 4 * base;
    cells[head + Cell.End] = 4 * (base + count);
    cells[head + Cell.HasSpare] = this.cells[this.head + Cell.HasSpare];
    cells[head + Cell.Spare] = this.cells[this.head + Cell.Spare];
  }

  leaveSlot(): void {
    this.#moveOut(this.unread);
  }

  #capacity(): number {
    return this.#own.length === SLAB ? SMALL : this.#own.length - HEADER;
  }

  /** Moves to the buffer's own array, which must then hold so many `words`. */
  #moveOut(words: number): void {
    let cells = this.#own;
    let head = this.#ownHead;
    if (words > Math.max(this.#capacity(), SMALL)) {
      cells = new Int32Array(HEADER + words);
      head = 0;
    } else if (cells === EMPTY) {
      if (slabUsed === SLAB) [slab, slabUsed] = [new Int32Array(SLAB), 0];
      cells = slab;
      head = slabUsed;
      slabUsed += HEADER + SMALL;
    }
    this.move(cells, head, head + HEADER);
    this.#own = cells;
    this.#ownHead = head;
  }

  /** Moves the header and the unread words: to a slot, or else to the buffer's own array. */
  move(cells: Int32Array, head: number, base: number, slot?: Slot): void {
    this.copyTo(cells, head, base, this.unread);
    if (this.slot) this.slot.owner = undefined;
    if (slot) slot.owner = this;
    this.slot = slot;
    this.cells = cells;
    this.head = head;
    this.base = base;
  }
}
