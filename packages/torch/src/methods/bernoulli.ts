import type { NDArray } from "@nprand/core";
import { showIndex } from "@nprand/core/internal";
import { startCall } from "../call.js";
import { fillUniform } from "../floats.js";
import {
  isFloat32,
  newTensor,
  toTensor,
  type FloatArray,
  type GeneratorOption,
  type Nested,
} from "../tensors.js";

const NAME = "bernoulli";

/**
 * Returns 1 with each probability in `p`, and else 0, in an array of `p`'s shape and type. Plain numbers are taken as
 * float32.
 *
 * @throws `RangeError` unless each is from 0 to 1.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.bernoulli([0.9, 0.5, 0.5, 0.1]); // => [1, 0, 1, 0]
 * ```
 */
export function bernoulli(
  p: Float32Array | readonly number[],
  options?: GeneratorOption,
): Float32Array<ArrayBuffer>;
export function bernoulli(p: Float64Array, options?: GeneratorOption): Float64Array<ArrayBuffer>;
export function bernoulli(
  p: NDArray<Float32Array> | Nested,
  options?: GeneratorOption,
): NDArray<Float32Array<ArrayBuffer>>;
export function bernoulli(
  p: NDArray<Float64Array>,
  options?: GeneratorOption,
): NDArray<Float64Array<ArrayBuffer>>;
export function bernoulli(p: number, options?: GeneratorOption): number;
export function bernoulli(...args: unknown[]): unknown {
  const { given, draw } = startCall({ name: NAME, positional: ["p"], required: 1 }, args);
  const { data: p, shape, isFlat } = toTensor(NAME, "p", given.p);
  for (let i = 0; i < p.length; i++) {
    if (!(p[i] >= 0 && p[i] <= 1))
      throw new RangeError(`${NAME}: p${showIndex(shape, i)} must be from 0 to 1, got ${p[i]}`);
  }
  const { data, result } = newTensor<FloatArray>(
    NAME,
    isFlat ? p.length : shape,
    isFloat32(p) ? "float32" : "float64",
  );
  draw((stream) => {
    fillUniform(NAME, stream, data);
    for (let i = 0; i < p.length; i++) data[i] = Number(data[i] < p[i]);
  });
  return typeof given.p === "object" ? result : data[0];
}
