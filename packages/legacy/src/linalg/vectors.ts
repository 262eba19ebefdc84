/** Operations on whole vectors. Those that reach the kernels take only vectors of the workspace. */
import { abs, max, min } from "./scalar.js";
import { loops, newVector, stride } from "./workspace.js";

/** A square matrix as a list of its rows or of its columns, so that swapping two of them costs nothing. */
export type Vectors = Float64Array[];

/** Vectors of zeros, which lie one after another. */
export function newVectors(count: number): Vectors {
  const vectors = [];
  while (count--) vectors.push(newVector());
  return vectors;
}

/** Copies of the columns of a row-major matrix, or of those of its lower triangle. */
export function columnsOf(a: Float64Array, n: number, lower?: boolean): Vectors {
  const columns = newVectors(n);
  columns.forEach((column, j) => {
    for (let i = lower ? j : 0; i < n; i++) column[i] = a[i * n + j];
  });
  return columns;
}

/** The row-major matrix with these rows, outside the workspace. */
export function fromRows(rows: Vectors): Float64Array {
  const n = rows.length;
  const a = new Float64Array(n * n);
  rows.forEach((row, i) => a.set(row, i * n));
  return a;
}

/** x·y, over the indices from `start` on. */
export function dot(x: Float64Array, y: Float64Array, start: number): number {
  let sum = 0;
  for (let i = start; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** Writes to `sums` the `dot` of v with x and with each of the three vectors that lie after x. */
export function fourDots(sums: Float64Array, x: Float64Array, v: Float64Array, start: number): void {
  const skip = 8 * start;
  loops.fourDots(sums.byteOffset, x.byteOffset + skip, 8 * stride, v.byteOffset + skip, 8 * v.length - skip);
}

/** y += factor·x, over the indices from `start` on. */
export function addMultiple(y: Float64Array, factor: number, x: Float64Array, start: number): void {
  const skip = 8 * start;
  loops.addMultiple(y.byteOffset + skip, factor, x.byteOffset + skip, 8 * x.length - skip);
}

export function scale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** The largest magnitude of any entry. */
export function largest(vectors: Vectors): number {
  let found = 0;
  for (const x of vectors) for (let i = 0; i < x.length; i++) found = max(found, abs(x[i]));
  return found;
}

/** Scales so that the largest magnitude lies in [low, high], and returns the factor that undoes it. */
export function scaleIntoRange(vectors: Vectors, low: number, high: number): number {
  const size = largest(vectors);
  const target = min(max(size, low), high);
  if (size === 0 || size === target) return 1;
  for (const x of vectors) scale(x, target / size);
  return size / target;
}
