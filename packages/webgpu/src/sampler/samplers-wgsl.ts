/** Which files of shaders/samplers each sampler needs. `GpuSampler`'s kernels are built from the same source. */
import { checkChoice } from "@nprand/core/internal";
import beta from "../shaders/samplers/beta.wgsl";
import binomial from "../shaders/samplers/binomial.wgsl";
import cauchy from "../shaders/samplers/cauchy.wgsl";
import chisquare from "../shaders/samplers/chisquare.wgsl";
import exponential from "../shaders/samplers/exponential.wgsl";
import f from "../shaders/samplers/f.wgsl";
import fewEvents from "../shaders/samplers/few-events.wgsl";
import gamma from "../shaders/samplers/gamma.wgsl";
import geometric from "../shaders/samplers/geometric.wgsl";
import gumbel from "../shaders/samplers/gumbel.wgsl";
import integers from "../shaders/samplers/integers.wgsl";
import laplace from "../shaders/samplers/laplace.wgsl";
import logistic from "../shaders/samplers/logistic.wgsl";
import lognormal from "../shaders/samplers/lognormal.wgsl";
import manyEvents from "../shaders/samplers/many-events.wgsl";
import maths from "../shaders/samplers/maths.wgsl";
import negativeBinomial from "../shaders/samplers/negative-binomial.wgsl";
import normal from "../shaders/samplers/normal.wgsl";
import pareto from "../shaders/samplers/pareto.wgsl";
import poisson from "../shaders/samplers/poisson.wgsl";
import power from "../shaders/samplers/power.wgsl";
import random from "../shaders/samplers/random.wgsl";
import rayleigh from "../shaders/samplers/rayleigh.wgsl";
import stream from "../shaders/samplers/stream.wgsl";
import student from "../shaders/samplers/student.wgsl";
import triangular from "../shaders/samplers/triangular.wgsl";
import vonmises from "../shaders/samplers/vonmises.wgsl";
import wald from "../shaders/samplers/wald.wgsl";
import weibull from "../shaders/samplers/weibull.wgsl";

const FILES = {
  random: [random],
  uniform: [random],
  normal: [maths, normal],
  standardNormal: [maths, normal],
  lognormal: [maths, normal, lognormal],
  exponential: [exponential],
  standardExponential: [exponential],
  gamma: [maths, exponential, normal, gamma],
  standardGamma: [maths, exponential, normal, gamma],
  beta: [maths, exponential, normal, gamma, beta],
  chisquare: [maths, exponential, normal, gamma, chisquare],
  standardT: [maths, exponential, normal, gamma, student],
  standardCauchy: [maths, cauchy],
  laplace: [exponential, laplace],
  logistic: [logistic],
  gumbel: [exponential, gumbel],
  weibull: [maths, exponential, weibull],
  triangular: [triangular],
  pareto: [maths, exponential, pareto],
  power: [maths, exponential, power],
  rayleigh: [exponential, rayleigh],
  wald: [maths, normal, wald],
  vonmises: [maths, exponential, cauchy, vonmises],
  f: [maths, exponential, normal, gamma, f],
  integers: [integers],
  poisson: [maths, exponential, fewEvents, manyEvents, poisson],
  binomial: [maths, exponential, fewEvents, manyEvents, binomial],
  negativeBinomial: [maths, exponential, normal, gamma, fewEvents, manyEvents, poisson, negativeBinomial],
  geometric: [exponential, geometric],
};

/** The methods of `GpuSampler` whose draw is one number, but for `choice` and `permutation`. */
export type SamplerName = keyof typeof FILES;

/**
 * Returns the WGSL source of the named samplers and of what they need, to go after `philoxWgsl` in a shader of your own.
 * Call it once for a shader, with all the names, since two results define the same functions. The source has no bindings, and every name in it starts with `philox`.
 *
 * ```wgsl
 * var s = philox_stream(key, thread, frame);   // vec2<u32>, u32, u32
 * let x = philox_gamma(&s, 2.0);
 * ```
 *
 * A function takes the parameters that shape its distribution, and leaves the location and the scale to you. A bad
 * parameter gives -1 for a count. For a float it gives the bits of NaN, which WGSL lets a GPU turn into any value.
 *
 * @example
 * ```ts tested-by=packages/webgpu/test/docs.test.ts
 * const code = `${philoxWgsl}${samplersWgsl("gamma", "poisson")}
 *   fn claims(key: vec2<u32>, customer: u32, year: u32) -> i32 {
 *     var s = philox_stream(key, customer, year);
 *     let rate = 0.1 * philox_gamma(&s, 2.0);
 *     return philox_poisson(&s, rate);
 *   }`;
 * (await sampler.device.createShaderModule({ code }).getCompilationInfo()).messages.length; // => 0
 * ```
 */
export function samplersWgsl(...names: SamplerName[]): string {
  const known = Object.keys(FILES) as SamplerName[];
  const files = names.flatMap((name) => FILES[checkChoice("samplersWgsl", "name", name, known)]);
  return ["", stream, ...new Set(files)].join("\n");
}
