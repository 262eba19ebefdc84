/**
 * Where a stream keeps the words that it has read ahead: a header, then the words. A room lies in an array of the
 * stream's own, or in a kernel's memory, where it is called a seat. `assembly/words.ts` reads the same header.
 */

/** The cells of a header. The build inlines an enum, where it would turn a constant into a variable to be loaded. */
export const enum Cell {
  /** The byte offsets of the next word and of the end of the words. */
  Cursor,
  End,
  /** NumPy's `has_uint32` and `uinteger`: the upper half of a 64-bit output, kept for the next 32-bit draw. */
  HasSpare,
  Spare,
  /** Only a seat has these. The first three tell a kernel the width of the outputs. */
  Rotation,
  MantissaMask,
  MantissaShift,
  Trial,
}

/** The cells before the words of a room that is no seat. */
export const HEADER = 4;

/** The fewest and the most words that are read ahead at once. */
export const MIN_BLOCK = 16;
export const MAX_BLOCK = 512;

/** A stream, as its host sees it. */
export interface Tenant {
  refill(host: Host, wanted: number): void;
  keep(): void;
  leave(): void;
}

export interface Seat {
  readonly cells: Int32Array;
  /** The indices of the header and of the first word. There is space for `MAX_BLOCK`. */
  readonly head: number;
  readonly base: number;
  /** The kernel whose memory this is. */
  readonly host: Host;
  owner: Tenant | undefined;
}

/** All visitors share one seat, and so do young streams, most of which are dropped after a few draws. */
export const enum Seating {
  Visitor,
  Young,
  Own,
}

/** An instance of a module of samplers, as a stream sees it. */
export interface Host {
  readonly memory: { readonly buffer: ArrayBuffer };
  /** The pages of it in which bit generators' kernels keep their state. */
  readonly takenPages: Set<number>;
  /** The index of the header that the kernels read. */
  readonly control: number;
  /** The index of the window, where the words of a large call go. */
  readonly window: number;
  /** The stream of the run in progress. */
  current: Tenant | undefined;
  /** Frees a seat for outputs of a width. */
  seat(seating: Seating, wide: boolean): Seat;
}

/** The room of a stream that has made nothing yet. */
export const NO_ROOM: Int32Array = /* @__PURE__ */ new Int32Array(HEADER);

const SLAB_CELLS = 32 * (HEADER + MIN_BLOCK);
let slab = NO_ROOM;
let slabUsed = SLAB_CELLS;

/**
 * Returns a new room for at least `words`. The smallest share an array, a slab: a typed array each would add 350 MB to
 * a million young generators.
 */
export function newRoom(words: number): { cells: Int32Array; head: number } {
  if (words > MIN_BLOCK) return { cells: new Int32Array(HEADER + words), head: 0 };
  if (slabUsed === SLAB_CELLS) {
    slab = new Int32Array(SLAB_CELLS);
    slabUsed = 0;
  }
  const head = slabUsed;
  slabUsed += HEADER + MIN_BLOCK;
  return { cells: slab, head };
}

/** The words that a room in this array holds. */
export function capacityOf(cells: Int32Array): number {
  return cells.length === SLAB_CELLS ? MIN_BLOCK : cells.length - HEADER;
}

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
