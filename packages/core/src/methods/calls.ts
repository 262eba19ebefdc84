/**
 * The type of a method's arguments, which mirrors `bind`. `config/methods/` writes each method's part.
 *
 * A method has one signature, generic in its arguments `A`. From them `Call` picks the one plain list of parameters that
 * they aim at. So the editor shows that list and completes its options, and an error is about that list alone, where
 * overloads would report each one that failed.
 *
 * Every call pays for each condition here, so choices are made by an index where they can be. An index also serves
 * where an argument's type is a type parameter, for which a condition would stay undecided.
 */
import type { ArrayOf, NDArrayLike, None } from "./types.js";

/** A method's part. */
export interface Forms {
  /** By the number of arguments, the parameters of a call that ends in keywords. */
  keyed: Record<number, unknown[]>;
  /** `"out"` if that must suit `dtype`, or else `never`. */
  suits: string;
  /** The positions of `dtype` and `out`, which lie beyond the last for a keyword. */
  dtype: number;
  out: number;
  /** The parameters before `out`, if that has a position. */
  beforeOut: unknown[] | null;
}

/** No argument is a symbol, so that stands for none. */
type LastOf<A> = A extends [...unknown[], infer Last] ? Last : symbol;

type KindOf<T> = T extends number | bigint | string | boolean | None | readonly unknown[]
  ? "plain"
  : T extends ArrayBufferView | { data: unknown } | { real: unknown }
    ? "array"
    : 0 extends 1 & T // `any`
      ? "plain"
      : T extends symbol
        ? "none"
        : "keywords";

/** The number of the arguments `A` if the last is an object of keywords, and else 0, or `"none"` if there is no last. */
export type FormOf<A extends unknown[]> = { none: "none"; plain: 0; array: 0; keywords: A["length"] }[KindOf<
  LastOf<A>
>];

/** The keywords of a call that ends in them. Any that it lacks is `undefined`. */
export type KeywordsOf<A> = LastOf<A> & Record<string, undefined>;

/** A typed array by its name alone, since the compiler would explain at length how two kinds differ in their methods. */
interface Typed<Name> {
  readonly [Symbol.toStringTag]: Name;
}

type Holding<Name> = Typed<Name> | NDArrayLike<Typed<Name>> | None;
type OutFor<D> = Holding<ArrayOf<D>[typeof Symbol.toStringTag]>;

/** Too many arguments are left for the compiler to count. */
type Keyed<N extends number, List extends unknown[], F extends Forms> = (F["keyed"] &
  Record<number, List>)[N];

/** `List`, with an `Out` among the keywords at its end. */
type EndsInKeywords<List, Out> = List extends [...infer Head, infer Options]
  ? [...Head, options: Omit<NonNullable<Options>, "out"> & { out?: Out }]
  : never;

type DTypeOf<A extends unknown[], I extends number> = "dtype" extends keyof LastOf<A>
  ? KeywordsOf<A>["dtype"]
  : A[I];

/**
 * The parameters against which the arguments `A` are checked.
 *
 * @typeParam List - Those of a call that does not end in keywords.
 */
export type Call<A extends unknown[], List extends unknown[], F extends Forms, Last = LastOf<A>> =
  | {
      none: List;
      plain: List;
      array: F["beforeOut"] extends unknown[]
        ? [A[F["out"]]] extends [OutFor<A[F["dtype"]]>]
          ? List
          : [...F["beforeOut"], out?: OutFor<A[F["dtype"]]>]
        : List;
      keywords: "out" extends keyof Last & F["suits"]
        ? [KeywordsOf<A>["out"]] extends [OutFor<DTypeOf<A, F["dtype"]>>]
          ? Keyed<A["length"], List, F>
          : EndsInKeywords<Keyed<A["length"], List, F>, OutFor<DTypeOf<A, F["dtype"]>>>
        : Keyed<A["length"], List, F>;
    }[KindOf<Last>]
  | ([Last] extends [never] ? List : never);

/** Where `A` has no length: the compiler has erased it, as for `call`, or else it is a spread that cannot be checked. */
export type Unbounded<A, List extends unknown[]> = unknown[] extends A ? List : [];
