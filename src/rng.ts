/** The type for code that takes either class. */
import type { BitGenerator, NDArray, NumberArray, Numbers, Population, Size } from "@nprand/core";
import type { Generator, ResultOf as GeneratorResult } from "@nprand/generator";
import type { ArgumentList, ArgumentsOf, RandomState, ResultOf } from "@nprand/legacy";

/**
 * The members for which `RandomState`'s own type would not admit `Generator`'s. A second overload has the compiler compare
 * the lists of parameters alone, which it must where `Generator` takes more by position.
 */
interface Differing {
  /** Draws uniformly from [0, 1). */
  random(): number;
  random<const A extends unknown[]>(
    ...args: ArgumentsOf<A, "random", [size?: Size | null]>
  ): ResultOf<A, "random">;
  /** Draws from the normal distribution with mean 0 and variance 1. */
  standardNormal(): number;
  standardNormal<const A extends unknown[]>(
    ...args: ArgumentsOf<A, "standardNormal", [size?: Size | null]>
  ): ResultOf<A, "standardNormal">;
  /** Draws from the exponential distribution with mean 1. */
  standardExponential(): number;
  standardExponential<const A extends unknown[]>(
    ...args: ArgumentsOf<A, "standardExponential", [size?: Size | null]>
  ): ResultOf<A, "standardExponential">;
  /** Draws from the gamma distribution with scale 1. */
  standardGamma<const A extends unknown[]>(
    ...args: ArgumentsOf<A, "standardGamma", [shape: Numbers, size?: Size | null]>
  ): ResultOf<A, "standardGamma">;
  standardGamma(shape: Numbers): number | Float64Array | NDArray<Float64Array>;
  /** Draws items of `a`, or integers below it. */
  choice<const A extends unknown[]>(
    ...args: ArgumentsOf<
      A,
      "choice",
      [a: Population, size?: Size | null, replace?: boolean | null, p?: NumberArray | null]
    >
  ): ResultOf<A, "choice"> | GeneratorResult<A, "choice">;
  /** Draws how often each outcome occurs in `n` trials. */
  multinomial<const A extends unknown[]>(
    ...args: ArgumentsOf<A, "multinomial", [n: number | bigint, pvals: NumberArray, size?: Size | null]>
  ): ResultOf<A, "multinomial"> | GeneratorResult<A, "multinomial">;
  multinomial(n: number | bigint, pvals: NumberArray): Float64Array | NDArray<Float64Array>;
  /** Returns an independent copy at the same position. */
  clone(): Rng;
}

/** The other methods that the two classes share, as `RandomState` has them. A `bitGenerator`'s type is tied to its release. */
type Same = Pick<
  RandomState<BitGenerator>,
  Exclude<keyof Generator & keyof RandomState & string, keyof Differing | "bitGenerator">
>;

type Drawing = Exclude<keyof Same, "checkpoint" | "restore" | "bytes" | "permutation" | "shuffle" | "toJSON">;

/**
 * A method that draws. Its signature stands twice for the sake of other releases: the compiler cannot tell that two copies
 * of a generic signature are the same, but between overloads it compares only their plain forms.
 */
interface Overloaded<M extends Drawing, List extends unknown[]> {
  <const A extends ArgumentList<M>>(...args: ArgumentsOf<A, M, List>): ResultOf<A, M>;
  <const A extends ArgumentList<M>>(...args: ArgumentsOf<A, M, List>): ResultOf<A, M>;
}

type Common = { [M in keyof Same]: M extends Drawing ? Overloaded<M, Parameters<Same[M]>> : Same[M] };

/**
 * What `Generator` and `RandomState` share: the methods of one name, with the parameters that both take. The two give
 * different values. `integers` and `randint` are not among them; `choice(n)` draws an integer below `n` from either. A
 * generator from another release of nprand is an `Rng` too.
 *
 * @example
 * ```ts
 * const walk = (source: Rng, steps: number) => source.normal(0, 1, steps);
 * walk(rng, 1); // => [0.30471707975443135]
 * walk(new RandomState(0), 1); // => [1.764052345967664]
 * ```
 */
export interface Rng extends Differing, Common {}
