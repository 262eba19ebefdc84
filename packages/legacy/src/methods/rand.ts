import type { NDArray } from "@nprand/core";
import {
  checkCount,
  MAX_DIMENSIONS,
  withShortcut,
  wordsOf,
  type Method,
  type MethodSignature,
  type Sampler,
} from "@nprand/core/internal";
import { quickNormal, quickUniform } from "../quick.js";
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
    if (args.length === 0) return bySize.call(this);
    checkCount(name, "the number of dimensions", args.length, MAX_DIMENSIONS);
    const shape = args.map((length, axis) => checkCount(name, `d${axis}`, length));
    return bySize.call(this, shape.length === 1 ? shape[0] : shape);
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

const uniforms = byDimensions("rand", randomSample);

export const rand: Method = withShortcut(uniforms, function (...args) {
  if (args.length > 0) return uniforms.apply(this, args);
  const x = quickUniform(this);
  return x === x ? x : +(uniforms.call(this) as number);
});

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

const normals = byDimensions("randn", standardNormal);

export const randn: Method = withShortcut(normals, function (...args) {
  if (args.length > 0) return normals.apply(this, args);
  const x = quickNormal(this);
  return x === x ? x : +(normals.call(this) as number);
});
