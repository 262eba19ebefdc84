/** For each name of `samplersWgsl` with a function of its own: a call of it, and the arguments of the method that has its law. */
export const WGSL_CALLS = {
  random: ["philox_random(&s)", []],
  standardNormal: ["philox_standard_normal(&s)", []],
  lognormal: ["philox_lognormal(&s, 0.5, 0.8)", [0.5, 0.8]],
  exponential: ["philox_exponential(&s)", [1]],
  gamma: ["philox_gamma(&s, 2.0)", [2, 1]],
  beta: ["philox_beta(&s, 0.5, 4.0)", [0.5, 4]],
  chisquare: ["philox_chisquare(&s, 3.0)", [3]],
  standardT: ["philox_standard_t(&s, 4.0)", [4]],
  standardCauchy: ["philox_standard_cauchy(&s)", []],
  laplace: ["philox_laplace(&s)", [0, 1]],
  logistic: ["philox_logistic(&s)", [0, 1]],
  gumbel: ["philox_gumbel(&s)", [0, 1]],
  weibull: ["philox_weibull(&s, 1.5)", [1.5]],
  integers: ["philox_integers(&s, 1500000000u)", [1500000000]],
  poisson: ["philox_poisson(&s, 30.0)", [30]],
  binomial: ["philox_binomial(&s, 100, 0.75)", [100, 0.75]],
  geometric: ["philox_geometric(&s, 0.001)", [0.001]],
  triangular: ["philox_triangular(&s, -1.0, 1.0, 4.0)", [-1, 1, 4]],
  pareto: ["philox_pareto(&s, 3.0)", [3]],
  power: ["philox_power(&s, 2.5)", [2.5]],
  rayleigh: ["philox_rayleigh(&s)", [1]],
  wald: ["philox_wald(&s, 3.0, 2.0)", [3, 2]],
  vonmises: ["philox_vonmises(&s, 0.0, 4.0)", [0, 4]],
  f: ["philox_f(&s, 5.0, 20.0)", [5, 20]],
  negativeBinomial: ["philox_negative_binomial(&s, 5.5, 0.25)", [5.5, 0.25]],
} as const;

/** A shader that makes all of those calls. They have constant arguments, which a compiler may fold and then refuse. */
export const CALLING_ALL = `
  @group(0) @binding(0) var<storage, read_write> results: array<u32>;
  @compute @workgroup_size(1)
  fn main() {
    var s = philox_stream(vec2(1u, 2u), 3u, 4u);
    ${Object.values(WGSL_CALLS)
      .map(([call], i) => `results[${i}] = bitcast<u32>(${call});`)
      .join("\n")}
  }`;
