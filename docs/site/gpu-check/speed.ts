/** How fast each method fills a buffer that is kept, in nanoseconds for each value. */
import { Philox } from "@nprand/bitgen-philox";
import { GpuGenerator, GpuSampler } from "@nprand/webgpu";
import { invoke, type Call } from "./exact-calls.js";
import { barePhilox, race, writeOnly, type Task } from "./stopwatch.js";
import type { Table } from "./table.js";

export const WEIGHTS = Float64Array.from({ length: 16 }, (_, i) => (i + 1) / 136);
const COVARIANCE = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => 0.5 ** Math.abs(i - j)));

/** `GpuGenerator` is timed on those that it has too. */
export const TIMED = {
  random: ["random", {}],
  "uniform(-1, 2)": ["uniform", { low: -1, high: 2 }],
  standardNormal: ["standardNormal", {}],
  "normal(10, 3)": ["normal", { loc: 10, scale: 3 }],
  "lognormal(0, 0.5)": ["lognormal", { sigma: 0.5 }],
  standardExponential: ["standardExponential", {}],
  "exponential(3)": ["exponential", { scale: 3 }],
  "gamma(2, 3)": ["gamma", { shape: 2, scale: 3 }],
  "standardGamma(0.3)": ["standardGamma", { shape: 0.3 }],
  "beta(2, 5)": ["beta", { a: 2, b: 5 }],
  "chisquare(3)": ["chisquare", { df: 3 }],
  "standardT(4)": ["standardT", { df: 4 }],
  standardCauchy: ["standardCauchy", {}],
  laplace: ["laplace", {}],
  logistic: ["logistic", {}],
  gumbel: ["gumbel", {}],
  "weibull(1.5)": ["weibull", { a: 1.5 }],
  "triangular(-1, 1, 4)": ["triangular", { left: -1, mode: 1, right: 4 }],
  "pareto(3)": ["pareto", { a: 3 }],
  "power(2.5)": ["power", { a: 2.5 }],
  rayleigh: ["rayleigh", {}],
  "wald(3, 2)": ["wald", { mean: 3, scale: 2 }],
  "vonmises(1, 4)": ["vonmises", { mu: 1, kappa: 4 }],
  "f(5, 20)": ["f", { dfnum: 5, dfden: 20 }],
  "integers(2^32)": ["integers", { low: 2 ** 32, dtype: "uint32" }],
  "integers(1000)": ["integers", { low: 1000, dtype: "int32" }],
  "poisson(3)": ["poisson", { lam: 3 }],
  "poisson(1000)": ["poisson", { lam: 1000 }],
  "binomial(100, 0.02)": ["binomial", { n: 100, p: 0.02 }],
  "binomial(1000, 0.3)": ["binomial", { n: 1000, p: 0.3 }],
  "negativeBinomial(5, 0.25)": ["negativeBinomial", { n: 5, p: 0.25 }],
  "geometric(0.2)": ["geometric", { p: 0.2 }],
  "choice, 16 weights": ["choice", { a: 16, p: WEIGHTS }],
  permutation: ["permutation", {}],
  "multivariateNormal, 4 dimensions": ["multivariateNormal", { mean: [0, 1, 2, 3], cov: COVARIANCE }],
  "dirichlet, 4 dimensions": ["dirichlet", { alpha: [0.5, 1, 2, 3] }],
  "multinomial(100), 4 outcomes": ["multinomial", { n: 100, pvals: [0.1, 0.2, 0.3, 0.4] }],
} satisfies Record<string, Call>;

export type Label = keyof typeof TIMED;

export interface Timing {
  rounds: number;
  /** Only the rows whose labels match. */
  only?: RegExp;
  /** Another library's way to do what a row does, with so many values. */
  rival?: { name: string; tasks: Partial<Record<Label, (size: number) => unknown>> };
}

const figure = (x: number | undefined): string =>
  x === undefined ? "" : x >= 100 ? x.toFixed(0) : x.toPrecision(x < 10 ? 2 : 3);

/** The two classes, and a buffer for them to fill. */
interface Bench {
  out: GPUBuffer;
  fast(call: Call): Task;
  exact(call: Call): Task | undefined;
  destroy(): void;
}

export const OURS = { GpuSampler, GpuGenerator, Philox };

/** The classes of this build, or of another. */
export type Library = typeof OURS;

export async function setUp(device: GPUDevice, size: number, library = OURS): Promise<Bench> {
  const sampler = await library.GpuSampler.create(42, { device });
  const gpu = await library.GpuGenerator.create(new library.Philox(42), { device });
  const out = device.createBuffer({ size: 4 * size, usage: GPUBufferUsage.STORAGE });
  return {
    out,
    fast(call: Call): Task {
      return () =>
        call[0] === "permutation"
          ? sampler.permutation(size, { out })
          : invoke(sampler, call, undefined, { out });
    },
    exact([method, keywords]: Call): Task | undefined {
      const dtype = keywords.dtype ?? (method === "choice" ? "int32" : "float32");
      return method in gpu ? () => invoke(gpu, [method, keywords], size, { out, dtype }) : undefined;
    },
    destroy: () => [sampler, gpu, out].forEach((made) => made.destroy()),
  };
}

export function timeMethods(device: GPUDevice, size: number, { rounds, only = /./, rival }: Timing): Table {
  const calls = Object.entries<Call>(TIMED).filter(([label]) => only.test(label));
  async function* rows(): Table["rows"] {
    const { out, fast, exact, destroy } = await setUp(device, size);
    const scales = [writeOnly(device, out), barePhilox(device, out)];
    for (const [label, call] of calls) {
      const theirs = rival?.tasks[label as Label];
      const tasks = [...scales, fast(call), exact(call), theirs && (() => theirs(size))];
      const found = await race(
        device,
        tasks.filter((task) => task !== undefined),
        size,
        rounds,
      );
      const [written, bare, ours, exactly, other] = tasks.map((task) => task && found.shift());
      const ratio = (time: number | undefined): string => (time ? (time / ours!).toFixed(2) : "");
      yield [
        label,
        figure(ours),
        ratio(exactly),
        ratio(written),
        ratio(bare),
        ...(rival ? [ratio(other)] : []),
      ];
    }
    destroy();
  }
  return {
    title: `GpuSampler's nanoseconds for each of ${size} values, and its speed as a multiple of others'`,
    header: [
      "call",
      "nanoseconds",
      "× GpuGenerator",
      "× write only",
      "× bare Philox",
      ...(rival ? [`× ${rival.name}`] : []),
    ],
    length: calls.length,
    rows: rows(),
  };
}

const POWERS = [16, 19, 22, 25, 28];

/** Leaves out the sizes that the device cannot hold, or on which one call would take longer than `seconds`. */
export function timeSizes(device: GPUDevice, rounds: number, seconds: number): Table {
  async function* rows(): Table["rows"] {
    let slowest = 0;
    for (const power of POWERS) {
      const size = 2 ** power;
      if (4 * size > device.limits.maxBufferSize || slowest * size > seconds * 1e9) return;
      const { out, fast, exact, destroy } = await setUp(device, size);
      const calls: Call[] = [TIMED.random, TIMED.standardNormal];
      const times = await race(
        device,
        [writeOnly(device, out), ...calls.map(fast), ...calls.map((call) => exact(call)!)],
        size,
        rounds,
      );
      destroy();
      slowest = Math.max(...times);
      yield [`2^${power}`, ...times.map(figure)];
    }
  }
  return {
    title: "Nanoseconds for each value, by size",
    header: ["size", "write only", "uniform", "normal", "exact uniform", "exact normal"],
    length: POWERS.length,
    rows: rows(),
  };
}
