/** Moving and picking the items of any kind of array. Where an item lands is part of the frozen values. */
import type { Items, TypedArray } from "@nprand/core/internal";

type Cells = Int32Array | Uint16Array | Uint8Array;

/** Swaps, for each `k` below `count`, the row `top - k` with the row `partners[k]`. */
export type Swap = (top: number, partners: Uint32Array, count: number) => void;

/** A typed array as integers of at most 32 bits, which keep every bit of a NaN and make no `bigint`s. */
function cellsOf({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: size }: TypedArray): Cells {
  const Class = size >= 4 ? Int32Array : size === 2 ? Uint16Array : Uint8Array;
  return new Class(buffer as ArrayBuffer, byteOffset, byteLength / Class.BYTES_PER_ELEMENT);
}

// Each kind of array has a loop of its own, which the engine then compiles for that kind alone.

function swapPlain(items: unknown[], width: number, top: number, partners: Uint32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    for (let i = (top - k) * width, j = partners[k] * width, end = i + width; i < end; i++, j++) {
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}

function swapCells(cells: Cells, width: number, top: number, partners: Uint32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    for (let i = (top - k) * width, j = partners[k] * width, end = i + width; i < end; i++, j++) {
      const cell = cells[i];
      cells[i] = cells[j];
      cells[j] = cell;
    }
  }
}

function swapLongs(longs: BigInt64Array, top: number, partners: Uint32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    const long = longs[top - k];
    longs[top - k] = longs[partners[k]];
    longs[partners[k]] = long;
  }
}

export function swapIndices(indices: Uint32Array, top: number, partners: Uint32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    const index = indices[top - k];
    indices[top - k] = indices[partners[k]];
    indices[partners[k]] = index;
  }
}

/** Returns the swaps of rows that are `width` items long. */
export function rowSwapper(data: Items, width: number): Swap {
  if (Array.isArray(data)) return (top, partners, count) => swapPlain(data, width, top, partners, count);
  const size = data.BYTES_PER_ELEMENT;
  if (size === 8 && width === 1) {
    const longs = new BigInt64Array(data.buffer, data.byteOffset, data.length);
    return (top, partners, count) => swapLongs(longs, top, partners, count);
  }
  const cells = cellsOf(data);
  return (top, partners, count) => swapCells(cells, size === 8 ? 2 * width : width, top, partners, count);
}

export function copyItems(source: Items, target: Items): void {
  if (!Array.isArray(target)) return target.set(source as never);
  for (let i = 0; i < source.length; i++) target[i] = source[i];
}

/** Writes the items at the first `count` of `indices` to `target`, from `start` on. */
export function pickItems(
  source: Items,
  indices: ArrayLike<number>,
  count: number,
  target: Items,
  start: number,
): void {
  const into = target as unknown[];
  let k = 0;
  // Loads that run ahead of their stores miss the cache together.
  for (; k + 3 < count; k += 4, start += 4) {
    const a = source[indices[k]];
    const b = source[indices[k + 1]];
    const c = source[indices[k + 2]];
    const d = source[indices[k + 3]];
    into[start] = a;
    into[start + 1] = b;
    into[start + 2] = c;
    into[start + 3] = d;
  }
  while (k < count) into[start++] = source[indices[k++]];
}

/** Writes all `rows` of `source` to `target`, in the order that `order` starts with. */
export function pickRows(source: Items, rows: number, order: Uint32Array, target: Items): void {
  const [from, to] = Array.isArray(source)
    ? [source, target]
    : [cellsOf(source), cellsOf(target as TypedArray)];
  const width = from.length / rows;
  for (let row = 0, at = 0; row < rows; row++) {
    for (let i = order[row] * width, end = i + width; i < end;) to[at++] = from[i++];
  }
}
