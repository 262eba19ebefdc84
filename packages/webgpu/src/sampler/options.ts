/** The types of `GpuSampler`'s arguments. */
import type { NumberArray } from "@nprand/core/internal";
import type { GpuArray, None, Or, Sizing } from "../gpu-array.js";

/**
 * One number for all of the values, or one for each column (the last axis of `size`), or one for each value. Several
 * come in a float32 `GpuArray` or `GPUBuffer`, or in an array to upload.
 */
export type Reals = number | bigint | GpuArray<"float32", unknown> | GPUBuffer | NumberArray;

/** As `Reals`, for integers. */
export type Counts = number | bigint | GpuArray<"int32" | "uint32", unknown> | GPUBuffer | NumberArray;

/** Where a call's values go, and when they are drawn. */
export interface Destination<D extends "float32" | "int32" | "uint32" | None> {
  /** The type of the values. */
  dtype?: D | null;
  /** A buffer with `STORAGE` usage, or an earlier result, that takes the values in place of a new buffer. */
  out?: GPUBuffer | GpuArray<NoInfer<Or<D, "int32">>, unknown> | null;
  /** Where the values start in a `GPUBuffer` given as `out`, in bytes: a multiple of 4. */
  offset?: number | null;
  /**
   * The number of values from the start of one row of a `GPUBuffer` given as `out` to the next: 4 for WGSL's
   * `array<vec3f>`. What lies between rows is untouched. A `size` with one axis has rows of one value.
   */
  stride?: number | null;
  /** An encoder with no open pass. The call is recorded into it, and runs when you submit it. */
  encoder?: GPUCommandEncoder | null;
}

export interface DrawOptions<
  S extends Sizing,
  D extends "float32" | "int32" | "uint32" | None = "float32",
> extends Destination<D> {
  /** A length, or a shape. Without it `out` is filled to its end, or else each value of the parameters gives one. */
  size?: S;
}

export interface UniformOptions<S extends Sizing> extends DrawOptions<S> {
  /** The least value: 0 by default. */
  low?: Reals | null;
  /** The bound above the values, >= `low`: 1 by default. */
  high?: Reals | null;
}

export interface NormalOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mean: 0 by default. */
  loc?: Reals | null;
  /** The standard deviation, >= 0: 1 by default. */
  scale?: Reals | null;
}

export interface LognormalOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mean of the logarithm: 0 by default. */
  mean?: Reals | null;
  /** The standard deviation of the logarithm, >= 0: 1 by default. */
  sigma?: Reals | null;
}

export interface ExponentialOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mean, >= 0: 1 by default. */
  scale?: Reals | null;
}

export interface StandardGammaOptions<S extends Sizing> extends DrawOptions<S> {
  /** The shape, >= 0, which is also the mean. */
  shape: Reals;
}

export interface GammaOptions<S extends Sizing> extends DrawOptions<S> {
  /** The shape, >= 0. */
  shape: Reals;
  /** The scale, >= 0: 1 by default. */
  scale?: Reals | null;
}

export interface BetaOptions<S extends Sizing> extends DrawOptions<S> {
  /** The first shape, >= 1e-30. */
  a: Reals;
  /** The second shape, >= 1e-30. */
  b: Reals;
}

export interface FreedomOptions<S extends Sizing> extends DrawOptions<S> {
  /** The degrees of freedom, >= 1e-30. */
  df: Reals;
}

export interface LocationOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mode: 0 by default. */
  loc?: Reals | null;
  /** The scale, >= 0: 1 by default. */
  scale?: Reals | null;
}

export interface WeibullOptions<S extends Sizing> extends DrawOptions<S> {
  /** The shape, >= 0. */
  a: Reals;
}

export interface TriangularOptions<S extends Sizing> extends DrawOptions<S> {
  /** The least value. */
  left: Reals;
  /** The peak of the density, from `left` to `right`. */
  mode: Reals;
  /** The greatest value, > `left`. */
  right: Reals;
}

export interface ShapeOptions<S extends Sizing> extends DrawOptions<S> {
  /** The shape, >= 1e-30. */
  a: Reals;
}

export interface RayleighOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mode, >= 0: 1 by default. */
  scale?: Reals | null;
}

export interface WaldOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mean, from 1e-15 to 1e15. */
  mean: Reals;
  /** The scale, from 1e-15 to 1e15. */
  scale: Reals;
}

export interface VonmisesOptions<S extends Sizing> extends DrawOptions<S> {
  /** The mode, in radians, within 1e4 of 0. */
  mu: Reals;
  /** The concentration, >= 0. */
  kappa: Reals;
}

export interface FOptions<S extends Sizing> extends DrawOptions<S> {
  /** The degrees of freedom of the numerator, >= 1e-30. */
  dfnum: Reals;
  /** The degrees of freedom of the denominator, >= 1e-30. */
  dfden: Reals;
}

export interface PoissonOptions<S extends Sizing> extends DrawOptions<S, "int32"> {
  /** The mean, from 0 to 1e9: 1 by default. */
  lam?: Reals | null;
}

export interface BinomialOptions<S extends Sizing> extends DrawOptions<S, "int32"> {
  /** The number of trials, from 0 to 2^31 - 1. */
  n: Counts;
  /** The chance of success in each, from 0 to 1. */
  p: Reals;
}

export interface NegativeBinomialOptions<S extends Sizing> extends DrawOptions<S, "int32"> {
  /** The number of successes, >= 1e-30. It need not be whole. */
  n: Reals;
  /** The chance of success in each trial, up to 1. `(1 - p) / p * (n + 10 √n + 35)` must be at most 1e9. */
  p: Reals;
}

export interface GeometricOptions<S extends Sizing> extends DrawOptions<S, "int32"> {
  /** The chance of success in each trial, from 2^-26 to 1. */
  p: Reals;
}

export interface IntegersOptions<S extends Sizing, D extends "int32" | "uint32" | None> extends DrawOptions<
  S,
  D
> {
  /** The least value. Without `high` it is the bound above the values, which then start at 0. */
  low: Counts;
  /** The bound above the values. */
  high?: Counts | null;
  /** Whether `high` itself may be drawn: `false` by default. */
  endpoint?: boolean | null;
}

export interface ChoiceOptions<S extends Sizing> extends DrawOptions<S, "int32"> {
  /** The number of items. */
  a: number | bigint;
  /** The GPU draws only with replacement. */
  replace?: true | null;
  /** A weight for each item, finite and >= 0. They need not sum to 1. Without it all are equal. */
  p?: Exclude<Reals, number | bigint> | null;
}

export interface VectorOptions<
  S extends Sizing,
  D extends "float32" | "int32" = "float32",
> extends Destination<D> {
  /** The number of vectors, or their shape. Without it `out` is filled to its end, or else the parameters decide. */
  size?: S;
}

export interface MultivariateNormalOptions<S extends Sizing> extends VectorOptions<S> {
  /** The mean of each of up to 256 dimensions. */
  mean: Exclude<Reals, number | bigint>;
  /** The covariance matrix, symmetric and positive-semidefinite. It cannot lie on the GPU. */
  cov: NumberArray;
  /** What to do if `cov` is not so: "warn" by default. */
  checkValid?: "warn" | "raise" | "ignore" | null;
  /** The tolerance of that test: 1e-8 by default. */
  tol?: number | null;
  /** All give the same values here. "cholesky" refuses a singular `cov`, as it does on the CPU. */
  method?: "svd" | "eigh" | "cholesky" | null;
}

export interface DirichletOptions<S extends Sizing> extends VectorOptions<S> {
  /** The concentration of each of up to 256 components: 0, or from 1e-30. They must not all be 0. */
  alpha: Exclude<Reals, number | bigint>;
}

export interface MultinomialOptions<S extends Sizing> extends VectorOptions<S, "int32"> {
  /** The number of trials, from 0 to 2^31 - 1: one for all vectors, or one for each. */
  n: Counts;
  /** The chances of up to 256 outcomes: one row for all vectors, or one for each. On the GPU a row must sum to 1. */
  pvals: Exclude<Reals, number | bigint>;
}

export interface PermutationOptions extends Destination<"int32"> {
  /** The number of items. */
  x: number | bigint;
}
