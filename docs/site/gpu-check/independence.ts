/** Whether a method's values are independent: of their neighbours, of the next call's, and of a spawned sampler's. */
import type { GpuSampler } from "@nprand/webgpu";
import { drawCase } from "./cases.js";
import type { Sample } from "./fit.js";
import { gamma } from "./laws.js";

/** Ordinary parameters of each method that draws one number for each set of them. */
export const PARAMETERS: Record<string, number[]> = {
  random: [],
  uniform: [-2, 5],
  normal: [10, 3],
  standardNormal: [],
  lognormal: [0.5, 0.8],
  exponential: [3],
  standardExponential: [],
  gamma: [0.7, 3],
  standardGamma: [2],
  beta: [0.5, 4],
  chisquare: [3],
  standardT: [4],
  standardCauchy: [],
  laplace: [1, 2],
  logistic: [1, 2],
  gumbel: [1, 2],
  weibull: [1.5],
  integers: [-5, 2 ** 30 + 1e8],
  poisson: [30],
  binomial: [100, 0.7],
  geometric: [0.001],
  triangular: [-1, 1, 4],
  pareto: [3],
  power: [2.5],
  rayleigh: [2],
  wald: [3, 2],
  vonmises: [1, 4],
  f: [5, 20],
  negativeBinomial: [5.5, 0.25],
};

/** The same for the methods that draw vectors. */
export const VECTOR_PARAMETERS: Record<string, unknown[]> = {
  dirichlet: [[0.5, 2, 3]],
  multinomial: [100, [0.25, 0.125, 0.625]],
  multivariateNormal: [
    [1, 2, 3],
    [
      [4, 2, 0],
      [2, 3, -1],
      [0, -1, 2],
    ],
  ],
};

export const METHODS = [...Object.keys(PARAMETERS), ...Object.keys(VECTOR_PARAMETERS), "choice"];
export const SIZE = 2 ** 15;

/** Each value's quarter of the sample, as far as ties allow. */
function quarters(values: Sample): Uint8Array {
  const sorted = values.slice(0, 1000).sort();
  return Uint8Array.from(values, (x) => +(x > sorted[250]) + +(x > sorted[500]) + +(x > sorted[750]));
}

/** The p-value of a table of contingency, whose margins leave it 9 degrees of freedom. */
export function independence(a: Uint8Array, b: Uint8Array): number {
  const [rows, columns, cells] = [4, 4, 16].map((length) => new Float64Array(length));
  for (let i = 0; i < b.length; i++) {
    rows[a[i]]++;
    columns[b[i]]++;
    cells[4 * a[i] + b[i]]++;
  }
  const expected = (k: number): number => (rows[k >> 2] * columns[k & 3]) / b.length;
  const statistic = cells.reduce((sum, count, k) => sum + (count - expected(k)) ** 2 / expected(k), 0);
  return 1 - gamma(4.5)(statistic / 2);
}

/** Returns the least p-value of all the pairs, times their number. A vector stands for its first value. */
export async function testIndependence(parent: GpuSampler, method: string): Promise<number> {
  const call = {
    method,
    args: PARAMETERS[method] ?? VECTOR_PARAMETERS[method] ?? [8],
    keywords: () => (method === "choice" ? { p: [1, 2, 3, 2, 1, 2, 3, 2] } : {}),
    ofVector: (vector: Sample) => vector[0],
  };
  const children = parent.spawn(2);
  const samples = await Promise.all(
    [parent, parent, ...children].map((sampler) => drawCase(sampler, call, SIZE)),
  );
  for (const child of children) child.destroy();
  const [first, second, ofChild, ofSibling] = samples.map(quarters);
  const others = [
    ...[1, 2, 3, 4, 128].map((lag) => first.subarray(lag)),
    second,
    second.subarray(1),
    ofChild,
  ];
  const found = [...others.map((other) => independence(first, other)), independence(ofChild, ofSibling)];
  return Math.min(found.length * Math.min(...found), 1);
}
