/** `GpuSampler` never gives zeros in silence, and a call that throws leaves its stream where it was. */
import { Philox } from "@nprand/bitgen-philox";
import { defaultRng } from "@nprand/generator";
import { SeedSequence } from "@nprand/seedsequence";
import { GpuGenerator, GpuSampler } from "@nprand/webgpu";
import { expect, onTestFinished, test, vi } from "vitest";
import { deviceOf } from "./support/adapters.js";
import { CALLS, draw } from "./support/calls.js";
import { runNode } from "./support/run-node.js";
import { arrayClassOf, PARAMETERS, samplerOn, spyOn, upload } from "./support/sampler.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";

/** For each parameter, values just outside its range. NaN and the infinities are outside every real one's. */
const [REAL, SCALE, SHAPE] = [
  [-1.1e30, 1.1e30],
  [-1e-30, 1.1e30],
  [0, 9e-31, -1, 1.1e30],
];
const OUTSIDE: Record<string, number[][]> = {
  uniform: [
    [6, -1.1e30],
    [-3, 1.1e30],
  ],
  normal: [REAL, SCALE],
  lognormal: [REAL, SCALE],
  exponential: [SCALE],
  gamma: [SCALE, SCALE],
  standardGamma: [SCALE],
  beta: [SHAPE, SHAPE],
  chisquare: [SHAPE],
  standardT: [SHAPE],
  laplace: [REAL, SCALE],
  logistic: [REAL, SCALE],
  gumbel: [REAL, SCALE],
  weibull: [SCALE],
  integers: [[2 ** 31 - 1], [-5, -6]],
  poisson: [[-1e-30, 1.0001e9]],
  binomial: [
    [-1, 2 ** 31],
    [-1e-30, -0.25, 1.000001],
  ],
  geometric: [[0, -0.25, 1.4e-8, 1.000001]],
  triangular: [
    [1.5, -1.1e30],
    [-1.5, 4.5],
    [0.5, 1.1e30],
  ],
  pareto: [SHAPE],
  power: [SHAPE],
  rayleigh: [SCALE],
  wald: [
    [0, 9e-16, 1.1e15],
    [0, 9e-16, 1.1e15],
  ],
  vonmises: [[-10001, 10001], SCALE],
  f: [SHAPE, SHAPE],
  negativeBinomial: [
    [0, -1, 4e8],
    [0, -0.25, 6e-8, 1.000001],
  ],
};

onEachAdapter((device, adapter) => {
  const { STORAGE, VERTEX, COPY_SRC } = GPUBufferUsage;
  const storage = (size: number, usage = STORAGE | COPY_SRC) => device.createBuffer({ size, usage });
  const warnings = () => spyOn(process, "emitWarning").mockImplementation(() => {});

  test.for(Object.entries(OUTSIDE))(
    "%s: a bad parameter throws from JavaScript, and in a buffer spoils its own value",
    async ([method, outside]) => {
      const sampler = await samplerOn(device, 1);
      const args = PARAMETERS[method];
      for (const [k, values] of outside.entries()) {
        const Class = arrayClassOf(method, k);
        const bad = Class === Float32Array ? [...values, NaN, -NaN, Infinity, -Infinity] : values;
        for (const x of bad) {
          for (const given of [x, [args[k], x]])
            expect(() => sampler[method](...args.with(k, given as number), 2), `${x}`).toThrow(RangeError);
        }
        const drawn = await sampler[method](
          ...args.with(k, upload(device, Class.from([...bad, args[k]])) as any),
        ).read();
        const invalid = drawn instanceof Float32Array ? NaN : -1;
        expect([...drawn.subarray(0, -1)]).toEqual(bad.map(() => invalid));
        expect(drawn.at(-1)).not.toBe(invalid);
      }
    },
  );

  test("weights on the GPU that are no distribution give -1, but -0 counts as 0", async () => {
    const sampler = await samplerOn(device, 2);
    const choose = async (last: number, first = 1) => {
      const p = upload(device, new Float32Array(700).with(0, first).with(699, last));
      return [...(await sampler.choice(700, 3, { p }).read())];
    };
    for (const bad of [-1e-40, -1, NaN, Infinity]) expect(await choose(bad)).toEqual([-1, -1, -1]);
    expect(await choose(0, 0)).toEqual([-1, -1, -1]);
    expect(await choose(-0)).toEqual([0, 0, 0]);
    expect([...(await sampler.poisson(upload(device, Float32Array.of(-0))).read())]).toEqual([0]);
  });

  test.runIf(adapter === fastest).for<[string, (sampler: any, other: any) => unknown]>([
    ["RangeError: gamma: shape must be in [0, 1e+30], got -1", (s) => s.gamma(-1, 1, 3)],
    ["RangeError: poisson: lam[1] must be in [0, 1e+9], got 2000000000", (s) => s.poisson([1, 2e9])],
    ["RangeError: uniform: high must be >= low, got low 2 and high 1", (s) => s.uniform(2, 1, 3)],
    ["RangeError: integers: high must be > low, got low 3 and high 3", (s) => s.integers(3, 3, 3)],
    ["RangeError: integers: low must be in [0, 4294967295], got -1", (s) => s.integers(-1, 3, 3, "uint32")],
    ["TypeError: binomial: n must be an integer, got 1.5", (s) => s.binomial(1.5, 0.5, 3)],
    ["TypeError: normal: loc must be a number", (s) => s.normal("1", 1, 3)],
    ["TypeError: beta: b is required", (s) => s.beta(1, { size: 3 })],
    ["TypeError: normal: size is required on the GPU", (s) => s.normal(0, 1)],
    ['TypeError: normal: unknown keyword "sigma"', (s) => s.normal({ sigma: 2, size: 3 })],
    ['TypeError: random: dtype must be "float32", got "float64"', (s) => s.random(3, "float64")],
    ["RangeError: random: size must be at most 67108864 values", (s) => s.random(2 ** 26 + 1)],
    ["TypeError: random: encoder must be a GPUCommandEncoder", (s) => s.random(3, { encoder: {} })],
    [
      "TypeError: random: parameter 1 is not",
      (s) =>
        s.random(3, {
          encoder: {
            beginComputePass: () => {
              throw new TypeError("random: parameter 1 is not valid");
            },
          },
        }),
    ],
    ["RangeError: random: out must have 12 bytes", (s) => s.random(3, { out: storage(8) })],
    ["RangeError: random: out must have 3 values, got 4", (s, o) => s.random(3, { out: o.random(4) })],
    [
      "TypeError: poisson: out must hold int32, got a GpuArray of float32",
      (s, o) => s.poisson(1, { out: o.random(4) }),
    ],
    ["TypeError: random: offset needs a GPUBuffer", (s, o) => s.random({ out: o.random(4), offset: 4 })],
    [
      "TypeError: poisson: lam must hold float32, got a GpuArray of int32",
      (s, o) => s.poisson(o.poisson(1, 3)),
    ],
    ["TypeError: binomial: n must hold int32 or uint32", (s, o) => s.binomial(o.random(3), 0.5)],
    ["TypeError: poisson: lam must have GPUBufferUsage.STORAGE", (s) => s.poisson(storage(8, VERTEX))],
    [
      "RangeError: poisson: lam must have 1 value or 3, one for each drawn, got 2",
      (s) => s.poisson(storage(8), 3),
    ],
    ["RangeError: poisson: lam must have 1 value or 3", (s) => s.poisson(storage(8), { out: storage(12) })],
    ["RangeError: normal: scale must have 1 value or 2", (s, o) => s.normal(o.random(2), o.random(3))],
    ["RangeError: normal: loc must have the shape", (s, o) => s.normal(o.random([2, 3]), 1, [3, 2])],
    [
      "RangeError: normal: loc shares a buffer with out",
      (s, o) => {
        const out = storage(16);
        return s.normal(o.random(2, { out }), 1, 2, { out, offset: 8 });
      },
    ],
    [
      "Error: poisson: lam is a GpuArray that was destroyed",
      (s, o) => {
        const rates = o.random(2);
        rates.destroy();
        return s.poisson(rates);
      },
    ],
    [
      "RangeError: choice: p must have one value for each of the 3 items",
      (s) => s.choice(3, 5, { p: storage(8) }),
    ],
    ["RangeError: choice: p[1] must be finite and >= 0, got -1", (s) => s.choice(2, 5, { p: [2, -1] })],
    ["RangeError: choice: p must have a value above 0", (s) => s.choice(2, 5, { p: [0, 0] })],
    ["RangeError: choice: replace must be true", (s) => s.choice(5, 2, false)],
    ["RangeError: choice: a must be >= 1, got 0", (s) => s.choice(0, 2)],
    ["RangeError: choice: a must be at most 16777216, since", (s) => s.choice(2 ** 24 + 1, 2, { p: [1] })],
    ["RangeError: permutation: x must be at most 33554432, since", (s) => s.permutation(2 ** 25 + 1)],
    ["TypeError: permutation: x must be an integer", (s) => s.permutation([1, 2])],
    [
      'RangeError: restore: text must be a checkpoint of a GpuSampler, got one of "PCG64"',
      (s) => s.restore(defaultRng(1).checkpoint()),
    ],
    [
      "RangeError: restore: the values in text do not match",
      (s) => s.restore(s.checkpoint().replace('"calls":0', '"calls":1')),
    ],
    ["TypeError: random: stride needs out, got only the stride 4", (s) => s.random([2, 3], { stride: 4 })],
    ["TypeError: random: stride needs a size", (s) => s.random({ out: storage(32), stride: 4 })],
    [
      "TypeError: random: stride needs a GPUBuffer",
      (s, o) => s.random([1, 3], { out: o.random(4), stride: 4 }),
    ],
    [
      "RangeError: random: stride must be at least the 3 values of a row, got 2",
      (s) => s.random([2, 3], { out: storage(32), stride: 2 }),
    ],
    [
      "TypeError: random: stride must be an integer",
      (s) => s.random([2, 3], { out: storage(64), stride: 4.5 }),
    ],
    ["RangeError: random: out must have 28 bytes", (s) => s.random([2, 3], { out: storage(24), stride: 4 })],
    [
      "RangeError: dirichlet: out must have rows of 2 values",
      (s, o) => s.dirichlet([1, 1], { out: o.random([2, 3], { out: storage(32), stride: 4 }) }),
    ],
    [
      "RangeError: normal: loc must have 1 value or 9, one for each drawn, or 3 in a row, one for each column, got the shape",
      (s) => s.normal([[1], [2], [3]], 1, [3, 3]),
    ],
    [
      "RangeError: normal: loc must have no stride",
      (s, o) => s.normal(o.random(3, { out: storage(48), stride: 4 }), 1, [2, 3]),
    ],
    [
      "RangeError: uniform: high must be >= low, got low 2 and high 1",
      (s) =>
        s.uniform(
          [0, 2],
          [
            [3, 3],
            [3, 1],
          ],
          [2, 2],
        ),
    ],
    [
      "TypeError: poisson: lam is a GpuArray of another release",
      (s, o) => s.poisson({ ...o.random(3), dtype: "float32" }, {}),
    ],
    ["RangeError: triangular: right must be > left in float32", (s) => s.triangular(1, 1, 1 + 1e-9, 3)],
    ["RangeError: negativeBinomial: n is too large or p too small", (s) => s.negativeBinomial(1e9, 0.5, 3)],
    [
      "RangeError: dirichlet: alpha must have from 1 to 256 values on the GPU, got 257",
      (s) => s.dirichlet(Array(257).fill(1)),
    ],
    ["RangeError: dirichlet: alpha must be 1-dimensional", (s) => s.dirichlet([[1, 2]])],
    ["RangeError: dirichlet: alpha must have a value above 0", (s) => s.dirichlet([0, 0])],
    ["RangeError: dirichlet: alpha[1] must be 0 or at least 1e-30", (s) => s.dirichlet([1, 1e-31])],
    [
      "RangeError: dirichlet: alpha shares a buffer with out",
      (s, o, alpha = o.random(3)) => s.dirichlet(alpha, { out: alpha }),
    ],
    ["RangeError: multinomial: pvals must sum to at most 1", (s) => s.multinomial(5, [0.6, 0.6, 0])],
    ["RangeError: multinomial: pvals must have a last axis", (s) => s.multinomial(5, 1)],
    [
      "RangeError: multinomial: n must be the same for all 3 vectors",
      (s) => s.multinomial([5, 6], [0.5, 0.5], 3),
    ],
    [
      "RangeError: multinomial: pvals must be the same for all 3 vectors",
      (s) => s.multinomial(5, [[1], [1]], 3),
    ],
    [
      "RangeError: multivariateNormal: cov must have the shape [2, 2]",
      (s) => s.multivariateNormal([0, 0], [[1]]),
    ],
    [
      "TypeError: multivariateNormal: cov must be an array in JavaScript",
      (s, o) => s.multivariateNormal([0], o.random([1, 1])),
    ],
    [
      "RangeError: multivariateNormal: cov must be symmetric",
      (s) =>
        s.multivariateNormal(
          [0, 0],
          [
            [1, 0.5],
            [0, 1],
          ],
          3,
          "raise",
        ),
    ],
    [
      "RangeError: multivariateNormal: cov must be positive-definite",
      (s) =>
        s.multivariateNormal(
          [0, 0],
          [
            [1, 1],
            [1, 1],
          ],
          { method: "cholesky" },
        ),
    ],
    ["TypeError: random: this must be", (s) => s.random.call(undefined, 3)],
  ])("%s", async ([message, call]) => {
    const [sampler, other] = [await samplerOn(device, 3), await samplerOn(device, 4)];
    const before = sampler.checkpoint();
    let outcome = "no error";
    try {
      call(sampler, other);
    } catch (error) {
      outcome = String(error);
    }
    expect(outcome.slice(0, message.length)).toBe(message);
    expect(sampler.checkpoint()).toBe(before);
  });

  test("a copy is no seed", async () => {
    const sampler = await samplerOn(device, 5);
    const originals = [defaultRng(5), new Philox(5), new SeedSequence(5)];
    const copies = [
      ...originals.map((x) => structuredClone(x)),
      ...[...originals, sampler].map((x) => JSON.parse(JSON.stringify(x))),
    ];
    for (const copy of copies) await expect(GpuSampler.create(copy, { device })).rejects.toThrow(TypeError);
    expect(() => new (GpuSampler as any)(5)).toThrow("use await GpuSampler.create");
  });

  test("both classes and their results work through a Proxy that wraps as Vue's ref does", async () => {
    const reactive = (target: any): any =>
      new Proxy(target, {
        get(_, key, receiver) {
          const value = Reflect.get(target, key, receiver);
          const wraps =
            Object.prototype.toString.call(value) === "[object Object]" && Object.isExtensible(value);
          return wraps ? reactive(value) : value;
        },
      });
    const [sampler, twin] = [reactive(await samplerOn(device, 6)), await samplerOn(device, 6)];
    sampler.restore(sampler.checkpoint());
    const counts = reactive(sampler.poisson(reactive(sampler.gamma(2, 3, 5))));
    expect(await counts.read()).toEqual(await twin.poisson(twin.gamma(2, 3, 5)).read());
    expect(sampler.spawn(1)[0].checkpoint()).toBe(twin.spawn(1)[0].checkpoint());
    const gpu = reactive(await GpuGenerator.create(new Philox(42), { device }));
    expect(String(await reactive(await gpu.randomRaw(1)).read())).toBe("1587852024645073290");
    for (const made of [counts, sampler, gpu]) made.destroy();
  });

  test("a buffer that WebGPU refuses warns once, and fails every result that depends on it", async () => {
    const warn = warnings();
    const [sampler, twin] = [await samplerOn(device, 7), await samplerOn(device, 7)];
    const destroyed = storage(12);
    destroyed.destroy();
    const other = await deviceOf(adapter);
    onTestFinished(() => other.destroy());
    const mapped = device.createBuffer({ size: 12, usage: STORAGE | COPY_SRC, mappedAtCreation: true });
    for (const buffer of [destroyed, mapped, other.createBuffer({ size: 12, usage: STORAGE | COPY_SRC })]) {
      const failed = [sampler.exponential(buffer), sampler.exponential(1, { out: buffer })];
      for (const array of [...failed, sampler.poisson(sampler.gamma(2, failed[0]))]) {
        await expect(array.read()).rejects.toThrow(/^read: exponential: WebGPU refused the call: \S/);
      }
    }
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("exponential: WebGPU refused"), expect.anything()],
    ]);
    twin.restore(sampler.checkpoint());
    expectSameBits(await sampler.exponential(1, 3).read(), await twin.exponential(1, 3).read());
    expect(() => sampler.poisson(twin.random(3))).not.toThrow();
    const foreign = (await samplerOn(other, 1)).random(3);
    expect(() => sampler.poisson(foreign)).toThrow("lam must be on the sampler's device");
  });

  test("values in an encoder that did not run, or not in time, cannot be read", async () => {
    const sampler = await samplerOn(device, 8);
    const encoder = device.createCommandEncoder();
    const [rates, rewritten] = [sampler.gamma(2, 3, 5, { encoder }), sampler.random(5)];
    sampler.random({ out: rewritten, encoder });
    const tooSoon = sampler.binomial(sampler.poisson(rates), 0.5);
    for (const array of [rates, rewritten])
      await expect(array.read()).rejects.toThrow("the values were not drawn");
    device.queue.submit([encoder.finish()]);
    for (const array of [rates, rewritten]) expect(Math.min(...(await array.read()))).toBeGreaterThan(0);
    await expect(tooSoon.read()).rejects.toThrow("the values were not drawn");

    const doomed = device.createCommandEncoder();
    const [lost, out] = [sampler.random(5, { encoder: doomed }), storage(4)];
    sampler.random({ out, encoder: doomed });
    out.destroy();
    device.pushErrorScope("validation");
    device.queue.submit([doomed.finish()]);
    expect(await device.popErrorScope()).toBeInstanceOf(GPUValidationError);
    await expect(lost.read()).rejects.toThrow("the values were not drawn");
  });

  test("a lost device fails what was drawn, and later calls throw", async () => {
    const doomed = await deviceOf(adapter);
    const sampler = await samplerOn(doomed, 9);
    const earlier = sampler.random(3);
    doomed.destroy();
    await expect(earlier.read()).rejects.toThrow("read: the GPU device was lost");
    expect(() => sampler.random(3)).toThrow("random: the GPU device was lost");
    expect(JSON.parse(sampler.checkpoint()).state.calls).toBe(1);
  });

  test.runIf(process.platform === "linux" && adapter.name.includes("SwiftShader"))(
    "running out of memory",
    () => {
      const code = `
      process.removeAllListeners("warning").on("warning", ({ code }) => console.log(code));
      const sampler = await GpuSampler.create(42);
      const outcome = await sampler.random(2 ** 28 - 64).read().catch((error) => error.message.split("\\n")[0]);
      console.log(outcome, (await sampler.integers(1, 2, 1).read())[0]);`;
      expect(runNode(code, adapter.env, { limit: "-d 1000000" })).toMatch(
        /^NPRAND_GPU_FAULT\nread: random: the GPU is out of memory: .+ 1$/,
      );
    },
  );

  test("destroy frees the results, and a device that create made goes with the last of the family", async () => {
    const sampler = await GpuSampler.create(10);
    const [child] = sampler.spawn(1);
    const earlier = sampler.random(3);
    const derived = child.uniform(earlier, 1);
    sampler.destroy();
    sampler.destroy();
    expect(() => sampler.random(3)).toThrow("random: the GpuSampler was destroyed");
    await expect(earlier.read()).rejects.toThrow("read: the GpuSampler was destroyed");
    expect(() => child.poisson(earlier)).toThrow("lam is a GpuArray that was destroyed");
    expect(Math.min(...(await derived.read()))).toBeGreaterThan(0);
    child.destroy();
    expect((await sampler.device.lost).reason).toBe("destroyed");
  });

  test.runIf(adapter === fastest)(
    "without a core adapter, both classes run on one in compatibility mode",
    async () => {
      const requestAdapter = (options: any) =>
        options.featureLevel === "compatibility" ? adapter.gpu.requestAdapter(options) : null;
      vi.stubGlobal("navigator", { gpu: { requestAdapter } });
      onTestFinished(() => void vi.unstubAllGlobals());
      const [sampler, twin] = [await samplerOn(undefined as any, 11), await samplerOn(device, 11)];
      expect(sampler.device.features.has("core-features-and-limits")).toBe(false);
      const script = (s: any) =>
        [s.poisson(s.random(9)), s.choice(2, 9, { p: [1, 2] }), s.permutation(9)].map((x) => x.read());
      expect(await Promise.all(script(sampler))).toEqual(await Promise.all(script(twin)));
      const gpu = await GpuGenerator.create(new Philox(11));
      const cpu = defaultRng(new Philox(11));
      for (const call of [CALLS.standardNormal, CALLS["choice with weights"]]) {
        expectSameBits(await (await draw(gpu, call, 9)).read(), draw(cpu, call, 9));
      }
      gpu.destroy();

      vi.stubGlobal("navigator", { gpu: { requestAdapter: () => null } });
      await expect(GpuSampler.create(11)).rejects.toThrow("GpuSampler.create: WebGPU found no adapter");
    },
  );
});
