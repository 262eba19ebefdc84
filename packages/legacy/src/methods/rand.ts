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

type Length = number | bigint;
type Doubles = Float64Array<ArrayBuffer>;

/** A method that takes the dimensions of its result one by one. */
export interface ByDimensions {
  (): number;
  (d0: Length): Doubles;
  (d0: Length, d1: Length, ...more: Length[]): NDArray<Doubles>;
  (...dimensions: Length[]): number | Doubles | NDArray<Doubles>;
}

function byDimensions(name: string, bySize: Method): Method {
  function call(this: Sampler, ...args: unknown[]): unknown {
    wordsOf(name, this).checkFree(name);
    return args.length === 0 ? bySize.call(this) : bySize.call(this, sizeOf(args));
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
   * `randomSample`, with the dimensions given one by one.
   *
   * @example
   * ```ts
   * new RandomState(0).rand(2, 3).shape; // => [2, 3]
   * ```
   */
  rand: ByDimensions;
}

export const rand: Method = byDimensions("rand", randomSample);

export interface RandnMethod {
  /**
   * `standardNormal`, with the dimensions given one by one.
   *
   * @example
   * ```ts
   * new RandomState(0).randn(2); // => [1.764052345967664, 0.4001572083672233]
   * ```
   */
  randn: ByDimensions;
}

export const randn: Method = byDimensions("randn", standardNormal);
