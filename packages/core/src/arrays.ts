/** Typed arrays, their NumPy names, shapes and allocation. */
import { checkCount, isList, show } from "@nprand/seedsequence/internal";

/** The typed array that holds each dtype. */
export interface ArrayOfDType<Buffer extends ArrayBufferLike = ArrayBuffer> {
  float64: Float64Array<Buffer>;
  float32: Float32Array<Buffer>;
  int8: Int8Array<Buffer>;
  uint8: Uint8Array<Buffer>;
  int16: Int16Array<Buffer>;
  uint16: Uint16Array<Buffer>;
  int32: Int32Array<Buffer>;
  uint32: Uint32Array<Buffer>;
  int64: BigInt64Array<Buffer>;
  uint64: BigUint64Array<Buffer>;
  bool: Uint8Array<Buffer>;
}

export type DType = keyof ArrayOfDType;
export type TypedArray = ArrayOfDType<ArrayBufferLike>[DType] | Uint8ClampedArray;

/** An array of any number of dimensions: its values in C (row-major) order, and its shape. */
export interface NDArray<Data = TypedArray> {
  data: Data;
  shape: number[];
}

/** A length, which gives a typed array, or a shape, which gives an `NDArray`. */
export type Size = number | bigint | readonly (number | bigint)[];

export interface ArrayClass<T> {
  new (length: number): T;
}

export const ARRAY_CLASSES = {
  float64: Float64Array,
  float32: Float32Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  bool: Uint8Array,
} as const;

/** NumPy's limit, which also bounds how deeply arrays may nest. */
export const MAX_DIMENSIONS = 64;
/** 32 GiB of doubles. Systems that overcommit memory would grant more, and then kill the process that fills it. */
export const MAX_LENGTH = 2 ** 32;

/** The class name of a typed array from any realm (`"Uint8Array"` for Node's `Buffer`), or else `undefined`. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) && "length" in value
    ? (value as TypedArray)[Symbol.toStringTag]
    : undefined;
}

/**
 * A typed array looks empty once its buffer is transferred, or shrinks to end before it. A draw into it would silently
 * do nothing.
 */
export function checkAttached(method: string, name: string, value: unknown): void {
  if (!ArrayBuffer.isView(value) || (value as TypedArray).length !== 0) return;
  try {
    Uint8Array.prototype.keys.call(value);
  } catch {
    const { resizable, detached } = value.buffer as { resizable?: boolean; detached?: boolean };
    const fate = resizable && !detached ? "has shrunk" : "was transferred";
    throw new TypeError(`${method}: ${name} must have its memory, got an array whose buffer ${fate}`);
  }
}

export function showShape(shape: readonly number[]): string {
  return `[${shape.join(", ")}]`;
}

export function elementCount(shape: readonly number[]): number {
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) count *= shape[axis];
  // A zero beside lengths whose product overflows gives NaN.
  return count || 0;
}

/** Returns the shape that a `size` argument asks for. */
export function checkSize(method: string, size: unknown, name = "size"): number[] {
  if (!isList(size)) return [checkCount(method, name, size)];
  if (size.length === 0) checkAttached(method, name, size);
  if (size.length > MAX_DIMENSIONS) {
    throw new RangeError(
      `${method}: ${name} must have at most ${MAX_DIMENSIONS} dimensions, got ${show(size)}`,
    );
  }
  const shape = new Array<number>(size.length);
  for (let i = 0; i < shape.length; i++) {
    const length = size[i];
    // To spell out the name would cost more than a short call's draws.
    shape[i] =
      typeof length === "number" && length > 0 && (length | 0) === length
        ? length
        : checkCount(method, `${name}[${i}]`, length);
  }
  return shape;
}

/** Makes a zeroed array of a shape, or throws a `RangeError` that blames the parameter `name`. */
export function allocate<T>(
  method: string,
  Class: ArrayClass<T>,
  shape: readonly number[],
  name = "size",
): T {
  const length = elementCount(shape);
  let cause: unknown;
  try {
    if (length <= MAX_LENGTH) return new Class(length);
  } catch (error) {
    cause = error;
  }
  const asked = shape.length === 1 ? shape[0] : showShape(shape);
  throw new RangeError(`${method}: ${name} is too large to allocate, got ${asked}`, { cause });
}
