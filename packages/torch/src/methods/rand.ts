import type { NDArray } from "@nprand/core";
import { startCall } from "../call.js";
import { fillUniform } from "../floats.js";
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
 * Returns `size` numbers from 0 up to but not including 1.
 *
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.rand(2); // => [0.8822692632675171, 0.9150039553642273]
 * torch.rand(2, 3).shape; // => [2, 3]
 * ```
 */
export function rand<D extends FloatDType = "float32">(size: number, options?: FloatOptions<D>): Floats<D>;
/** Returns uniforms in an `NDArray` of shape `size`. */
export function rand<D extends FloatDType = "float32">(
  size: readonly number[],
  options?: FloatOptions<D>,
): NDArray<Floats<D>>;
/** Returns uniforms in an `NDArray` with these lengths. */
export function rand(...size: [number, number, ...number[]]): NDArray<Float32Array<ArrayBuffer>>;
export function rand<D extends FloatDType = "float32">(
  ...args: [first: number, second: number, ...more: number[], options: FloatOptions<D>]
): NDArray<Floats<D>>;
export function rand<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { size: number },
): Floats<D>;
export function rand<D extends FloatDType = "float32">(
  keywords: FloatOptions<D> & { size: readonly number[] },
): NDArray<Floats<D>>;
/** For lengths that are spread from a list. One gives a typed array, and several an `NDArray`. */
export function rand(...size: number[]): Float32Array<ArrayBuffer> | NDArray<Float32Array<ArrayBuffer>>;
export function rand(...args: unknown[]): unknown {
  const { given, draw } = startCall(
    { name: "rand", positional: ["size"], required: 1, keywords: ["dtype"] },
    gatherSize(args),
  );
  const { data, result } = newTensor<FloatArray>("rand", given.size, floatDType("rand", given.dtype));
  draw((stream) => fillUniform("rand", stream, data));
  return result;
}
