/** The types of `choice`, `permutation` and `permuted`, which return the kind of array that they were given. */
import type { NDArray, TypedArray } from "../arrays.js";
import type { NDArrayLike, None, Rank } from "./types.js";

type Flat = readonly unknown[] | TypedArray;
/** A plain array of anything, a typed array, or an `NDArray` that holds either. */
export type AnyArray = Flat | NDArrayLike<Flat>;
/** An array that can be written to. */
export type Shuffleable = unknown[] | TypedArray | NDArrayLike<unknown[] | TypedArray>;
/** Items to draw from. An integer n stands for the numbers from 0 to n - 1. */
export type Population = number | bigint | AnyArray;

type NewTypedArray<X, Each = TypedArray> = Each extends TypedArray
  ? X extends Each
    ? ReturnType<Each["slice"]>
    : never
  : never;

/** A new flat array for the items of `X`. */
export type DataOf<X> = X extends number | bigint
  ? Float64Array<ArrayBuffer>
  : X extends readonly (infer Item)[]
    ? Item[]
    : X extends TypedArray
      ? NewTypedArray<X>
      : X extends { data: infer Data }
        ? DataOf<Data>
        : never;

export type ItemOf<X> = DataOf<X> extends ArrayLike<infer Item> ? Item : never;

/** A new array of the kind of `X`. */
export type CopyOf<X> = X extends NDArrayLike<Flat> ? NDArray<DataOf<X>> : DataOf<X>;

/** What the size `S` takes from the items of `X`, in one dimension. */
export type Chosen<X, S, Data = DataOf<X>> = S extends number | bigint
  ? Data
  : S extends None
    ? ItemOf<X>
    : NDArray<Data>;

/** A slice of an `NDArray` has one dimension fewer. */
type Slice<Data, Shape> = Shape extends readonly [unknown, unknown]
  ? Data
  : Shape extends readonly [unknown, unknown, ...unknown[]]
    ? NDArray<Data>
    : Data | NDArray<Data>;

/** The same where the items may be the slices along an axis. They are stacked in the shape of `size`. */
export type ChosenSlices<X, S, Data = DataOf<X>> = X extends { shape: infer Shape }
  ? | (1 extends Rank<X> ? Chosen<X, S> : never)
    | (2 extends Rank<X> ? (S extends None ? Slice<Data, Shape> : NDArray<Data>) : never)
  : Chosen<X, S>;
