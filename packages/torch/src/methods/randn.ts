import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { fillNormal } from "../floats.js";
import {
  floatDType,
  gatherSize,
  newTensor,
  type FloatArray,
  type FloatDType,
  type FloatOptions,
  type Floats,
} from "../tensors.js";

/**
 * Returns `size` standard normals. As in PyTorch, the values depend on how many are asked for: two calls do not give
 * those of one.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.randn(2); // => [0.33669036626815796, 0.12880940735340118]
 * torch.randn(1, 4, 64, 64).shape; // => [1, 4, 64, 64]
 * ```
 */
export function randn<D extends FloatDType = "float32">(size: number, options?: FloatOptions<D>): Floats<D>;
/** Returns standard normals in an `NDArray` of shape `size`. */
export function randn<D extends FloatDType = "float32">(
  size: readonly number[],
  options?: FloatOptions<D>,
): NDArray<Floats<D>>;
/** Returns standard normals in an `NDArray` with these lengths. */
export function randn(...size: [number, number, ...number[]]): NDArray<Float32Array<ArrayBuffer>>;
export function randn<D extends FloatDType = "float32">(
  ...args: [first: number, second: number, ...more: number[], options: FloatOptions<D>]
): NDArray<Floats<D>>;
export function randn<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { size: number },
): Floats<D>;
export function randn<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { size: readonly number[] },
): NDArray<Floats<D>>;
/** For lengths that are spread from a list. One gives a typed array, and several an `NDArray`. */
export function randn(...size: number[]): Float32Array<ArrayBuffer> | NDArray<Float32Array<ArrayBuffer>>;
export function randn(...args: unknown[]): unknown {
  const { given, draw } = startCall(
    { name: "randn", positional: ["size"], required: 1, keywords: ["dtype"] },
    gatherSize(args),
  );
  const { data, result } = newTensor<FloatArray>("randn", given.size, floatDType("randn", given.dtype));
  draw((stream, spare) => fillNormal("randn", stream, spare, data, { mean: 0, std: 1 }));
  return result;
}
