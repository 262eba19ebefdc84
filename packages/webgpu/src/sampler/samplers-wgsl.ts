/** Which files of shaders/samplers each sampler needs. `GpuSampler`'s kernels are built from the same source. */
import { checkChoice } from "@nprand/core/internal";
import beta from "../shaders/samplers/beta.wgsl";
import binomial from "../shaders/samplers/binomial.wgsl";
import cauchy from "../shaders/samplers/cauchy.wgsl";
import chisquare from "../shaders/samplers/chisquare.wgsl";
import exponential from "../shaders/samplers/exponential.wgsl";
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
import normal from "../shaders/samplers/normal.wgsl";
import poisson from "../shaders/samplers/poisson.wgsl";
import random from "../shaders/samplers/random.wgsl";
import stream from "../shaders/samplers/stream.wgsl";
import student from "../shaders/samplers/student.wgsl";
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
  integers: [integers],
  poisson: [maths, exponential, fewEvents, manyEvents, poisson],
  binomial: [maths, exponential, fewEvents, manyEvents, binomial],
  geometric: [exponential, geometric],
};

/** The methods of `GpuSampler` that one thread can draw alone: all but `choice` and `permutation`. */
export type SamplerName = keyof typeof FILES;

/**
 * Returns the WGSL source of the named samplers and of what they need, to go after `philoxWgsl` in a shader of your own.
 * Name them all in one call. The source has no bindings, and every name in it starts with `philox`.
 *
 * ```wgsl
 * var s = philox_stream(key, thread, frame);   // vec2<u32>, u32, u32
 * let x = philox_gamma(&s, 2.0);
 * ```
 *
 * A function takes the parameters that shape its distribution, and leaves the location and the scale to you. A bad
 * parameter gives NaN, or -1 for a count.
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
