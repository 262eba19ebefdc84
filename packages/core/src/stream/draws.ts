/** The draws that JavaScript makes itself, since they need less arithmetic than a call of WebAssembly costs. */
import { Cell } from "../../assembly/memory-map.js";
import type { WordBuffer } from "./buffer.js";
import type { WordStream } from "./word-stream.js";

// V8 does not know that a field is a boolean, so to compare `wide` costs less than to test its truth.

/** NumPy's uniform double; or NaN, if the words are too few. */
export function tryDouble({ cells, head, wide }: WordBuffer): number {
  const cursor = cells[head + Cell.Cursor];
  if (cursor + 8 > cells[head + Cell.End]) return NaN;
  cells[head + Cell.Cursor] = cursor + 8;
  const first = cells[cursor >> 2];
  const second = cells[(cursor >> 2) + 1];
  // Literals, since V8 would load a named constant.
  return wide === true
    ? (second >>> 0) * 2.3283064365386963e-10 + (first >>> 11) * 1.1102230246251565e-16
    : (first >>> 5) * 7.450580596923828e-9 + (second >>> 6) * 1.1102230246251565e-16;
}

/** Whether the buffer holds a 32-bit draw. */
export function has32({ cells, head }: WordBuffer): boolean {
  return cells[head + Cell.HasSpare] !== 0 || cells[head + Cell.Cursor] < cells[head + Cell.End];
}

/** That draw, signed. It stays the next until `skip32`. */
export function peek32({ cells, head }: WordBuffer): number {
  return cells[cells[head + Cell.HasSpare] !== 0 ? head + Cell.Spare : cells[head + Cell.Cursor] >> 2];
}

export function skip32({ cells, head, wide }: WordBuffer): void {
  const cursor = cells[head + Cell.Cursor];
  if (wide === false) {
    cells[head + Cell.Cursor] = cursor + 4;
  } else if ((cells[head + Cell.HasSpare] ^= 1)) {
    cells[head + Cell.Spare] = cells[(cursor >> 2) + 1];
    cells[head + Cell.Cursor] = cursor + 8;
  }
}

function take32(buffer: WordBuffer): number {
  const draw = peek32(buffer);
  skip32(buffer);
  return draw >>> 0;
}

function refillAndTake32(stream: WordStream): number {
  if (!has32(stream.buffer)) stream.refill();
  return take32(stream.buffer);
}

function nextOfAnyWidth(stream: WordStream, method: string): number {
  return stream.lock === undefined && has32(stream.buffer)
    ? take32(stream.buffer)
    : stream.withBuffer(method, refillAndTake32, undefined, stream, 0, 0);
}

/** A 32-bit draw. A 32-bit generator has no spare half, and its case is kept short so that V8 inlines it. */
export function next32(stream: WordStream, method: string): number {
  const { cells, head, wide } = stream.buffer;
  const cursor = cells[head + Cell.Cursor];
  if (wide === true || cursor === cells[head + Cell.End] || stream.lock !== undefined)
    return nextOfAnyWidth(stream, method) >>> 0;
  cells[head + Cell.Cursor] = cursor + 4;
  return cells[cursor >> 2] >>> 0;
}

function refillAndTakeDouble(stream: WordStream): number {
  const { buffer } = stream;
  if (buffer.unread === 0) stream.refill();
  if (buffer.unread > 1) return tryDouble(buffer);
  // Only a 32-bit generator can have one word left.
  return ((take32(buffer) >>> 5) * 2 ** 26 + (refillAndTake32(stream) >>> 6)) / 2 ** 53;
}

/** NumPy's uniform on [0, 1), with 53 bits. */
export function nextDouble(stream: WordStream, method: string): number {
  if (stream.lock === undefined) {
    const x = tryDouble(stream.buffer);
    if (x === x) return x;
  }
  return +stream.withBuffer(method, refillAndTakeDouble, undefined, stream, 0, 0);
}
