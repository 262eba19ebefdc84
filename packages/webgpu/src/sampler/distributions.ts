/** What `GpuSampler` adds to `Generator`'s declaration of each distribution: its formula, and float32's limits. */
import type { Formula } from "./kernels.js";
import type { SamplerName } from "./samplers-wgsl.js";

export interface Distribution extends Formula {
  /** For each parameter in order, its least and greatest value where they are narrower than `Generator`'s and ±1e30. */
  ranges?: readonly (readonly [least: number, greatest: number] | undefined)[];
  /** Says what is wrong with the parameters of one draw together. One that lies on the GPU is NaN here. */
  refuse?(a: number, b: number, c: number): string | undefined;
  /** The last parameter is a probability. From JavaScript, one above this goes as p - 1, for `philox_chances`. */
  complementAbove?: number;
}

/** Products and quotients of parameters this far inside float32's range stay in it. */
export const LARGEST = 1e30;
const POSITIVE = [1e-30, LARGEST] as const;
const MODERATE = [1e-15, 1e15] as const;

function refuseTriangle(left: number, mode: number, right: number): string | undefined {
  if (left > mode) return `mode must be >= left, got left ${left} and mode ${mode}`;
  if (mode > right) return `mode must be <= right, got mode ${mode} and right ${right}`;
  return Math.fround(left) >= Math.fround(right)
    ? `right must be > left in float32, got left ${left} and right ${right}`
    : undefined;
}

export const DISTRIBUTIONS: Readonly<Record<Exclude<SamplerName, "integers">, Distribution>> = {
  random: { from: "word", value: "philox_uniform(word)" },
  uniform: {
    from: "word",
    value:
      "philox_nan_unless(philox_rank(a) <= philox_rank(b), bitcast<u32>(philox_uniform_between(word, a, b)))",
    refuse: (low, high) => (low > high ? `high must be >= low, got low ${low} and high ${high}` : undefined),
  },
  normal: { from: "normal", value: "a + b * normal" },
  standardNormal: { from: "normal", value: "normal" },
  lognormal: { from: "normal", value: "philox_exp_bits(a + b * normal)" },
  exponential: { from: "word", value: "a * philox_exponential_of(word)" },
  standardExponential: { from: "word", value: "philox_exponential_of(word)" },
  gamma: { from: "stream", value: "philox_gamma_bits(s, a, b)" },
  standardGamma: { from: "stream", value: "philox_gamma_bits(s, a, 1.0)" },
  beta: { from: "stream", value: "philox_beta_bits(s, a, b)", ranges: [POSITIVE, POSITIVE] },
  chisquare: { from: "stream", value: "philox_gamma_bits(s, 0.5 * a, 2.0)", ranges: [POSITIVE] },
  standardT: { from: "stream", value: "philox_standard_t_bits(s, a)", ranges: [POSITIVE] },
  standardCauchy: { from: "word", value: "philox_cauchy_of(word)" },
  laplace: { from: "word", value: "a + b * philox_laplace_of(word)" },
  logistic: { from: "word", value: "a + b * philox_logistic_of(word)" },
  gumbel: { from: "word", value: "a + b * philox_gumbel_of(word)" },
  weibull: { from: "word", value: "philox_weibull_bits(word, a)" },
  triangular: { from: "word", value: "philox_triangular_bits(word, a, b, c)", refuse: refuseTriangle },
  pareto: { from: "word", value: "philox_pareto_bits(word, a)", ranges: [POSITIVE] },
  power: { from: "word", value: "philox_power_of(word, a)", ranges: [POSITIVE] },
  rayleigh: { from: "word", value: "a * philox_rayleigh_of(word)" },
  wald: { from: "stream", value: "philox_wald_of(philox_block(s), a, b)", ranges: [MODERATE, MODERATE] },
  vonmises: { from: "stream", value: "philox_vonmises_bits(s, a, b)", ranges: [[-1e4, 1e4]] },
  f: { from: "stream", value: "philox_f_bits(s, a, b)", ranges: [POSITIVE, POSITIVE] },
  poisson: { from: "stream", value: "philox_poisson(s, a)", discrete: true, ranges: [[0, 1e9]] },
  binomial: {
    from: "stream",
    value: "philox_binomial_given(s, a, philox_chances(b))",
    discrete: true,
    types: ["i32"],
    ranges: [[0, 0x7fffffff]],
    complementAbove: 0.999,
  },
  negativeBinomial: {
    from: "stream",
    value: "philox_negative_binomial_given(s, a, philox_chances(b))",
    discrete: true,
    ranges: [POSITIVE, [1e-8, 1]],
    complementAbove: 0.5,
    refuse: (n, p) =>
      ((1 - p) / p) * (n + 10 * Math.sqrt(n) + 35) > 1e9
        ? `n is too large or p too small for a count below 1e9, got n ${n} and p ${p}`
        : undefined,
  },
  geometric: {
    from: "word",
    value: "philox_geometric_of(word, s, philox_chances(a))",
    shortcut: {
      value: "philox_groups_failed(word, philox_chances(a), 1u) + 1u",
      sure: "philox_chances(a).x >= 0x1p-8f",
    },
    discrete: true,
    ranges: [[2 ** -26, 1]],
    complementAbove: 0.999,
  },
};

/** `call.extra` holds 1 if `b` is excluded, and the bit that orders the integers as unsigned ones. */
const COUNT = "(b - a + 1u - call.extra.x)";
/** No `&` or `|` on booleans: in Metal they give an integer, which Safari's and Firefox's translations do not allow for. */
const IN_ORDER = "((a ^ call.extra.y) < (b ^ call.extra.y) || (a == b && call.extra.x == 0u))";

export const INTEGERS: Formula = {
  from: "word",
  value: `select(INVALID, a + philox_integers_of(word, s, ${COUNT}), ${IN_ORDER})`,
  shortcut: {
    value: `a + philox_scaled_word(word, ${COUNT})`,
    sure: `${IN_ORDER} && word * ${COUNT} >= ${COUNT}`,
  },
  discrete: true,
  types: ["u32", "u32"],
};

/** For bounds that are numbers and span all 2^32 integers, where there is nothing to scale or reject. */
export const WHOLE_WORDS: Formula = {
  from: "word",
  value: "a + word",
  discrete: true,
  types: ["u32", "u32"],
};
