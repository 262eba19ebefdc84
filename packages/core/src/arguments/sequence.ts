/** The arrays that `choice`, `shuffle` and `permutation` take. */
import { checkCount, checkInteger, isList, show } from "@nprand/seedsequence/internal";
import { elementCount, MAX_LENGTH, typedArrayName, type TypedArray } from "../arrays.js";
import { allocateToOverwrite, type TypedArrayClass } from "../large-arrays.js";
import { readNDArray } from "./ndarray.js";

export type Items = TypedArray | unknown[];

export interface Sequence {
  data: Items;
  shape: number[];
  isNDArray: boolean;
}

/** An axis, as the three lengths of a C-order array seen as `[outer, length, inner]`. */
export interface Axis {
  index: number;
  outer: number;
  length: number;
  inner: number;
}

/** A plain array has one dimension, whatever it holds. */
export function readSequence(method: string, name: string, value: unknown, expected = "an array"): Sequence {
  const array = readNDArray(method, name, value);
  if (isList(value)) return { data: value as Items, shape: [value.length], isNDArray: false };
  if (!array) throw new TypeError(`${method}: ${name} must be ${expected}, got ${show(value)}`);
  return { data: array.data as Items, shape: array.shape, isNDArray: true };
}

export function checkAxis(method: string, { shape, isNDArray }: Omit<Sequence, "data">, axis: unknown): Axis {
  const given = Number(checkInteger(method, "axis", axis));
  const rank = shape.length;
  if (given < -rank || given >= rank) {
    const hint = isNDArray ? "" : "; only an NDArray has more";
    throw new RangeError(
      `${method}: axis must be one of the array's ${rank} dimension(s), got ${given}${hint}`,
    );
  }
  const index = given < 0 ? given + rank : given + 0;
  let outer = 1;
  let inner = 1;
  for (let k = 0; k < rank; k++) {
    if (k < index) outer *= shape[k];
    if (k > index) inner *= shape[k];
  }
  // A zero beside lengths whose product overflows gives NaN.
  return { index, outer: outer || 0, length: shape[index], inner: inner || 0 };
}

export function checkWritable(method: string, name: string, data: Items): void {
  if (Array.isArray(data) && data.length > 0 && Object.isFrozen(data)) {
    throw new TypeError(`${method}: ${name} must be writable, got a frozen array`);
  }
}

/** V8 keeps a longer array with holes as a dictionary, in which moving every item takes minutes. */
const MAX_WITH_HOLES = 1 << 25;

/** Refuses an array whose items cannot all be moved. `places` is how many a shuffle chooses among. */
export function checkMovable(method: string, name: string, data: Items, places: number): void {
  if (places > MAX_LENGTH) checkCount(method, `the length of ${name}`, places, MAX_LENGTH);
  const { length } = data;
  if (length <= MAX_WITH_HOLES || !Array.isArray(data)) return;
  for (let i = 0; i <= 64; i++) {
    if (length <= 2 ** 27 && Math.floor((i * (length - 1)) / 64) in data) continue;
    throw new RangeError(
      `${method}: ${name} must be a plain array of at most 2^27 items, or 2^25 with holes, got ${length}; use a typed array`,
    );
  }
}

/** V8 ends the process, rather than throw, when a plain array outgrows its heap. */
const MAX_PLAIN_LENGTH = 1 << 26;
/** A heap that holds a longer array may hold its copy, but an array cannot grow much beyond this. */
const MAX_PLAIN_COPY = 1e8;

/**
 * A new array of the same kind as `data`, for a caller that writes every item, in order, or else drops it. A `Buffer` gives a
 * `Uint8Array`.
 */
export function allocateLike(method: string, data: Items, shape: readonly number[], name?: string): Items {
  const kind = typedArrayName(data);
  if (kind) {
    const Class = (globalThis as unknown as Record<string, TypedArrayClass>)[kind];
    return allocateToOverwrite(method, Class, shape, name);
  }
  const length = elementCount(shape);
  const most = Math.max(MAX_PLAIN_LENGTH, Math.min(data.length, MAX_PLAIN_COPY));
  if (length > most) {
    throw new RangeError(
      `${method}: ${name ?? "size"} must be at most ${most} for a plain array, got ${length}`,
    );
  }
  return length > MAX_WITH_HOLES ? [] : new Array<unknown>(length);
}
