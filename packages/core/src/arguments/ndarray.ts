/** Reading `{ data, shape }` arrays, ours or another library's. */
import { isList, show } from "@nprand/seedsequence/internal";
import { checkAttached, checkSize, elementCount, showShape, type NDArray } from "../arrays.js";

/** The ways in which array libraries describe a view. */
interface Foreign {
  data?: unknown;
  shape?: unknown;
  stride?: unknown;
  strides?: unknown;
  offset?: unknown;
  order?: unknown;
  flags?: { C_CONTIGUOUS?: unknown };
}

function hasCStrides(shape: readonly number[], strides: ArrayLike<unknown>, unit: number): boolean {
  let expected = unit;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    if (shape[axis] > 1 && strides[axis] !== expected) return false;
    expected *= shape[axis];
  }
  return true;
}

function isView(array: Foreign, data: ArrayLike<unknown>, shape: readonly number[]): boolean {
  const strides = array.strides ?? array.stride;
  if (elementCount(shape) === 0) return false;
  if ((typeof array.offset === "number" && array.offset !== 0) || array.flags?.C_CONTIGUOUS === false)
    return true;
  if (!isList(strides)) return shape.length > 1 && (array.order === "F" || array.order === "column-major");
  // Strides count elements in most libraries, and bytes in some. Longer data may hide an offset.
  const bytes = (data as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT ?? 1;
  return (
    data.length !== elementCount(shape) ||
    !(hasCStrides(shape, strides, 1) || hasCStrides(shape, strides, bytes))
  );
}

/** Returns the data and a checked copy of the shape, or `undefined` for a value that has no `data`. */
export function readNDArray(
  method: string,
  name: string,
  value: unknown,
): NDArray<ArrayLike<unknown>> | undefined {
  checkAttached(method, name, value);
  if (typeof value !== "object" || value === null || isList(value) || !("data" in value)) return undefined;
  // An Arrow column has `data` of another kind.
  if ("toArray" in value && !("shape" in value)) return undefined;
  const array = value as Foreign;
  const { data } = array;
  if (!isList(data) || !isList(array.shape)) {
    throw new TypeError(
      `${method}: ${name} must have arrays as its data and shape, got ${show(data)} and ${show(array.shape)}`,
    );
  }
  checkAttached(method, name, data);
  const shape = checkSize(method, array.shape, `${name}.shape`);
  if (isView(array, data, shape)) {
    throw new TypeError(
      `${method}: ${name} must be contiguous in C order, got a strided or offset view; copy it first`,
    );
  }
  if (data.length !== elementCount(shape)) {
    throw new RangeError(
      `${method}: ${name} must have ${elementCount(shape)} values for its shape ${showShape(shape)}, got ${data.length}`,
    );
  }
  return { data, shape };
}
