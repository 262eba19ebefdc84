/** Copying, swapping and picking the items of any kind of array. None of it draws. */
import type { Axis, Items } from "./arguments/sequence.js";
import type { TypedArray } from "./arrays.js";

export function copyInto(target: Items, source: Items): void {
  if (Array.isArray(target)) for (let i = 0; i < source.length; i++) target[i] = source[i];
  else target.set(source as never);
}

/**
 * Typed data as integers, `width` for each item. That keeps every bit of a NaN and makes no `bigint`s, and the loops
 * below meet few enough kinds of array to stay fast.
 */
function units(data: TypedArray): { cells: Int32Array | Uint16Array | Uint8Array; width: number } {
  const bytes = data.BYTES_PER_ELEMENT;
  const width = bytes === 8 ? 2 : 1;
  const Class = bytes >= 4 ? Int32Array : bytes === 2 ? Uint16Array : Uint8Array;
  return { cells: new Class(data.buffer as ArrayBuffer, data.byteOffset, data.length * width), width };
}

/** Swaps, for each `k` below `count`, the slice at `top - k` with the one at `partners[from + k]`. */
export type Swap = (top: number, partners: Uint32Array, count: number, base: number, from?: number) => void;

/**
 * Returns the swaps of slices that are `run` items long and `stride` items apart, the first at the item `base`.
 */
export function swapper(data: Items, stride: number, run: number): Swap {
  if (Array.isArray(data)) {
    return (top, partners, count, base, from = 0) => {
      for (let k = 0; k < count; k++) {
        const i = base + (top - k) * stride;
        const j = base + partners[from + k] * stride;
        for (let offset = 0; offset < run; offset++) {
          const item = data[i + offset];
          data[i + offset] = data[j + offset];
          data[j + offset] = item;
        }
      }
    };
  }
  if (data.BYTES_PER_ELEMENT === 8 && run === 1) {
    const cells = new BigInt64Array(data.buffer, data.byteOffset, data.length);
    return (top, partners, count, base, from = 0) =>
      swapLongs(cells, stride, top, partners, count, base, from);
  }
  const { cells, width } = units(data);
  return (top, partners, count, base, from = 0) =>
    swapCells(cells, stride * width, run * width, top, partners, count, base * width, from);
}

/** The commonest case. So short a loop lets the processor wait for many misses of the cache at once. */
function swapLongs(
  cells: BigInt64Array,
  stride: number,
  top: number,
  partners: Uint32Array,
  count: number,
  base: number,
  from: number,
): void {
  for (let k = from, end = from + count, i = base + top * stride; k < end; k++, i -= stride) {
    const j = base + partners[k] * stride;
    const cell = cells[i];
    cells[i] = cells[j];
    cells[j] = cell;
  }
}

function swapCells(
  cells: Int32Array | Uint16Array | Uint8Array,
  stride: number,
  run: number,
  top: number,
  partners: Uint32Array,
  count: number,
  base: number,
  from: number,
): void {
  for (let k = 0; k < count; k++) {
    const i = base + (top - k) * stride;
    const j = base + partners[from + k] * stride;
    for (let offset = 0; offset < run; offset++) {
      const cell = cells[i + offset];
      cells[i + offset] = cells[j + offset];
      cells[j + offset] = cell;
    }
  }
}

/** Writes the items at the first `count` of `indices` to `target`, from `start` on. */
export function gather(
  items: Items,
  indices: ArrayLike<number>,
  count: number,
  target: Items,
  start = 0,
): void {
  const into = target as unknown[];
  let i = 0;
  // With four loads ahead of their stores, the processor waits for more misses of the cache at once.
  for (; i + 4 <= count; i += 4) {
    const first = items[indices[i]];
    const second = items[indices[i + 1]];
    const third = items[indices[i + 2]];
    const fourth = items[indices[i + 3]];
    into[start + i] = first;
    into[start + i + 1] = second;
    into[start + i + 2] = third;
    into[start + i + 3] = fourth;
  }
  for (; i < count; i++) into[start + i] = items[indices[i]];
}

/** NumPy's `take`: writes the slices of `source` at `indices` along an axis to `target`. */
export function take(
  source: Items,
  { outer, length, inner }: Axis,
  indices: Float64Array,
  target: Items,
): void {
  // An empty array's other axes may be of any length.
  if (source.length === 0 || indices.length === 0) return;
  if (outer * inner === 1) return gather(source, indices, indices.length, target);
  let to = 0;
  if (Array.isArray(source)) {
    for (let o = 0; o < outer; o++) {
      for (let k = 0; k < indices.length; k++) {
        for (let from = (o * length + indices[k]) * inner, end = from + inner; from < end;)
          target[to++] = source[from++];
      }
    }
    return;
  }
  const { cells, width } = units(source);
  const into = units(target as TypedArray).cells;
  const run = inner * width;
  for (let o = 0; o < outer; o++) {
    for (let k = 0; k < indices.length; k++) {
      for (let from = (o * length + indices[k]) * run, end = from + run; from < end;)
        into[to++] = cells[from++];
    }
  }
}
