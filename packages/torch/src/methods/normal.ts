import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { checkNormal, fillNormal } from "../floats.js";
import {
  floatDType,
  newTensor,
  type FloatArray,
  type FloatDType,
  type FloatOptions,
  type Floats,
} from "../tensors.js";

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
  const { given, draw } = startCall(
    { name, positional: ["mean", "std", "size"], required: 3, keywords: ["dtype"] },
    args,
  );
  const parameters = checkNormal(name, given);
  const { data, result } = newTensor<FloatArray>(name, given.size, floatDType(name, given.dtype));
  draw((stream, spare) => fillNormal(name, stream, spare, data, parameters));
  return result;
}
