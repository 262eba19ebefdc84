/** The forms of a call, each for the type `Size` of its size: `None` for one value, and `number` for an array. */

export type None = null | undefined;
type Optional<T> = T | None;

/** The keyword `size`, which a call for one value may leave out. */
type Sized<Size> = undefined extends Size ? { size?: Size } : { size: Size };

export type NoParameters<Size> = [size: Size | Sized<Size>];

export type UniformCall<Size> =
  | [low: Optional<number>, high: Optional<number>, size: Size | Sized<Size>]
  | [low: Optional<number>, keywords: { high?: Optional<number> } & Sized<Size>]
  | [keywords: { low?: Optional<number>; high?: Optional<number> } & Sized<Size>];

export type NormalCall<Size> =
  | [loc: Optional<number>, scale: Optional<number>, size: Size | Sized<Size>]
  | [loc: Optional<number>, keywords: { scale?: Optional<number> } & Sized<Size>]
  | [keywords: { loc?: Optional<number>; scale?: Optional<number> } & Sized<Size>];

type Endpoint = { endpoint?: Optional<boolean> };

export type IntegersCall<Size> =
  | [low: number, high: Optional<number>, size: Size, dtype: None, endpoint: Optional<boolean> | Endpoint]
  | [low: number, high: Optional<number>, size: Size, keywords?: Endpoint]
  | [low: number, high: Optional<number>, keywords: Endpoint & Sized<Size>]
  | [low: number, keywords: { high?: Optional<number> } & Endpoint & Sized<Size>]
  | [keywords: { low: number; high?: Optional<number> } & Endpoint & Sized<Size>];

export type TypedArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** Items to draw from. An integer n stands for the numbers from 0 to n - 1. */
export type Population = number | readonly unknown[] | TypedArray;

type Weights = Optional<readonly number[] | TypedArray>;
type ChoiceKeywords = { replace?: Optional<boolean>; p?: Weights };

export type ChoiceCall<A, Size> =
  | [a: A, size: Size, replace?: Optional<boolean>, p?: Weights | { p?: Weights }]
  | [a: A, size: Size, keywords: ChoiceKeywords]
  | [a: A, keywords: ChoiceKeywords & Sized<Size>]
  | [keywords: { a: A } & ChoiceKeywords & Sized<Size>];

type NewTypedArray<A, Each = TypedArray> = Each extends TypedArray
  ? A extends Each
    ? ReturnType<Each["slice"]>
    : never
  : never;

/** A new array for the items of `A`. */
export type ArrayOf<A> = A extends number
  ? Float64Array<ArrayBuffer>
  : A extends readonly (infer Item)[]
    ? Item[]
    : NewTypedArray<A>;

export type ItemOf<A> = ArrayOf<A> extends ArrayLike<infer Item> ? Item : never;
