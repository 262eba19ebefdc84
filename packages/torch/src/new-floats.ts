/** What `rand` and `randn` share: a size in any of PyTorch's spellings, and a dtype. */
import type { NDArray } from "@nprand/core";
import { isList, isPlainObject, type CachedNormal, type WordStream } from "@nprand/core/internal";
import { startCall } from "./call.js";
import {
  floatDType,
  newTensor,
  type FloatArray,
  type FloatDType,
  type FloatOptions,
  type Floats,
} from "./tensors.js";

/** One length gives a typed array. Several, or a list of them, give an `NDArray`. */
export interface NewFloats {
  <D extends FloatDType = "float32">(size: number, options?: FloatOptions<D>): Floats<D>;
  <D extends FloatDType = "float32">(size: readonly number[], options?: FloatOptions<D>): NDArray<Floats<D>>;
  (...size: [number, number, ...number[]]): NDArray<Floats<"float32">>;
  <D extends FloatDType = "float32">(
    ...args: [first: number, second: number, ...more: number[], options: FloatOptions<D>]
  ): NDArray<Floats<D>>;
  <D extends FloatDType = "float32">(keywords: FloatOptions<D> & { size: number }): Floats<D>;
  <D extends FloatDType = "float32">(
    keywords: FloatOptions<D> & { size: readonly number[] },
  ): NDArray<Floats<D>>;
  (...size: number[]): Floats<"float32"> | NDArray<Floats<"float32">>;
}

/** Turns the lengths of `rand(2, 3, options)` into one argument. */
function gatherSize(args: unknown[]): unknown[] {
  const count = args.length - Number(isPlainObject(args.at(-1)) || args.at(-1) === undefined);
  return count > 1 && !isList(args[0]) ? [args.slice(0, count), ...args.slice(count)] : args;
}

export function newFloats(
  name: string,
  fill: (stream: WordStream, spare: CachedNormal, data: FloatArray) => void,
): NewFloats {
  const signature = { name, positional: ["size"], required: 1, keywords: ["dtype"] };
  function call(...args: unknown[]): unknown {
    const { given, draw } = startCall(signature, gatherSize(args));
    const { data, result } = newTensor<FloatArray>(name, given.size, floatDType(name, given.dtype));
    draw((stream, spare) => fill(stream, spare, data));
    return result;
  }
  return Object.defineProperty(call, "name", { value: name }) as NewFloats;
}
