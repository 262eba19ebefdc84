/** Lets kernels read a stream. It is the other side of `assembly/words.ts` and `assembly/scalar.ts`. */
import { Address, Bytes, Cell, Count, Mode, Page } from "../../assembly/memory-map.js";
import { MID_CALL } from "../stream/lock.js";
import { MIN_READ_AHEAD, type CachedNormal, type WordStream } from "../stream/word-stream.js";
import type { Memory, Slot } from "./memory.js";

/** Draws one value from the words in a slot; or returns NaN and consumes nothing, if they were too few. */
export type ScalarKernel = (slot: number, a: number, b: number, c: number) => number;

/** Enough words for most single draws. Copying more would cost more than the draw. */
const FEW_WORDS = 8;

const enum SlotKind {
  /** The one slot for a copy of a few words of a stream that has no slot. */
  Scratch,
  /** The one slot for streams that have drawn little. Most of them are dropped after a few draws. */
  Shared,
  /** One of the others, which are given out in rotation. */
  Own,
}

let latestSlot = 0;

/** Frees a slot, and prepares it for outputs of a width. */
function takeSlot(memory: Memory, kind: SlotKind, wide: boolean): Slot {
  const { cells } = memory;
  if (kind === SlotKind.Own) latestSlot = (latestSlot + 1) % Count.Slots;
  const index = kind === SlotKind.Own ? kind + latestSlot : kind;
  const head = (Page.Slots * Bytes.Page + index * Bytes.Slot) >> 2;
  const base = head + (Bytes.SlotHeader >> 2);
  const slot = (memory.slots[index] ??= { memory, cells, head, base, owner: undefined });
  slot.owner?.leaveSlot();
  cells[head + Cell.Rotation] = wide ? 0 : 32;
  cells[head + Cell.MantissaMask] = wide ? 0 : ~31;
  cells[head + Cell.MantissaShift] = wide ? 11 : 38;
  cells[head + Cell.Mode] = Mode.Scalar;
  return slot;
}

export function copyNormal(from: CachedNormal | undefined, to: CachedNormal | undefined): void {
  if (from === undefined || to === undefined) return;
  to[0] = from[0];
  to[1] = from[1];
}

/** The address of a stream's slot, for a scalar kernel; or 0 if it has none in this memory, or either is in use. */
export function slotAddress(stream: WordStream | undefined, memory: Memory | undefined): number {
  if (stream === undefined || memory === undefined) return 0;
  const { cells, head } = stream.buffer;
  return cells === memory.cells && stream.lock === undefined && memory.busyWith === undefined ? 4 * head : 0;
}

/**
 * Draws one value from a copy of the next few words of a stream that has no slot. With more streams than slots, this
 * saves evicting one. Returns NaN if it consumed nothing.
 */
export function drawFromCopy(
  { buffer, lock }: WordStream,
  memory: Memory,
  kernel: ScalarKernel,
  a: number,
  b: number,
  c: number,
): number {
  const count = Math.min(buffer.unread, FEW_WORDS);
  if (count === 0 || buffer.slot?.memory === memory || lock !== undefined) return NaN;
  const { cells, head, base } = takeSlot(memory, SlotKind.Scratch, buffer.wide);
  buffer.copyTo(cells, head, base, count);
  const value = kernel(4 * head, a, b, c);
  buffer.cells[buffer.head + Cell.Cursor] += cells[head + Cell.Cursor] - 4 * base;
  buffer.cells[buffer.head + Cell.HasSpare] = cells[head + Cell.HasSpare];
  buffer.cells[buffer.head + Cell.Spare] = cells[head + Cell.Spare];
  return value;
}

/** Lets `work` call kernels that read a stream, and refuses all other use of the stream and the memory meanwhile. */
export function whileReading<I extends { readonly memory: Memory }, T>(
  stream: WordStream,
  instance: I,
  work: (instance: I) => T,
): T {
  const { buffer } = stream;
  const { memory } = instance;
  if (buffer.slot?.memory !== memory) {
    const slot = takeSlot(
      memory,
      stream.readAhead > MIN_READ_AHEAD ? SlotKind.Own : SlotKind.Shared,
      buffer.wide,
    );
    buffer.move(slot.cells, slot.head, slot.base, slot);
  }
  const { cells, head, base } = buffer.slot as Slot;
  const header = Address.Header >> 2;
  for (let i = 0; i < (Cell.Mode as number); i++) cells[header + i] = cells[head + i];
  cells[header + Cell.Mode] = Mode.Blocks;
  buffer.head = header;
  stream.lock = MID_CALL;
  memory.busyWith = stream;
  try {
    const result = work(instance);
    // What is left in the window goes to the slot, since the next call may be another stream's.
    const first = cells[header + Cell.Cursor] >> 2;
    if (first < base) {
      if (buffer.unread > (Count.SlotWords as number)) stream.dropReadAhead();
      const { unread } = buffer;
      if (unread > 0) cells.copyWithin(base, first, first + unread);
      buffer.setWords(base, unread);
    }
    return result;
  } finally {
    cells[head + Cell.Cursor] = cells[header + Cell.Cursor];
    cells[head + Cell.End] = cells[header + Cell.End];
    cells[head + Cell.HasSpare] = cells[header + Cell.HasSpare];
    cells[head + Cell.Spare] = cells[header + Cell.Spare];
    buffer.head = head;
    stream.lock = memory.busyWith = undefined;
  }
}
