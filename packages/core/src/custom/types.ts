/**
 * The types of `defineDistribution`. An object's type does not know the order of its keys. So `parameters` gives the
 * keywords and their count, and the names that the editor shows by position are those of `draw`.
 */
import type { Size } from "../arrays.js";
import type { FormOf } from "../methods/calls.js";
import type { Drawn, Max, None, Numbers, OutOf, OutOr, Rank } from "../methods/types.js";

/** What a parameter of a distribution may be. With no bound it is any number, and with one it is never NaN. */
export interface ParameterRule {
  /** Values must be greater than this. */
  above?: number;
  /** Values must be this or greater. */
  atLeast?: number;
  /** Values must be less than this. */
  below?: number;
  /** Values must be this or less. */
  atMost?: number;
  /** Whether values must be whole numbers, below 2^53 in size. */
  integer?: boolean;
  /** The value when none is given. Every later parameter then needs one too. */
  default?: number;
}

type Rules = Record<string, ParameterRule>;
type Exact<P> = { [K in keyof P]: ParameterRule & Record<Exclude<keyof P[K], keyof ParameterRule>, never> };
type RequiredKeys<P> = { [K in keyof P]: P[K] extends { default: number } ? never : K }[keyof P];

/** Some one member of a union. */
type OneOf<U> = (U extends unknown ? (take: () => U) => void : never) extends (take: infer All) => void
  ? All extends () => infer One
    ? One
    : never
  : never;
/** The members of a union, in no certain order. */
type ListOf<U> = [U] extends [never] ? [] : [OneOf<U>, ...ListOf<Exclude<U, OneOf<U>>>];

type Each<List, T> = { [I in keyof List]: T } extends infer R extends unknown[] ? R : never;
type First<List extends unknown[], N> = List["length"] extends N
  ? List
  : List extends [...infer Earlier, unknown]
    ? First<Earlier, N>
    : [];
type After<List, Earlier> = [List, Earlier] extends [[unknown, ...infer Rest], [unknown, ...infer Others]]
  ? After<Rest, Others>
  : List;

/** A place for each parameter, with the name that `draw` gives it if `draw` takes them all. */
type Places<P, Draw> = Draw extends (rng: never, ...values: infer Named) => unknown
  ? [Named["length"], ListOf<keyof P>["length"]] extends [ListOf<keyof P>["length"], Named["length"]]
    ? Named
    : ListOf<keyof P>
  : never;

/** The parameters by position, and `size`. */
type Positional<P, Named extends unknown[], Needed extends unknown[] = ListOf<RequiredKeys<P>>> = [
  ...Each<First<Named, Needed["length"]>, Numbers>,
  ...Each<After<Named, Needed>, Numbers | None>,
  size: Size | None,
];

/** The keywords of every distribution. */
interface ResultKeywords {
  /** A length, or a shape. By default, the broadcast shape of the parameters. */
  size?: Size | None;
  /** The type of the result. */
  dtype?: "float64" | None;
  /** A `Float64Array`, or an `NDArray` that holds one, which is filled and returned. */
  out?: OutOf<"float64"> | None;
}

/** After arguments by position, the types cannot tell which parameters are left. */
type Keywords<P, Given> = { -readonly [K in keyof P]?: Numbers | None } & ResultKeywords &
  (Given extends [] ? Record<RequiredKeys<P>, Numbers> : unknown);

type WithoutKeywords<P, List extends unknown[], Needed extends unknown[] = ListOf<RequiredKeys<P>>> = [
  ...First<List, Needed["length"]>,
  ...(Partial<After<List, Needed>> extends infer Rest extends unknown[] ? Rest : never),
];

/** The one list of parameters that the arguments `A` aim at, as `Call` picks it for a built-in method. */
type Aimed<A extends unknown[], P, List extends unknown[]> = A extends [...infer Given, unknown]
  ? {
      values: WithoutKeywords<P, List>;
      keywords: [...First<List, Given["length"]>, options: Keywords<P, Given>];
    }[FormOf<A> extends 0 ? "values" : "keywords"]
  : A extends []
    ? WithoutKeywords<P, List>
    : A;

type At<O, K> = K extends keyof O ? O[K] : undefined;
type HighestRank<List> = List extends [infer X, ...infer Rest] ? Max[Rank<X>][HighestRank<Rest>] : 0;

/** The result for the arguments `Given` by position and the keywords `O`, where the parameters are `Keys`. */
type Bound<Given extends unknown[], O, Keys extends unknown[]> = OutOr<
  At<O, "out">,
  Drawn<
    "size" extends keyof O ? O["size"] : At<Given, `${Keys["length"]}`>,
    undefined,
    HighestRank<[...Given, ...{ [I in keyof Keys]: At<O, Keys[I]> }]>
  >
>;

type Result<A extends unknown[], P> = A extends [...infer Given, infer Last]
  ? FormOf<A> extends 0
    ? Bound<A, undefined, ListOf<keyof P>>
    : Bound<Given, Last, ListOf<keyof P>>
  : number;

/** What `defineDistribution` returns, for the generators `Rng`, the rules `P` and the parameters `Named` by position. */
export interface Distribution<in Rng, in out P, in out Named extends unknown[]> {
  /**
   * Draws from the distribution. Parameters are numbers or arrays that broadcast, by position or as keywords. The result
   * is a number, a `Float64Array`, or an `NDArray` for a list as `size` or for more than one dimension.
   *
   * @throws `RangeError` if a parameter breaks its rule. Whatever is thrown, the generator and `out` stay as they were.
   */
  <const A extends unknown[]>(rng: Rng, ...args: Aimed<A, P, Positional<P, Named>>): Result<A, P>;
}

/** The draws of `Generator` and `RandomState` that `draw` may use without naming the type of its `rng`. */
export interface BasicDraws {
  random(): number;
  standardNormal(): number;
  standardExponential(): number;
}

/**
 * The type of `defineDistribution`.
 *
 * @typeParam Usual - The type of `draw`'s `rng` unless it names one.
 * @typeParam Any - The generators that such a distribution takes.
 */
export interface DefineDistribution<Usual = BasicDraws, Any = Usual> {
  /**
   * Makes a distribution from a function that draws one value. It has the broadcasting, `size`, `out` and errors of a
   * built-in method, and takes a `Generator` or a `RandomState` first. With the functions of `nprand/math`, its bits are
   * the same on every engine.
   *
   * @throws `TypeError` if the declaration is not sound.
   * @example
   * ```ts
   * const levy = defineDistribution({
   *   name: "levy",
   *   parameters: { scale: { above: 0, default: 1 } },
   *   draw(rng, scale) {
   *     const z = rng.standardNormal();
   *     return scale / (z * z);
   *   },
   * });
   * levy(rng, 2); // => 21.539538818331902
   * levy(rng, [1, 2], { size: [10, 2] }).shape; // => [10, 2]
   * ```
   */
  <
    Draw extends (rng: Rng, ...values: number[]) => number,
    const P extends Rules = Record<never, never>,
    Rng = Usual,
  >(declaration: {
    /**
     * The name in error messages.
     */
    name: string;
    /**
     * Each parameter's rule, in the order in which calls and `draw` take them.
     */
    parameters?: P & Exact<P>;
    /**
     * Draws one value, from any draws of `rng`. It is called for each value in turn, with that value's parameters.
     */
    draw: Draw & ((rng: Rng, ...values: number[]) => number);
  }): Distribution<Usual extends Rng ? Any : Rng, P, Places<P, Draw>>;
}
