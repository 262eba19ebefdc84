import { isList, show } from "@nprand/seedsequence/internal";
import { readNDArray } from "./arguments/ndarray.js";
import { elementCount } from "./arrays.js";

/** Plain arrays, nested to any depth. */
export type Nested<Item> = Item[] | Nested<Item>[];

/** V8 ends the process, rather than throw, when plain arrays outgrow its heap. */
const MOST_PLACES = 0x400_0000;

/**
 * NumPy's `tolist`: turns a typed array or an `NDArray` into nested plain arrays, which JSON and plotting libraries take.
 * A scalar is returned as it is.
 *
 * @throws `RangeError` for more than 2^26 values.
 * @example
 * ```ts
 * toList(rng.integers(0, 10, [2, 3])); // => [[0, 7, 6], [4, 4, 8]]
 * ```
 */
export function toList<Item>(x: {
  readonly data: ArrayLike<Item>;
  readonly shape: ArrayLike<number>;
}): Nested<Item>;
export function toList<Scalar extends number | bigint | boolean | string>(x: Scalar): Scalar;
export function toList<Item>(x: ArrayLike<Item>): Item[];
export function toList(x: unknown): unknown;
export function toList(x: unknown): unknown {
  const array = readNDArray("toList", "x", x) ?? (isList(x) && { data: x, shape: [x.length] });
  if (!array) {
    if (typeof x !== "object" || x === null) return x;
    throw new TypeError(`toList: x must be a scalar, an array or an NDArray, got ${show(x)}`);
  }
  const { data, shape } = array;
  // An empty array's leading axes may be of any length.
  const places = Math.max(...shape.map((_, axis) => elementCount(shape.slice(0, axis + 1))));
  if (places > MOST_PLACES) throw new RangeError(`toList: x must have at most 2^26 values, got ${places}`);
  let next = 0;
  const build = (axis: number): unknown =>
    axis === shape.length ? data[next++] : Array.from({ length: shape[axis] }, () => build(axis + 1));
  return build(0);
}
