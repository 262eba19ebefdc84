import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { checkNormal, fillNormal } from "../floats.js";
import { normalOfArrays } from "../normal-of-arrays.js";
import {
  floatDType,
  newTensor,
  type FloatArray,
  type FloatDType,
  type FloatOptions,
  type Floats,
  type GeneratorOption,
  type Nested,
} from "../tensors.js";

type Flat = FloatArray | readonly number[];
type Tensor = Flat | NDArray<FloatArray> | Nested;
type DataOf<T> = Floats<T extends Float64Array | NDArray<Float64Array> ? "float64" : "float32">;
/** It has the float type of `First`, and is an `NDArray` if either is one or is nested. */
type ResultFor<First, Second> = First extends Flat
  ? Second extends Flat | number
    ? DataOf<First>
    : NDArray<DataOf<First>>
  : NDArray<DataOf<First>>;

/**
 * Returns `size` normals of mean `mean` and standard deviation `std`.
 *
 * @throws `RangeError` if `std` is negative or NaN.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.normal(10, 2, 2); // => [10.673380851745605, 10.25761890411377]
 * ```
 */
export function normal<D extends FloatDType = "float32">(
  mean: number,
  std: number,
  size: number,
  options?: FloatOptions<D>,
): Floats<D>;
/** Returns normals of mean `mean` and standard deviation `std`, in an `NDArray` of shape `size`. */
export function normal<D extends FloatDType = "float32">(
  mean: number,
  std: number,
  size: readonly number[],
  options?: FloatOptions<D>,
): NDArray<Floats<D>>;
/**
 * Returns a normal for each item of `mean` and `std` (1), which broadcast together. The result has the float type of
 * `mean`, and plain numbers are taken as float32. It is an `NDArray` if either is an `NDArray` or a nested array.
 *
 * @throws `RangeError` if an item of `std` is negative or NaN, or if the shapes do not broadcast.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.normal([0, 10], [1, 2]); // => [0.33669036626815796, 10.25761890411377]
 * ```
 */
export function normal<M extends Tensor, S extends Tensor | number = number>(
  mean: M,
  std?: S,
  options?: GeneratorOption,
): ResultFor<M, S>;
/** Returns a normal of mean `mean` for each item of `std`, in an array of `std`'s shape and type. */
export function normal<S extends Tensor>(
  mean: number,
  std: S,
  options?: GeneratorOption,
): ResultFor<S, number>;
export function normal<M extends Tensor, S extends Tensor | number = number>(
  ...args:
    [mean: M, options: GeneratorOption & { std?: S }] | [keywords: GeneratorOption & { mean: M; std?: S }]
): ResultFor<M, S>;
export function normal<S extends Tensor>(
  ...args:
    | [mean: number, options: GeneratorOption & { std: S }]
    | [keywords: GeneratorOption & { mean: number; std: S }]
): ResultFor<S, number>;
export function normal<D extends FloatDType = "float32">(
  mean: number,
  std: number,
  options: FloatOptions<D> & { size: number },
): Floats<D>;
export function normal<D extends FloatDType = "float32">(
  mean: number,
  std: number,
  options: FloatOptions<D> & { size: readonly number[] },
): NDArray<Floats<D>>;
export function normal<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { mean: number; std: number; size: number },
): Floats<D>;
export function normal<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { mean: number; std: number; size: readonly number[] },
): NDArray<Floats<D>>;
export function normal(...args: unknown[]): unknown {
  const name = "normal";
  const call = startCall(
    { name, positional: ["mean", "std", "size"], required: 1, keywords: ["dtype"] },
    args,
  );
  const { given, draw } = call;
  if (typeof given.mean === "object" || typeof given.std === "object") return normalOfArrays(call);
  for (const key of ["std", "size"]) {
    if (given[key] === undefined)
      throw new TypeError(`${name}: ${key} is required, unless mean or std is an array`);
  }
  const parameters = checkNormal(name, given);
  const { data, result } = newTensor<FloatArray>(name, given.size, floatDType(name, given.dtype));
  draw((stream, spare) => fillNormal(name, stream, spare, data, parameters));
  return result;
}
