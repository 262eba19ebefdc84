/**
 * The memory in which `assembly/linalg.ts` works. It belongs to an instance of the kernels that does nothing else, so it
 * can grow with the matrix and be dropped afterwards. No user's code runs while it is in use.
 */
import { instantiate } from "#kernel";
import { loadKernel } from "@nprand/core/internal";

type Loops = Record<"addMultiple" | "fourColumns" | "fourDots" | "rotate", (...args: number[]) => void>;
type Instance = Loops & { memory: { buffer: ArrayBuffer; grow(pages: number): number } };

/** 8 MB of doubles. Beside a matrix that needs more, a new instance costs nothing. */
const MOST_KEPT = 2 ** 20;
/** Loops that take four vectors at a time may go this many beyond the last. */
const SLACK = 4;
/** In bytes. So much of each of 2,000 vectors fits in the second-level cache. */
const STRIP = 512;

/** Stands for every import, since these loops call none. */
const unused: never = /* @__PURE__ */ new Proxy(() => {}, { get: () => unused }) as never;

export let loops: Instance = unused;
/** All of the instance's memory. An address is eight times an index. */
export let heap: Float64Array = unused;
/** The doubles from one vector to the next: an odd number of cache lines, so that a row spreads over the whole cache. */
export let stride: number;

let order: number;
let free: number;
/** The list of rotations that wait starts at index 0. */
let listed: number;
let listEnd: number;

/** Lets `work` use `count` vectors of length `n`, which last until it returns. */
export function withWorkspace<T>(n: number, count: number, work: () => T): T {
  if (heap === unused)
    heap = new Float64Array((loops = loadKernel<Instance>(instantiate, unused)).memory.buffer);
  order = n;
  stride = 8 * (((n >> 3) + 1) | 1);
  listed = 0;
  free = listEnd = Math.min(n + 1, 256) * stride;
  const length = free + (count + SLACK) * stride;
  try {
    if (length > heap.length) grow(length);
    // This clears the samplers' tables too, but the instance never draws.
    heap.fill(0, 0, length);
    return work();
  } finally {
    if (length > MOST_KEPT) loops = heap = unused;
  }
}

function grow(length: number): void {
  try {
    loops.memory.grow(Math.ceil((length - heap.length) / 8192));
    heap = new Float64Array(loops.memory.buffer, 0, 8192 * Math.ceil(length / 8192));
  } catch (cause) {
    throw new RangeError(`multivariateNormal: cov is too large, got ${order} dimensions`, { cause });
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
  for (let at = 0; at < 8 * order; at += STRIP) loops.rotate(8 * listed, at, Math.min(at + STRIP, 8 * order));
  listed = 0;
}
