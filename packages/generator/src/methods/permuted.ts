import {
  allocateLike,
  checkAxis,
  checkMovable,
  checkWritable,
  copyInto,
  isList,
  method,
  readSequence,
  sameShape,
  showShape,
  typedArrayName,
  type AnyArray,
  type CopyOf,
  type Items,
  type Method,
  type Sequence,
} from "@nprand/core/internal";
import { shuffleLines } from "../sampling/shuffling.js";

export interface PermutedMethod {
  /**
   * Returns a copy of `x` in which each line along an axis is shuffled on its own, where `shuffle` and `permutation`
   * move whole slices.
   *
   * - `x`: a flat array, a typed array or an `NDArray`.
   * - `axis`: the axis along which the lines run. Without it all the values are shuffled as one line.
   * - `out`: an array of the same kind and shape, perhaps `x` itself, which is filled and returned.
   *
   * @returns A new array of the kind and shape of `x`, or else `out`.
   * @throws `TypeError` if `x` is a nested array or `out` of another kind, and `RangeError` for a wrong axis or shape.
   * @example
   * ```ts
   * rng.permuted({ data: [1, 2, 3, 4, 5, 6], shape: [2, 3] }, { axis: 1 }).data; // => [3, 2, 1, 4, 6, 5]
   * ```
   */
  permuted<X extends AnyArray>(
    x:
      | X
      | {
          /** The array whose lines are shuffled. */
          x: X;
          /**
           * The axis along which the lines run. Without it all the values are one line.
           */
          axis?: number | null;
          /**
           * An array of the same kind and shape, which is filled and returned.
           */
          out?: null;
        },
    options?: {
      /** The axis along which the lines run. Without it all the values are one line. */
      axis?: number | null;
      /**
       * An array of the same kind and shape, which is filled and returned.
       */
      out?: null;
    },
  ): CopyOf<X>;
  /** Shuffles each line of `x` on its own into `out`, and returns that. */
  permuted<Out extends AnyArray>(x: AnyArray, options: { axis?: number | null; out: Out }): Out;
  /** Shuffles each line of `x` on its own into `out`, and returns that. */
  permuted<Out extends AnyArray>(options: { x: AnyArray; axis?: number | null; out: Out }): Out;
}

function checkOut(given: unknown, x: Sequence): Items {
  const { data, shape } = readSequence("permuted", "out", given);
  const [kind, wanted] = [data, x.data].map((items) => typedArrayName(items) ?? "plain array");
  if (kind !== wanted) throw new TypeError(`permuted: out must hold a ${wanted} as x does, got a ${kind}`);
  if (!sameShape(shape, x.shape)) {
    throw new RangeError(
      `permuted: out must have the shape of x, ${showShape(x.shape)}, got ${showShape(shape)}`,
    );
  }
  checkWritable("permuted", "out", data);
  return data;
}

export const permuted: Method = method(
  { name: "permuted", positional: ["x"], required: 1, keywords: ["axis", "out"], result: "items" },
  (stream, [givenX, axis, out]) => {
    const x = readSequence("permuted", "x", givenX);
    const { outer, length, inner } =
      axis === undefined ? { outer: 1, length: x.data.length, inner: 1 } : checkAxis("permuted", x, axis);
    checkMovable("permuted", "x", x.data, x.data.length && length);
    if (!x.isNDArray && Array.isArray(x.data) && x.data.some(isList)) {
      throw new TypeError("permuted: x must be flat, got a nested array; pass an NDArray, { data, shape }");
    }
    const data = out === undefined ? allocateLike("permuted", x.data, x.shape, "x") : checkOut(out, x);
    stream.checkFree("permuted");
    copyInto(data, x.data);
    shuffleLines(stream, data, outer, length, inner);
    return out ?? (x.isNDArray ? { data, shape: x.shape } : data);
  },
);
