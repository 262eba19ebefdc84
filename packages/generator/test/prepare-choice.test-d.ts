import type { NDArray } from "@nprand/core";
import { defaultRng, prepareChoice } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { expectTypeOf, test } from "vitest";

const rng = defaultRng(1);

test("a prepared choice has the result types of choice", () => {
  const loot = prepareChoice(["sword", "shield"], [70, 30]);
  expectTypeOf(loot(rng)).toEqualTypeOf<"sword" | "shield">();
  expectTypeOf(loot(new RandomState(1), 5)).toEqualTypeOf<("sword" | "shield")[]>();
  expectTypeOf(loot(rng, { size: [2, 3] })).toEqualTypeOf<NDArray<("sword" | "shield")[]>>();
  const index = prepareChoice({ a: 2, weights: Float32Array.of(1, 2) });
  expectTypeOf(index(rng)).toEqualTypeOf<number>();
  expectTypeOf(index(rng, { size: 5 })).toEqualTypeOf<Float64Array<ArrayBuffer>>();
  expectTypeOf(prepareChoice(BigInt64Array.of(1n), [1])(rng)).toEqualTypeOf<bigint>();
  // @ts-expect-error Math is no generator.
  loot(Math);
  // @ts-expect-error There is no `replace`.
  loot(rng, { replace: false });
});
