import type { NDArray } from "@nprand/core";
import { GpuSampler, samplersWgsl, type GpuArray, type GpuGenerator } from "@nprand/webgpu";
import { expectTypeOf, test } from "vitest";

declare const sampler: GpuSampler;
declare const gpu: GpuGenerator;
declare const out: GPUBuffer;
declare const encoder: GPUCommandEncoder;

test("a sampler's result follows from the method, dtype and size", async () => {
  expectTypeOf(await GpuSampler.create(42, { device: gpu.device })).toEqualTypeOf<GpuSampler>();
  const rates = sampler.gamma(2, 3, 1e7);
  expectTypeOf(rates).toEqualTypeOf<GpuArray<"float32">>();
  expectTypeOf(sampler.poisson(rates)).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(sampler.normal(0, 1, { out, encoder })).toEqualTypeOf<GpuArray<"float32">>();
  expectTypeOf(sampler.normal(rates, [1, 2], { out: rates })).toEqualTypeOf<GpuArray<"float32">>();
  expectTypeOf(sampler.binomial(out, { p: sampler.random([2, 3]) })).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(sampler.integers(1, 7, 3)).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(sampler.integers(7, { size: 3, dtype: "uint32" })).toEqualTypeOf<GpuArray<"uint32">>();
  expectTypeOf(sampler.choice(3, 9, { p: rates })).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(sampler.permutation(3, { encoder })).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(await sampler.beta({ a: 1, b: 2, size: [2, 3] }).read()).toEqualTypeOf<
    NDArray<Float32Array<ArrayBuffer>>
  >();
  expectTypeOf(sampler.spawn(2)).toEqualTypeOf<GpuSampler[]>();
});

test("vectors read as an NDArray if the call had a size", async () => {
  type Table = NDArray<Float32Array<ArrayBuffer>>;
  const shares = sampler.dirichlet([1, 2], 5);
  expectTypeOf(shares).toEqualTypeOf<GpuArray<"float32", Table>>();
  expectTypeOf(sampler.multinomial(9, shares)).toEqualTypeOf<GpuArray<"int32">>();
  expectTypeOf(sampler.multivariateNormal([0], [[1]], { out, stride: 4 })).toEqualTypeOf<
    GpuArray<"float32">
  >();
  expectTypeOf(await sampler.multivariateNormal([0], [[1]], [2, 3], "raise").read()).toEqualTypeOf<Table>();
  // @ts-expect-error The covariance cannot lie on the GPU.
  sampler.multivariateNormal([0], out);
});

test("a wrong call does not compile", () => {
  // @ts-expect-error A mean is a float32.
  sampler.poisson(sampler.poisson(1, 3), 3);
  // @ts-expect-error The counts are int32.
  sampler.poisson(1, { out: sampler.random(3) });
  // @ts-expect-error There is no b.
  sampler.beta(1, { size: 3 });
  // @ts-expect-error There are no doubles.
  sampler.random(3, "float64");
  // @ts-expect-error There is no such keyword.
  sampler.choice(3, 9, { weights: [1, 2, 3] });
  // @ts-expect-error There is no such sampler.
  samplersWgsl("zipf");
});

test("a generator takes its arguments in every split between positions and keywords", async () => {
  const dtype = "float32";
  type Floats = GpuArray<"float32">;
  type Table = GpuArray<"float32", NDArray<Float32Array<ArrayBuffer>>>;
  expectTypeOf(await gpu.normal(1, { scale: 2, size: 3, dtype })).toEqualTypeOf<Floats>();
  expectTypeOf(await gpu.normal(null, undefined, { size: [3], dtype, out: null })).toEqualTypeOf<Table>();
  expectTypeOf(await gpu.normal(1n, 2, null, { dtype, out })).toEqualTypeOf<Floats>();
  expectTypeOf(await gpu.standardExponential([2, 3] as const, dtype, "inv", { out })).toEqualTypeOf<Table>();
  expectTypeOf(await gpu.random(3 as number | number[], dtype)).toEqualTypeOf<Floats | Table>();
  expectTypeOf(await gpu.random(3, null)).toEqualTypeOf<GpuArray<"float64">>();
  expectTypeOf(await gpu.random(undefined, undefined, { out })).toEqualTypeOf<GpuArray<"float64">>();
  expectTypeOf(await gpu.integers(6, null, 3, "uint32", true)).toEqualTypeOf<GpuArray<"uint32">>();
  expectTypeOf(await gpu.choice(3, 9, { p: [0.5, 0.5, 0], dtype: "uint32" })).toEqualTypeOf<
    GpuArray<"uint32">
  >();
});
