import type { NDArray } from "@nprand/core";
import * as torch from "@nprand/torch";
import { expectTypeOf, test } from "vitest";

type F32 = Float32Array<ArrayBuffer>;
type F64 = Float64Array<ArrayBuffer>;
type I64 = BigInt64Array<ArrayBuffer>;

test("the size decides a result's form, and the dtype its array", () => {
  const generator = new torch.Generator().manualSeed(1);
  expectTypeOf(torch.rand(3)).toEqualTypeOf<F32>();
  expectTypeOf(torch.rand([3], { generator })).toEqualTypeOf<NDArray<F32>>();
  expectTypeOf(torch.randn(1, 4, 64, 64)).toEqualTypeOf<NDArray<F32>>();
  expectTypeOf(torch.randn(1, 4, { dtype: "float64" })).toEqualTypeOf<NDArray<F64>>();
  expectTypeOf(torch.normal(0, 1, { size: 2, dtype: "float64" })).toEqualTypeOf<F64>();
  expectTypeOf(torch.randint(10, 3)).toEqualTypeOf<F64>();
  expectTypeOf(torch.randint(1, 10n, [3], { dtype: "int64" })).toEqualTypeOf<NDArray<I64>>();
  expectTypeOf(torch.randint(1, 10, { size: [3] })).toEqualTypeOf<NDArray<F64>>();
  expectTypeOf(torch.randperm(3, { generator })).toEqualTypeOf<F64>();
  expectTypeOf(torch.bernoulli(torch.rand(2, 2))).toEqualTypeOf<NDArray<F32>>();
  expectTypeOf(torch.multinomial([1, 2], 1, { replacement: true })).toEqualTypeOf<F64>();
  expectTypeOf(torch.multinomial([[1, 2]], 1, true, { dtype: "int64" })).toEqualTypeOf<NDArray<I64>>();
  expectTypeOf(torch.uniform_(new Float64Array(2), { b: 2 })).toEqualTypeOf<F64>();
  expectTypeOf(torch.initialSeed()).toEqualTypeOf<bigint>();
});

test("with arrays, normal has the type of the first array and the form of both", () => {
  const [generator, wide] = [new torch.Generator(), new Float64Array(2)];
  expectTypeOf(torch.normal([0, 1])).toEqualTypeOf<F32>();
  expectTypeOf(torch.normal([0, 1], wide, { generator })).toEqualTypeOf<F32>();
  expectTypeOf(torch.normal(wide, 2)).toEqualTypeOf<F64>();
  expectTypeOf(torch.normal(wide, { generator })).toEqualTypeOf<F64>();
  expectTypeOf(torch.normal(0, wide)).toEqualTypeOf<F64>();
  expectTypeOf(torch.normal(0, { std: [[1]] })).toEqualTypeOf<NDArray<F32>>();
  expectTypeOf(torch.normal(wide, torch.rand(3, 2))).toEqualTypeOf<NDArray<F64>>();
  expectTypeOf(torch.normal({ mean: [[0], [1]], std: wide })).toEqualTypeOf<NDArray<F32>>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error Two numbers need a size.
  torch.normal(0, 1);
  // @ts-expect-error An array decides the size.
  torch.normal([0, 1], 1, 2);
  // @ts-expect-error There is no half precision.
  torch.rand(2, { dtype: "float16" });
  // @ts-expect-error The size is missing.
  torch.randint(10);
  // @ts-expect-error Only floats are filled.
  torch.normal_(new Int32Array(2));
});
