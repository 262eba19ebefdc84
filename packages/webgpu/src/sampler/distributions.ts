/** What `GpuSampler` adds to `Generator`'s declaration of each distribution: its formula, and float32's limits. */
import type { Formula } from "./kernels.js";
import type { SamplerName } from "./samplers-wgsl.js";

export interface Distribution extends Formula {
  /** For each parameter in order, its least and greatest value where they are narrower than `Generator`'s and ±1e30. */
  ranges?: readonly (readonly [least: number, greatest: number] | undefined)[];
  /** `b` must not be below `a`. */
  ordered?: true;
  /** The `call.extra.x` of the formula, from the first value of each parameter that JavaScript gave. */
  extra?(a?: number, b?: number): number;
}

/** Products and quotients of parameters this far inside float32's range stay in it. */
export const LARGEST = 1e30;
const POSITIVE = [1e-30, LARGEST] as const;

export const DISTRIBUTIONS: Readonly<Record<Exclude<SamplerName, "integers">, Distribution>> = {
  random: { from: "word", value: "philox_uniform(word)" },
  uniform: { from: "word", value: "philox_uniform_between(word, a, b)", ordered: true },
  normal: { from: "normal", value: "a + b * normal" },
  standardNormal: { from: "normal", value: "normal" },
  lognormal: { from: "normal", value: "philox_lognormal_of(normal, a, b)" },
  exponential: { from: "word", value: "a * philox_exponential_of(word)" },
  standardExponential: { from: "word", value: "philox_exponential_of(word)" },
  gamma: { from: "stream", value: "philox_gamma_scaled(s, a, b)" },
  standardGamma: { from: "stream", value: "philox_gamma(s, a)" },
  beta: { from: "stream", value: "philox_beta(s, a, b)", ranges: [POSITIVE, POSITIVE] },
  chisquare: { from: "stream", value: "philox_chisquare(s, a)", ranges: [POSITIVE] },
  standardT: { from: "stream", value: "philox_standard_t(s, a)", ranges: [POSITIVE] },
  standardCauchy: { from: "word", value: "philox_cauchy_of(word)" },
  laplace: { from: "word", value: "a + b * philox_laplace_of(word)" },
  logistic: { from: "word", value: "a + b * philox_logistic_of(word)" },
  gumbel: { from: "word", value: "a + b * philox_gumbel_of(word)" },
  weibull: { from: "word", value: "philox_weibull_of(word, a)" },
  poisson: { from: "stream", value: "philox_poisson(s, a)", discrete: true, ranges: [[0, 1e9]] },
  binomial: {
    from: "stream",
    value:
      "philox_binomial_given(s, a, b, select(1.0 - b, bitcast<f32>(call.extra.x), call.b.source == NUMBER))",
    discrete: true,
    types: ["i32"],
    ranges: [[0, 0x7fffffff]],
    // Rounding a p near 1 would lose the digits of 1 - p, on which the count of failures depends.
    extra: (_, p = 0) => 1 - (p > 0.999 ? p : Math.fround(p)),
  },
  geometric: {
    from: "word",
    value: "philox_geometric_of(word, s, a)",
    shortcut: { value: "philox_groups_failed(word, a, 1u) + 1u", sure: "a >= 0x1p-8f" },
    discrete: true,
    ranges: [[2 ** -26, 1]],
  },
};

/** `call.extra` holds 1 if `b` is excluded, and the bit that orders the integers as unsigned ones. */
const COUNT = "(b - a + 1u - call.extra.x)";
const IN_ORDER = "(((a ^ call.extra.y) < (b ^ call.extra.y)) | ((a == b) & (call.extra.x == 0u)))";

export const INTEGERS: Formula = {
  from: "word",
  value: `select(INVALID, a + philox_integers_of(word, s, ${COUNT}), ${IN_ORDER})`,
  shortcut: {
    value: `a + philox_scaled_word(word, ${COUNT})`,
    sure: `${IN_ORDER} & (word * ${COUNT} >= ${COUNT})`,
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
