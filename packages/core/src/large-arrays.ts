/**
 * In Node a large new array can cost as much as drawing its values. `random(1e6)` takes 13% less time on memory that is
 * not zeroed (Node 20), and a further fifth less with the allocator's threshold raised (Node 26; on 20 that gains nothing).
 */
import { allocate, elementCount, type ArrayClass, type TypedArray } from "./arrays.js";

export interface TypedArrayClass extends ArrayClass<TypedArray> {
  new (buffer: ArrayBuffer): TypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** Below this, `malloc` reuses memory anyway; above the other, glibc always maps fresh pages. */
const LEAST_BYTES = 0x2_0000;
const MOST_BYTES = 0x1ff_0000;

let requests = 0;

/** Returns memory that is not zeroed, or `undefined` where that gains nothing. */
function unzeroedBuffer(bytes: number): ArrayBuffer | undefined {
  if (bytes < LEAST_BYTES || bytes > MOST_BYTES || !globalThis.Buffer?.allocUnsafeSlow) return undefined;
  // V8 frees arrays some 32 MB at a time, whereupon glibc hands the pages back, and each new result faults them in
  // again. But glibc keeps twice the largest mapped block that it has seen freed (mallopt(3),
  // M_MMAP_THRESHOLD). So a program that asks again gets one such block, which is never touched, made and dropped.
  if (++requests === 2) Buffer.allocUnsafeSlow(MOST_BYTES);
  const { buffer } = Buffer.allocUnsafeSlow(bytes);
  // A test runner may run us in another realm than `Buffer`'s.
  return buffer instanceof ArrayBuffer && buffer.byteLength === bytes ? buffer : undefined;
}

/** As `allocate`, for a caller that writes every value or else drops the array. It may hold anything. */
export function allocateToOverwrite(
  method: string,
  Class: TypedArrayClass,
  shape: readonly number[],
  name?: string,
): TypedArray {
  const length = elementCount(shape);
  if (length < LEAST_BYTES / 8) return new Class(length);
  const buffer = unzeroedBuffer(length * Class.BYTES_PER_ELEMENT);
  return buffer ? new Class(buffer) : allocate(method, Class, shape, name);
}
