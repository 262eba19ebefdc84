/** The type of `sample`. TypeScript cannot apply a generic method's type to arguments, so this works from its parts. */
import type { NDArray } from "@nprand/core";
import type { ArrayOfDType, DType, FormOf, KeywordsOf, None } from "@nprand/core/internal";
import type { Generator } from "@nprand/generator";
import type { AllForms, ArgumentsOf, Lists, Methods, OptionsOf, ResultOf } from "@nprand/generator/internal";

export type MethodName = keyof Methods;

/** A new result is on shared memory if threads drew it. */
type MaybeShared<T> =
  T extends NDArray<infer Data>
    ? NDArray<MaybeShared<Data>>
    : T extends ArrayBufferView
      ? { [D in DType]: T extends ArrayOfDType[D] ? ArrayOfDType<ArrayBufferLike>[D] : never }[DType]
      : T;

/** The methods that threads may draw: those with one number for each draw, and `bytes`. */
type OnThreads =
  { [M in MethodName]: "dtype" | "out" extends keyof OptionsOf<M> ? M : never }[MethodName] | "bytes";

/** The `out` among the arguments `A`. */
type Out<A extends unknown[], M extends MethodName> =
  FormOf<A> extends 0 | "none"
    ? A[AllForms[M]["out"]]
    : KeywordsOf<A>["out"] | Extract<A[AllForms[M]["out"]], ArrayBufferView | { data: unknown }>;

type Sampled<A extends unknown[], M extends MethodName> = M extends OnThreads
  ? [Out<A, M>] extends [None]
    ? MaybeShared<ResultOf<A, M>>
    : ResultOf<A, M>
  : ResultOf<A, M>;

/** The type of a pool's `sample`. */
export interface Sample {
  <M extends MethodName, const A extends unknown[]>(
    rng: Generator,
    method: M,
    ...args: ArgumentsOf<A, M, Lists[M]>
  ): Promise<Sampled<A, M>>;
}
