/** A call of `GpuSampler` for each branch of each method, and for the ends of the ranges in which values still differ. */
import type { GpuArray, GpuSampler } from "@nprand/webgpu";
import { fit, type Sample } from "./fit.js";
import * as laws from "./laws.js";
import { VECTOR_CASES } from "./vector-cases.js";

export interface Case {
  method: string;
  args: readonly unknown[];
  keywords?: () => object;
  /** Where the method and its arguments do not make one. */
  label?: string;
  /** For a method that draws vectors: the number whose law is tested. */
  ofVector?(vector: Sample): number;
  law(): laws.Cdf;
}

/** The law of a method at each list of parameters. The GPU rounds those to float32, and so does the law. */
function each(method: string, law: (...args: number[]) => laws.Cdf, ...calls: number[][]): Case[] {
  return calls.map((args) => ({ method, args, law: () => law(...args.map(Math.fround)) }));
}

const shifted = (cdf: laws.Cdf) => (loc: number, scale: number) => laws.scaled(cdf, loc, scale);
const MOST = 2 ** 31 - 1;

function weighted(note: string, count: number, weight: (i: number) => number): Case {
  const p = (): Float32Array => Float32Array.from({ length: count }, (_, i) => weight(i));
  return {
    method: "choice",
    args: [count],
    label: `choice(${count}), ${note}`,
    keywords: () => ({ p: p() }),
    law: () => laws.tabulated(p()),
  };
}

const evenly = (low: number, high: number): laws.Cdf => laws.scaled(laws.uniform, low - 1, high - low);

export const CASES: readonly Case[] = [
  ...each("random", () => laws.uniform, []),
  ...each("uniform", (low, high) => laws.scaled(laws.uniform, low, high - low), [-2, 5], [-1e30, 1e30]),
  ...each("normal", shifted(laws.normal), [10, 3], [0, 1e-30], [-1e30, 1e30]),
  ...each("standardNormal", () => laws.normal, []),
  ...each("lognormal", laws.lognormal, [0.5, 0.8], [0, 1e-3], [0, 60]),
  ...each("exponential", (scale) => laws.scaled(laws.weibull(1), 0, scale), [3], [1e-30], [1e30]),
  ...each("standardExponential", () => laws.weibull(1), []),
  ...each(
    "gamma",
    (shape, scale) => laws.scaled(laws.gamma(shape), 0, scale),
    [2, 3],
    [0.01, 1e30],
    [5, 1e-30],
  ),
  ...each("standardGamma", laws.gamma, [1e-5], [0.01], [0.5], [0.999], [1], [30], [1e4], [1e7], [1e10]),
  ...each(
    "beta",
    laws.beta,
    [1e-30, 3e-30],
    [1e-3, 2e-3],
    [0.5, 0.5],
    [0.02, 40],
    [7, 0.3],
    [2, 5],
    [900, 300],
  ),
  ...each("beta", (a, b) => laws.scaled(laws.gamma(a), 0, 1 / b), [3, 1e30]),
  ...each("beta", (a) => laws.scaled(laws.normal, 0.5, (8 * a) ** -0.5), [1e5, 1e5]),
  ...each("chisquare", (df) => laws.scaled(laws.gamma(df / 2), 0, 2), [1e-4], [1], [7], [1e9]),
  ...each("standardT", laws.student, [1e-30], [0.01], [1], [2], [30]),
  ...each("standardT", () => laws.normal, [1e30]),
  ...each("standardCauchy", () => laws.cauchy, []),
  ...each("laplace", shifted(laws.laplace), [1, 2], [1e30, 1e30], [0, 1e-30]),
  ...each("logistic", shifted(laws.logistic), [1, 2], [1e30, 1e30], [0, 1e-30]),
  ...each("gumbel", shifted(laws.gumbel), [1, 2], [1e30, 1e30], [0, 1e-30]),
  ...each("weibull", laws.weibull, [1e-30], [0.01], [1.5], [300]),
  ...each(
    "triangular",
    laws.triangular,
    [-1, 1, 4],
    [0, 0, 1e-30],
    [-1e30, 1e30, 1e30],
    [1000, 1000.5, 1001],
  ),
  ...each("pareto", laws.pareto, [3], [0.5], [0.01], [1e30]),
  ...each("power", laws.power, [2.5], [0.01], [1], [1000]),
  ...each("rayleigh", (scale) => laws.scaled(laws.weibull(2), 0, scale * Math.SQRT2), [2], [1e-30], [1e30]),
  ...each("wald", laws.wald, [3, 2], [1, 1e-4], [1e15, 1e-15], [1e-15, 1e-15], [1e15, 1e15]),
  ...each("wald", (mean, scale) => laws.scaled(laws.normal, mean, Math.sqrt(mean ** 3 / scale)), [1, 1e7]),
  ...each("vonmises", laws.vonmises, [1, 4], [0, 0], [-2, 1e-4], [3, 0.7], [-40, 300], [1e4, 2]),
  ...each("vonmises", (mu, kappa) => laws.scaled(laws.normal, mu, kappa ** -0.5), [0, 1e7], [0, 1e30]),
  ...each("f", laws.fisher, [5, 20], [1, 1], [0.02, 7], [2, 0.05], [1e-30, 2e-30], [300, 900]),
  ...each("f", (df) => laws.scaled(laws.gamma(df / 2), 0, 2 / df), [3, 1e30], [0.5, 1e30]),
  ...[
    [1, 7],
    [-(2 ** 31), 2 ** 31],
    [-(2 ** 31), 2 ** 30],
  ].map((args): Case => ({ method: "integers", args, law: () => evenly(args[0], args[1]) })),
  {
    method: "integers",
    args: [0, 2 ** 32],
    keywords: () => ({ dtype: "uint32" }),
    law: () => evenly(0, 2 ** 32),
  },
  ...each("poisson", laws.poisson, [1e-3], [0.7], [9.99], [10], [13.7], [1000.5], [1e7], [1e9]),
  ...[
    [1, 0.5],
    [5, 0.3],
    [19, 0.5],
    [20, 0.5],
    [100, 0.93],
    [100, 0.37],
    [1e6, 0.8],
    [MOST, 1e-12],
    [MOST, 2e-9],
    [MOST, 5e-9],
    [MOST, 1e-4],
    [MOST, 0.5],
    [MOST, 1 - 1e-9],
    [MOST, 1 - 1e-8],
  ].map((args): Case => ({ method: "binomial", args, law: () => laws.binomial(args[0], args[1]) })),
  { method: "binomial", args: [1e9, [1 - 1e-7]], law: () => laws.binomial(1e9, 1 - 1e-7) },
  ...[
    [5.5, 0.25],
    [1, 0.9],
    [0.01, 0.01],
    [300, 0.6],
    [5e8, 0.5],
    [1e9, 1 - 1e-7],
    [1e16, 1 - 2 ** -50],
  ].map((args): Case => ({
    method: "negativeBinomial",
    args,
    law: () => laws.negativeBinomial(args[0], args[1]),
  })),
  ...each("negativeBinomial", (n, p) => laws.scaled(laws.gamma(n), -1, 1 / p), [2, 1e-7]),
  ...each("geometric", laws.geometric, [0.999], [0.5], [0.2], [0.004], [0.0039], [1e-6], [2 ** -26]),
  { method: "choice", args: [10], law: () => evenly(0, 10) },
  weighted("weights with zeros", 7, (i) => [0, 3, 0, 0.01, 1, 2, 0][i]),
  weighted("tiny weights", 300, (i) => 1e-44 * (i % 5)),
  weighted("one weight of 1, the rest 3e-8", 1e6, (i) => (i === 0 ? 1 : 3e-8)),
  weighted("weights up to 3e38", 1e6, (i) => 3e32 * i),
  ...VECTOR_CASES,
];

function spell(x: unknown): string {
  if (typeof x !== "number") return JSON.stringify(x);
  return Math.abs(x) >= 1e6 && x % 1e3 === 0 ? x.toExponential() : String(x);
}

export function labelOf({ method, args, label }: Case): string {
  return label ?? `${method}(${args.map(spell).join(", ")})`;
}

/** Returns `size` numbers, or fewer if each comes from a long vector. */
export async function drawCase(
  sampler: GpuSampler,
  { method, args, keywords, ofVector }: Omit<Case, "law">,
  size: number,
): Promise<Sample> {
  const methods = sampler as unknown as Record<
    string,
    (...args: unknown[]) => GpuArray<"float32", { data: Sample }>
  >;
  const width = (ofVector && args.find(Array.isArray)?.length) ?? 1;
  const draws = width > 4 ? Math.ceil((4 * size) / width) : size;
  const array = methods[method](...args, { ...keywords?.(), size: [draws] });
  const { data } = await array.read().finally(() => array.destroy());
  if (!ofVector) return data;
  return data.subarray(0, draws).map((_, i) => ofVector(data.subarray(i * width, (i + 1) * width)));
}

/** Returns the p-value of a sample of `size`. */
export async function testCase(sampler: GpuSampler, tested: Case, size: number): Promise<number> {
  return fit(await drawCase(sampler, tested, size), tested.law());
}
