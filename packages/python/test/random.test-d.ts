import * as random from "@nprand/python";
import { expectTypeOf, test } from "vitest";

test("a bigint argument gives a bigint", () => {
  expectTypeOf(random.getrandbits(8)).toEqualTypeOf<number>();
  expectTypeOf(random.getrandbits(64n)).toEqualTypeOf<bigint>();
  expectTypeOf(random.randrange(0, 9, { step: 2 })).toEqualTypeOf<number>();
  expectTypeOf(random.randrange(0, 9n)).toEqualTypeOf<bigint>();
  expectTypeOf(new random.Random(1).randint(1, 6)).toEqualTypeOf<number>();
  expectTypeOf(random.randint(1, 6n)).toEqualTypeOf<bigint>();
  expectTypeOf(random.binomialvariate(5n)).toEqualTypeOf<bigint>();
});

test("a sequence gives the type of its items", () => {
  expectTypeOf(random.choice(["a", "b"] as const)).toEqualTypeOf<"a" | "b">();
  expectTypeOf(random.choice("abc")).toEqualTypeOf<string>();
  expectTypeOf(random.choice(new BigInt64Array(1))).toEqualTypeOf<bigint>();
  expectTypeOf(random.choices([new Date()], [1], { k: 2 })).toEqualTypeOf<Date[]>();
  expectTypeOf(random.choices(random.range(3), { cumWeights: [1, 2, 3] })).toEqualTypeOf<number[]>();
  expectTypeOf(random.sample(random.range(0, 5n), 2)).toEqualTypeOf<bigint[]>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error It takes no size.
  random.random(3);
  // @ts-expect-error The count is the keyword k.
  random.choices([1, 2], 5);
  // @ts-expect-error A range cannot be changed.
  random.shuffle(random.range(3));
  // @ts-expect-error A set has no order.
  random.sample(new Set([1]), 1);
});
