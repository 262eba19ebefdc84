import type { NDArray } from "@nprand/core";
import {
  checkCount,
  MAX_DIMENSIONS,
  wordsOf,
  type Method,
  type MethodSignature,
  type Sampler,
} from "@nprand/core/internal";
import { randomSample } from "./random-sample.js";
import { standardNormal } from "./standard-normal.js";

function byDimensions(name: string, bySize: Method): Method {
  function call(this: Sampler, ...args: unknown[]): unknown {
    wordsOf(name, this).checkFree(name);
    return args.length === 0 ? Reflect.apply(bySize, this, []) : bySize.call(this, sizeOf(args));
  }
  function sizeOf(args: unknown[]): number | number[] {
    checkCount(name, "the number of dimensions", args.length, MAX_DIMENSIONS);
    const shape = args.map((length, axis) => checkCount(name, `d${axis}`, length));
    return shape.length === 1 ? shape[0] : shape;
  }
  const sameAs = { method: bySize.signature.name, sizeFrom: "dimensions" } as const;
  const signature: MethodSignature = { name, positional: [], required: 0, result: "float64", sameAs };
  return Object.assign(call, { signature });
}

export interface RandMethod {
  /**
   * Draws from the uniform distribution on [0, 1), as `randomSample` does. In place of `size` it takes the result's
   * dimensions one by one.
   *
   * @returns A `number` for no dimensions, a `Float64Array` for one, and an `NDArray` for more.
   * @example
   * ```ts
   * new RandomState(0).rand(2, 3).shape; // => [2, 3]
   * ```
   */
  rand(): number;
  rand(d0: number | bigint): Float64Array<ArrayBuffer>;
  rand(
    d0: number | bigint,
    d1: number | bigint,
    ...more: (number | bigint)[]
  ): NDArray<Float64Array<ArrayBuffer>>;
  rand(
    ...dimensions: (number | bigint)[]
  ): number | Float64Array<ArrayBuffer> | NDArray<Float64Array<ArrayBuffer>>;
}

export const rand: Method = byDimensions("rand", randomSample);

export interface RandnMethod {
  /**
   * Draws from the normal distribution with mean 0 and variance 1, as `standardNormal` does. In place of `size` it takes
   * the result's dimensions one by one.
   *
   * @returns A `number` for no dimensions, a `Float64Array` for one, and an `NDArray` for more.
   * @example
   * ```ts
   * new RandomState(0).randn(2); // => [1.764052345967664, 0.4001572083672233]
   * ```
   */
  randn(): number;
  randn(d0: number | bigint): Float64Array<ArrayBuffer>;
  randn(
    d0: number | bigint,
    d1: number | bigint,
    ...more: (number | bigint)[]
  ): NDArray<Float64Array<ArrayBuffer>>;
  randn(
    ...dimensions: (number | bigint)[]
  ): number | Float64Array<ArrayBuffer> | NDArray<Float64Array<ArrayBuffer>>;
}

export const randn: Method = byDimensions("randn", standardNormal);
