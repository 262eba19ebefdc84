/** The memory in which `assembly/linalg.ts` works. No user's code runs while it is in use. */
import { compiled } from "#kernel";
import { openWorkspace } from "@nprand/core/internal";

type Loops = Record<"addMultiple" | "fourColumns" | "fourDots" | "rotate", (...args: number[]) => void>;

/** Loops that take four vectors at a time may go this many beyond the last. */
const SLACK = 4;
/** In bytes. So much of each of 2,000 vectors fits in the second-level cache. */
const STRIP = 512;

export let loops: Loops;
/** All of the memory. An address is eight times an index. */
export let heap: Float64Array;
/** The doubles from one vector to the next: an odd number of cache lines, so that a row spreads over the whole cache. */
export let stride: number;

let order: number;
let free: number;
/** The indices of the list of rotations that wait: its start, its next entry and its limit. */
let list: number;
let listed: number;
let listEnd: number;

/** Lets `work` use `count` vectors of length `n`, which last until it returns. */
export function withWorkspace<T>(n: number, count: number, work: () => T): T {
  order = n;
  stride = 8 * (((n >> 3) + 1) | 1);
  const listLength = Math.min(n + 1, 256) * stride;
  const space = openWorkspace(compiled, listLength + (count + SLACK) * stride);
  if (!space) throw new RangeError(`multivariateNormal: cov is too large, got ${n} dimensions`);
  ({ heap, start: list } = space);
  loops = space.exports as Loops;
  listed = list;
  free = listEnd = list + listLength;
  try {
    return work();
  } finally {
    // A large matrix has a memory of its own, which must not be kept.
    loops = heap = undefined as never;
  }
}

/** Returns the index of the first of `count` vectors of zeros. Each has at least one more zero after it, as padding. */
export function reserve(count: number): number {
  return (free += count * stride) - count * stride;
}

export function newVector(): Float64Array {
  return heap.subarray(reserve(1), free - stride + order);
}

/**
 * (x, y) becomes (c·x + s·y, c·y − s·x), by the next `applyRotations`. The iterations never read the vectors, so rotations
 * wait in a list, and many are applied to one strip of the vectors while that is in the cache.
 */
export function rotate(x: Float64Array, y: Float64Array, c: number, s: number): void {
  heap[listed++] = x.byteOffset;
  heap[listed++] = y.byteOffset;
  heap[listed++] = c;
  heap[listed++] = s;
  if (listed === listEnd) applyRotations();
}

export function applyRotations(): void {
  for (let at = 0; at < 8 * order; at += STRIP)
    loops.rotate(8 * list, 8 * listed, at, Math.min(at + STRIP, 8 * order));
  listed = list;
}
