/** Programs that use the methods' types in less direct ways: through unions, type parameters, `any` and `call`. */
import { defaultRng, type Generator, type NDArray, type OptionsOf } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { expectTypeOf, test } from "vitest";
import type { Rng } from "../../../src/rng.js";

type Doubles = Float64Array<ArrayBuffer>;

const rng = defaultRng(42);
declare const names: string[];
declare const untyped: any;

test("a function can take either class", () => {
  const walk = (source: Rng) => source.normal(0, 1, 5);
  expectTypeOf([walk(rng), walk(new RandomState(0)), walk(new RandomState(rng.bitGenerator))]).toEqualTypeOf<
    Doubles[]
  >();
  const source: Rng = rng;
  expectTypeOf(source.random()).toEqualTypeOf<number>();
  expectTypeOf(source.standardNormal({ size: [2, 2] })).toEqualTypeOf<NDArray<Doubles>>();
  expectTypeOf(source.standardGamma(2)).toEqualTypeOf<number>();
  expectTypeOf(source.choice(names, 2, false)).toEqualTypeOf<string[]>();
  expectTypeOf(source.multinomial(5, [0.5, 0.5])).toEqualTypeOf<Doubles>();
  expectTypeOf(source.clone()).toEqualTypeOf<Rng>();
  // @ts-expect-error: only Generator has it
  source.integers(5);
  // @ts-expect-error: only Generator has float32
  source.random(5, "float32");
});

test("a union of methods that take the same can be called, and no other", () => {
  const either = rng as Generator | RandomState;
  expectTypeOf(either.gamma(2, 1, 5)).toEqualTypeOf<Doubles>();
  expectTypeOf(either.poisson(3, { size: 2 })).toEqualTypeOf<Doubles>();
  expectTypeOf(either.permutation(names)).toEqualTypeOf<string[]>();
  expectTypeOf(rng["pareto" as "pareto" | "weibull"](2, 5)).toEqualTypeOf<Doubles>();
  // @ts-expect-error: the compiler would merge the two into a signature that always gives a number
  either.normal(0, 1, 5);
});

test("an argument's type may be a type parameter", () => {
  const sized = <S extends number | number[] | undefined>(size: S) => rng.normal(0, 1, size);
  const keyed = <O extends { size: number }>(options: O) => rng.normal(options);
  const filled = <Out extends Float64Array>(out: Out) => rng.normal({ out });
  const pick = <Items extends readonly unknown[]>(items: Items) => rng.choice(items);
  expectTypeOf(sized(undefined)).toEqualTypeOf<number>();
  expectTypeOf(sized([2])).toEqualTypeOf<NDArray<Doubles>>();
  expectTypeOf(keyed({ size: 2 })).toEqualTypeOf<Doubles>();
  expectTypeOf(filled(new Float64Array(2))).toEqualTypeOf<Doubles>();
  expectTypeOf(pick(names)).toEqualTypeOf<string>();
});

test("a value of which little is known gives each result that it may", () => {
  expectTypeOf(rng.normal(untyped)).toEqualTypeOf<number | Doubles | NDArray<Doubles>>();
  expectTypeOf(rng.normal({} as Pick<OptionsOf<"normal">, "size">)).toEqualTypeOf<
    number | Doubles | NDArray<Doubles>
  >();
  expectTypeOf(rng.normal({ size: 2 } as { size: number } | { loc: number })).toEqualTypeOf<
    number | Doubles
  >();
  // @ts-expect-error: a list of unknown length may reach size
  rng.normal(...[0, 1].map(Number));
});

test("a branded number is a number", () => {
  expectTypeOf(rng.normal(0, 1, 5 as number & { brand: "count" })).toEqualTypeOf<Doubles>();
});

test("a method serves call, apply and a narrower interface", () => {
  expectTypeOf(rng.normal.call(rng, 0, 1)).toEqualTypeOf<number>();
  expectTypeOf(rng.normal.apply(rng, [0, 1])).toEqualTypeOf<number>();
  const narrow: {
    random(): number;
    choice<T>(items: T[]): T;
    integers(a: number, b: number, n: number): Doubles;
  } = rng;
  expectTypeOf(narrow.choice(names)).toEqualTypeOf<string>();
});
