/** `GpuSampler`'s values follow their laws, and are independent. */
import { defaultRng } from "@nprand/generator";
import { expect, test } from "vitest";
import { CASES, labelOf, testCase } from "../../../docs/site/gpu-check/cases.js";
import { chiSquare, fit, LEVEL } from "../../../docs/site/gpu-check/fit.js";
import { independence, METHODS, testIndependence } from "../../../docs/site/gpu-check/independence.js";
import * as laws from "../../../docs/site/gpu-check/laws.js";
import { samplerOn } from "./support/sampler.js";
import { fastest, onEachAdapter } from "./support/suite.js";

test("the test of fit passes the CPU's samplers, and fails a small error or one impossible value", () => {
  const rng = defaultRng(1);
  const normals = rng.standardNormal(2 ** 17, "float32");
  const counts = new Int32Array(rng.poisson(1e7, 2 ** 17));
  const uniforms = rng.random(2 ** 17, "float32");
  expect(fit(normals, laws.normal)).toBeGreaterThan(LEVEL);
  expect(fit(counts, laws.poisson(1e7))).toBeGreaterThan(LEVEL);
  expect(fit(uniforms, laws.uniform)).toBeGreaterThan(LEVEL);
  expect(fit(normals, laws.scaled(laws.normal, 0, 1.03))).toBeLessThan(LEVEL);
  expect(fit(counts, laws.poisson(1e7 + 120))).toBeLessThan(LEVEL);
  expect(fit(counts.with(5, -1), laws.poisson(1e7))).toBe(0);
  for (const stray of [NaN, -0.001, 1.001, Infinity])
    expect(fit(uniforms.with(5, stray), laws.uniform)).toBe(0);
});

test("the test of independence fails values of which one in twenty is copied", () => {
  const [a, b] = [1, 2].map((seed) => new Uint8Array(defaultRng(seed).integers(4, { size: 2 ** 15 })));
  expect(independence(a, b)).toBeGreaterThan(LEVEL);
  expect(
    independence(
      a,
      b.map((x, i) => (i % 20 ? x : a[i])),
    ),
  ).toBeLessThan(LEVEL);
});

onEachAdapter((device, adapter) => {
  const size = adapter === fastest ? 2 ** 18 : 2 ** 17;

  test.for(CASES.map((tested, seed) => [labelOf(tested), tested, seed] as const))(
    "%s fits",
    async ([, tested, seed]) => {
      expect(await testCase(await samplerOn(device, seed), tested, size)).toBeGreaterThan(LEVEL);
    },
  );

  test.for([
    ["poisson", [1e9]],
    ["binomial", [2 ** 31 - 1, 0.5]],
    ["geometric", [2 ** -26]],
    ["negativeBinomial", [5e8, 0.5]],
  ] as const)("%s at its widest reaches every integer, as a float32 could not", async ([method, args]) => {
    const values = await (await samplerOn(device, 1))[method](...args, 2 ** 16).read();
    const counts = new Float64Array(256);
    for (const k of values) counts[k % 256]++;
    expect(chiSquare(counts, () => 256)).toBeGreaterThan(LEVEL);
  });

  test("where a law is narrower than float32, the values are its limit", async () => {
    const sampler = await samplerOn(device, 2);
    for (const [method, args, limit] of [
      ["standardGamma", [0], 0],
      ["standardGamma", [1e-30], 0],
      ["standardGamma", [1e30], 1e30],
      ["gamma", [3, 0], 0],
      ["beta", [1e30, 1e30], 0.5],
      ["beta", [1e30, 1e-30], 1],
      ["beta", [1e-30, 1e30], 0],
      ["chisquare", [1e-30], 0],
      ["chisquare", [1e30], 1e30],
      ["weibull", [0], 0],
      ["weibull", [1e30], 1],
      ["uniform", [2, 2], 2],
      ["normal", [-3, 0], -3],
      ["lognormal", [-1e30, 1], 0],
      ["lognormal", [1e30, 1], Infinity],
      ["exponential", [0], 0],
      ["pareto", [1e-30], Infinity],
      ["power", [1e-30], 0],
      ["power", [1e30], 1],
      ["rayleigh", [0], 0],
      ["wald", [1e-15, 1e15], 1e-15],
      ["vonmises", [2, 1e30], 2],
      ["f", [1e30, 1e30], 1],
      ["f", [1e-30, 1e30], 0],
      ["f", [1e30, 1e-30], Infinity],
      ["negativeBinomial", [1e30, 1], 0],
      ["negativeBinomial", [1e-30, 0.5], 0],
      ["poisson", [0], 0],
      ["poisson", [1e-30], 0],
      ["binomial", [0, 0.5], 0],
      ["binomial", [2 ** 31 - 1, 0], 0],
      ["binomial", [2 ** 31 - 1, 1], 2 ** 31 - 1],
      ["geometric", [1], 1],
      ["integers", [-4, -3], -4],
    ] as const) {
      const values = await sampler[method](...args, 1000).read();
      const tolerance = values instanceof Float32Array && limit < Infinity ? 5e-7 * Math.abs(limit) : 0;
      const stray = values.find((x: number) => !(x === limit || Math.abs(x - limit) <= tolerance));
      expect(stray, `${method}(${args})`).toBeUndefined();
    }
  });

  test.for(METHODS)(
    "%s: neighbours, successive calls and spawned samplers are independent",
    async (method) => {
      expect(await testIndependence(await samplerOn(device, 3), method)).toBeGreaterThan(LEVEL);
    },
  );

  test.for([
    [2, 2],
    [3, 6],
    [4, 24],
    [5, 120],
  ])("permutation(%i) is uniform over its %i orders", async ([items, orders]) => {
    const sampler = await samplerOn(device, items);
    const rounds = Math.max(12 * orders, 200);
    const out = device.createBuffer({
      size: 4 * items * rounds,
      usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC,
    });
    const all = sampler.integers(1, { out });
    const encoder = device.createCommandEncoder();
    for (let i = 0; i < rounds; i++) sampler.permutation(items, { out, offset: 4 * items * i, encoder });
    device.queue.submit([encoder.finish()]);
    const values = await all.read();
    const counts = new Map<string, number>();
    for (let i = 0; i < rounds; i++) {
      const order = values.subarray(items * i, items * (i + 1)).join("");
      expect([...order].sort().join("")).toBe("01234".slice(0, items));
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect(counts.size).toBe(orders);
    expect(chiSquare([...counts.values()], () => rounds / orders)).toBeGreaterThan(LEVEL);
  });
});
