/** The types of parameters and results. They mirror `planResult`. */
import type { ArrayOfDType, DType, NDArray, TypedArray } from "../arrays.js";

/** An `NDArray`, or another library's array that is contiguous in C order. */
export interface NDArrayLike<Data = TypedArray | readonly (number | bigint)[]> {
  readonly data: Data;
  readonly shape: ArrayLike<number>;
}

export type NestedNumbers = TypedArray | readonly (number | bigint | NestedNumbers)[];
/** An array of numbers: plain and perhaps nested, typed, or an `NDArray`. */
export type NumberArray = NestedNumbers | NDArrayLike;
/** A parameter that broadcasts: a number, or an array of them in any form. */
export type Numbers = number | bigint | NumberArray;
/** Real numbers, or the two parts of complex ones. */
export type ComplexNumbers = Numbers | { real: Numbers; imag: Numbers };

type OutData<D> = ArrayOfDType<ArrayBufferLike>[D extends DType ? D : "float64"];
/** What can be given as `out` for the dtype `D`: its typed array, or an `NDArray` that holds one. */
export type OutOf<D> = OutData<D> | NDArrayLike<OutData<D>>;

export type None = null | undefined;

/** 0, 1, or 2 for more. An `NDArray` whose shape is not a tuple may have one dimension or more. */
export type Rank<T> = T extends number | bigint | None
  ? 0
  : T extends { shape: infer Shape }
    ? Shape extends readonly []
      ? 0
      : Shape extends readonly [unknown]
        ? 1
        : Shape extends readonly [unknown, unknown, ...unknown[]]
          ? 2
          : 1 | 2
    : T extends ArrayLike<number | bigint>
      ? 1
      : 2;

export type ComplexRank<T> = T extends { real: infer Real; imag: infer Imag }
  ? Max[Rank<Real>][Rank<Imag>]
  : Rank<T>;

/** `Max[A][B]` is the greater of two ranks. */
export type Max = [[0, 1, 2], [1, 1, 2], [2, 2, 2]];

export type ScalarOf<D> = D extends "int64" | "uint64" ? bigint : D extends "bool" ? boolean : number;
export type ArrayOf<D> = D extends DType ? ArrayOfDType[D] : Float64Array<ArrayBuffer>;

/**
 * A result with one number of the dtype `D` for each draw, as the size `S` says, or else as the parameters' rank `R` does.
 * `Data` is a parameter because two `NDArray<ArrayOf<D>>` would be two types, and a union would show both.
 */
export type Drawn<S, D, R, Data = ArrayOf<D>> = S extends number | bigint
  ? Data
  : S extends None
    ? R extends 0
      ? ScalarOf<D>
      : R extends 1
        ? Data
        : NDArray<Data>
    : NDArray<Data>;

/** The same with a vector for each draw, where the parameters have the rank `R` without it. */
export type DrawnRows<S, D, R> = Drawn<S extends None ? S : [], D, R extends 0 ? 1 : 2>;

/** The rank of a parameter without the axis of one draw's vector. */
export type RankOfRows<T> = [0, 0, 1][Rank<T>];

/** The `out` that was given, or else a new result. */
export type OutOr<Out, Otherwise> = Out extends None ? Otherwise : Out;
