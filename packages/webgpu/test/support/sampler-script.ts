/** `GpuSampler`'s pinned stream, and a script that draws it on another host. */
import { expect } from "vitest";
import { PARAMETERS, VECTOR_PARAMETERS } from "./sampler.js";
import { CALLING_ALL, WGSL_CALLS } from "./wgsl-calls.js";

/** The first values of each method for the seed 42 and `PARAMETERS`. Each was taken once its law had passed the tests. */
const PINNED: Record<string, number[]> = {
  random: [0.1574301, 0.06771606, 0.05726236, 0.6827984, 0.5736744],
  uniform: [-0.8979893, -1.525988, -1.599164, 2.779589, 2.015721],
  normal: [3.250185, 8.295956, 12.61009, 10.23541, 14.1782],
  standardNormal: [-2.249938, -0.5680148, 0.8700308, 0.07846892, 1.392735],
  lognormal: [0.2725452, 1.046643, 3.306944, 1.755538, 5.023806],
  exponential: [0.5138959, 0.2103535, 0.1769019, 3.444654, 2.557656],
  standardExponential: [0.1712986, 0.07011782, 0.05896731, 1.148218, 0.8525521],
  gamma: [1.070284, 0.7621432, 0.5658553, 1.325592, 4.669604],
  standardGamma: [2.856227, 4.188753, 2.075263, 1.24171, 3.273678],
  beta: [0.04770668, 0.04439291, 0.03838088, 0.2196592, 0.2967055],
  chisquare: [4.396134, 6.820392, 3.026957, 1.635535, 5.14561],
  standardT: [-1.882735, 2.802272, 0.5963597, -1.268389, 1.389819],
  standardCauchy: [0.2524579, 0.1067711, 0.09019097, -1.838087, -0.7917181],
  laplace: [1.342597, 1.140236, 1.117935, -1.296436, 2.705104],
  logistic: [-2.35495, -4.244627, -4.602287, 2.533325, 1.593718],
  gumbel: [4.528694, 6.315156, 6.661544, 0.7235774, 1.319042],
  weibull: [0.308439, 0.1700405, 0.1514982, 1.096519, 0.8991123],
  integers: [184782313, 79481188, 693896103, 831876319, 892671309],
  poisson: [39, 34, 33, 27, 26],
  binomial: [62, 67, 67, 73, 74],
  geometric: [172, 71, 59, 1147, 855],
  triangular: [0.2547116, -0.1771022, -0.2432806, 1.818711, 1.471189],
  pareto: [0.0587612, 0.02364789, 0.01985022, 0.4662961, 0.3286775],
  power: [0.4773481, 0.3406252, 0.3185282, 0.858454, 0.8006934],
  rayleigh: [1.170636, 0.748961, 0.6868322, 3.030799, 2.611593],
  wald: [28.46381, 0.6387535, 4.290351, 1.932625, 9.334607],
  vonmises: [1.045, 0.6099311, 0.4286348, 0.3285073, 0.5019243],
  f: [1.655405, 3.189943, 1.710311, 1.484333, 2.006497],
  negativeBinomial: [20, 38, 20, 15, 25],
  dirichlet: [0.03388661, 0.2742274, 0.6918859, 0.01945277, 0.1210512, 0.859496],
  multinomial: [32, 10, 58, 28, 18, 54],
  multivariateNormal: [-3.499877, 1.217274, 2.196706, 3.785469, 3.518583, 1.440613],
  permutation: [0, 3, 2, 4, 1],
  choice: [1, 4, 2, 4, 4],
};

/** Integers are exact, and a float's last bits vary by GPU. */
export function expectPinnedStart(method: string, values: ArrayLike<number>): void {
  for (const [i, x] of PINNED[method].entries()) {
    const tolerance = Number.isInteger(x) ? 0 : 2e-5 * Math.abs(x);
    expect(Math.abs(values[i] - x), `${method}, value ${i}`).toBeLessThanOrEqual(tolerance);
  }
}

/** The source of a function of the package's exports, whose result is for `expectPinned`. */
export const SAMPLER_SCRIPT = `async ({ GpuSampler, philoxWgsl, samplersWgsl }) => {
  const sampler = await GpuSampler.create(42);
  const start = sampler.checkpoint();
  const drawn = {};
  const others = { permutation: [], choice: [5, { size: 5, p: [1, 2, 3, 4, 5] }] };
  for (const [method, args] of Object.entries({ ...${JSON.stringify({ ...PARAMETERS, ...VECTOR_PARAMETERS })}, ...others })) {
    sampler.restore(start);
    const values = await sampler[method](...args, ...(method === "choice" ? [] : [5])).read();
    drawn[method] = [...(values.data ?? values)];
  }
  const code = philoxWgsl + samplersWgsl(...${JSON.stringify(Object.keys(WGSL_CALLS))}) + ${JSON.stringify(CALLING_ALL)};
  const module = sampler.device.createShaderModule({ code });
  await sampler.device.createComputePipelineAsync({ layout: "auto", compute: { module } });
  sampler.destroy();
  return drawn;
}`;

export function expectPinned(drawn: Record<string, number[]>): void {
  expect(Object.keys(drawn)).toEqual(Object.keys(PINNED));
  for (const [method, values] of Object.entries(drawn)) expectPinnedStart(method, values);
}
