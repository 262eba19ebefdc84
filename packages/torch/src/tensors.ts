/** What stands for a tensor: the forms and types of results, and the reading of arrays. */
import {
  checkChoice,
  checkSize,
  formOf,
  present,
  readNDArray,
  resultToOverwrite,
  show,
  toOperand,
  typedArrayName,
  type DType,
  type NDArray,
  type TypedArray,
} from "@nprand/core/internal";
import type { Generator } from "./generator.js";

/** The keyword that every function takes. */
export interface GeneratorOption {
  /** The generator to draw from, in place of the one that `manualSeed` seeds. */
  generator?: Generator | null;
}

export type FloatDType = "float32" | "float64";

/** The keywords of a function that makes floats. */
export interface FloatOptions<D extends FloatDType = FloatDType> extends GeneratorOption {
  /** `"float32"` by default. The two have different streams. */
  dtype?: D;
}

/** The keywords of a function that makes integers. */
export interface IntegerOptions<D extends "int64" | undefined = "int64" | undefined> extends GeneratorOption {
  /** `"int64"` gives a `BigInt64Array`. Without it, the same integers are `number`s in a `Float64Array`. */
  dtype?: D;
}

export type Floats<D extends FloatDType> = D extends "float64"
  ? Float64Array<ArrayBuffer>
  : Float32Array<ArrayBuffer>;
export type Integers<D extends "int64" | undefined> = D extends "int64"
  ? BigInt64Array<ArrayBuffer>
  : Float64Array<ArrayBuffer>;
export type FloatArray = Float32Array | Float64Array;
/** Plain arrays of numbers, two or more deep. */
export type Nested = readonly (readonly number[] | Nested)[];

export const MAX_FLOAT32 = 3.4028234663852886e38;

export function floatDType(method: string, dtype: unknown): FloatDType {
  return checkChoice(method, "dtype", dtype ?? "float32", ["float32", "float64"]);
}

export function integerDType(method: string, dtype: unknown): "int64" | "float64" {
  return dtype === undefined ? "float64" : checkChoice(method, "dtype", dtype, ["int64"]);
}

/** Makes an array of a `size` that the user gave, and returns it in its form with its data, which may hold anything. */
export function newTensor<T extends TypedArray>(
  method: string,
  size: unknown,
  dtype: DType,
): { data: T; result: unknown } {
  const shape = checkSize(method, size);
  const plan = { shape, dtype, form: formOf(shape, size) };
  const data = resultToOverwrite<T>(method, plan);
  return { data, result: present(plan, data) };
}

/** Indices in the array of their dtype, which takes over their memory. */
export function asIntegers(indices: Float64Array, dtype: "int64" | "float64"): Float64Array | BigInt64Array {
  if (dtype === "float64") return indices;
  const integers = new BigInt64Array(indices.buffer);
  for (let i = 0; i < indices.length; i++) integers[i] = BigInt(indices[i] | 0);
  return integers;
}

function checkFloats(method: string, name: string, data: unknown): FloatArray {
  const kind = typedArrayName(data);
  if (kind === "Float32Array" || kind === "Float64Array") return data as FloatArray;
  throw new TypeError(
    `${method}: ${name} must hold a Float32Array or a Float64Array, got ${kind ?? show(data)}`,
  );
}

/** The data of an array that is to be filled in place. */
export function targetOf(method: string, array: unknown): FloatArray {
  return checkFloats(method, "array", readNDArray(method, "array", array)?.data ?? array);
}

/**
 * Reads an array of floats. Plain numbers are rounded to float32, as by `torch.tensor`. It is flat if it has one
 * dimension and is no `NDArray`, and then so is a result that is made from it.
 */
export function toTensor(
  method: string,
  name: string,
  value: unknown,
): NDArray<FloatArray> & { isFlat: boolean } {
  const array = readNDArray(method, name, value);
  if (typedArrayName(array?.data ?? value)) {
    const data = checkFloats(method, name, array?.data ?? value);
    return { data, shape: array?.shape ?? [data.length], isFlat: !array };
  }
  const { data, shape } = toOperand(method, name, array ?? value);
  return { data: new Float32Array(data), shape: [...shape], isFlat: !array && shape.length === 1 };
}

export function isFloat32(data: FloatArray): data is Float32Array {
  return typedArrayName(data) === "Float32Array";
}

export function toReal(method: string, name: string, value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  throw new TypeError(`${method}: ${name} must be a number, got ${show(value)}`);
}
