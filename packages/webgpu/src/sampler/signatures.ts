/** The types and documentation of `GpuSampler`'s sampling methods. */
import type { Drawn, DrawnVectors, GpuArray, None, Or, Sizing } from "../gpu-array.js";
import type { Positional } from "../methods.js";
import type {
  BetaOptions,
  BinomialOptions,
  ChoiceOptions,
  Destination,
  DirichletOptions,
  DrawOptions,
  ExponentialOptions,
  FOptions,
  FreedomOptions,
  GammaOptions,
  GeometricOptions,
  IntegersOptions,
  LocationOptions,
  LognormalOptions,
  MultinomialOptions,
  MultivariateNormalOptions,
  NegativeBinomialOptions,
  NormalOptions,
  PermutationOptions,
  PoissonOptions,
  RayleighOptions,
  ShapeOptions,
  StandardGammaOptions,
  TriangularOptions,
  UniformOptions,
  VonmisesOptions,
  WaldOptions,
  WeibullOptions,
} from "./options.js";

/** Each method with keywords alone. An editor shows the first overload's documentation for all. */
interface ByKeyword {
  /**
   * Draws uniforms in [0, 1): multiples of 2^-24, the same on every GPU.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * (await sampler.random(1000).read()).every((u) => u >= 0 && u < 1); // => true
   * ```
   */
  random<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;

  /**
   * Draws uniforms in [`low`, `high`).
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.uniform([-5, 0, -5], [5, 10, 5], [100, 3]).length; // => 300
   * ```
   */
  uniform<S extends Sizing = undefined>(options?: UniformOptions<S>): Drawn<S, "float32">;

  /**
   * Draws normals with the mean `loc` and the standard deviation `scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const walkers = sampler.normal(0, 1, 1000);
   * sampler.normal(walkers, 0.1, { out: walkers }); // each takes a step
   * ```
   */
  normal<S extends Sizing = undefined>(options?: NormalOptions<S>): Drawn<S, "float32">;

  /**
   * Draws normals with the mean 0 and the standard deviation 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardNormal(1000).dtype; // => "float32"
   * ```
   */
  standardNormal<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;

  /**
   * Draws values whose logarithms are normal, with the given `mean` and the standard deviation `sigma`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.lognormal({ sigma: 0.2, size: 1000 });
   * ```
   */
  lognormal<S extends Sizing = undefined>(options?: LognormalOptions<S>): Drawn<S, "float32">;

  /**
   * Draws exponentials with the mean `scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.exponential([1, 10, 100]).length; // => 3
   * ```
   */
  exponential<S extends Sizing = undefined>(options?: ExponentialOptions<S>): Drawn<S, "float32">;

  /**
   * Draws exponentials with the mean 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardExponential(1000);
   * ```
   */
  standardExponential<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the gamma distribution, whose mean is `shape * scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const rates = sampler.gamma(2, 3, 1000);
   * sampler.poisson(rates).length; // => 1000
   * ```
   */
  gamma<S extends Sizing = undefined>(options: GammaOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the gamma distribution with the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardGamma(0.5, 1000);
   * ```
   */
  standardGamma<S extends Sizing = undefined>(options: StandardGammaOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the beta distribution on [0, 1], whose mean is `a / (a + b)`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.binomial(20, sampler.beta(2, 5, 1000));
   * ```
   */
  beta<S extends Sizing = undefined>(options: BetaOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the chi-square distribution with `df` degrees of freedom.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.chisquare(3, 1000);
   * ```
   */
  chisquare<S extends Sizing = undefined>(options: FreedomOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from Student's t distribution with `df` degrees of freedom.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardT(4, 1000);
   * ```
   */
  standardT<S extends Sizing = undefined>(options: FreedomOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Cauchy distribution with the mode 0 and the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardCauchy(1000);
   * ```
   */
  standardCauchy<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Laplace distribution, an exponential on each side of `loc`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.laplace(0, 2, 1000);
   * ```
   */
  laplace<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the logistic distribution.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.logistic({ scale: 0.5, size: 1000 });
   * ```
   */
  logistic<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Gumbel distribution of maxima.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.gumbel([0.1, -2, 1.5]).length; // => 3
   * ```
   */
  gumbel<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Weibull distribution with the shape `a` and the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.weibull(1.5, 1000);
   * ```
   */
  weibull<S extends Sizing = undefined>(options: WeibullOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the triangular distribution, whose density rises from `left` to `mode` and falls to `right`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.triangular(0, 1, 4, 1000);
   * ```
   */
  triangular<S extends Sizing = undefined>(options: TriangularOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Pareto II (Lomax) distribution with the shape `a`, which starts at 0.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.pareto(3, 1000);
   * ```
   */
  pareto<S extends Sizing = undefined>(options: ShapeOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the power distribution on [0, 1], whose distribution function is `x ** a`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.power(3, 1000); // the radii of points spread evenly in a ball
   * ```
   */
  power<S extends Sizing = undefined>(options: ShapeOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Rayleigh distribution: the length of a pair of normals with the deviation `scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.rayleigh(2, 1000);
   * ```
   */
  rayleigh<S extends Sizing = undefined>(options?: RayleighOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from the Wald (inverse Gaussian) distribution, whose variance is `mean ** 3 / scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.wald(3, 2, 1000);
   * ```
   */
  wald<S extends Sizing = undefined>(options: WaldOptions<S>): Drawn<S, "float32">;

  /**
   * Draws angles in [-π, π] from the von Mises distribution, which gathers round `mu` as `kappa` grows.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.vonmises(0, 4, 1000);
   * ```
   */
  vonmises<S extends Sizing = undefined>(options: VonmisesOptions<S>): Drawn<S, "float32">;

  /**
   * Draws from Fisher's F distribution: the ratio of two chi-squares, each over its degrees of freedom.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.f(5, 20, 1000);
   * ```
   */
  f<S extends Sizing = undefined>(options: FOptions<S>): Drawn<S, "float32">;

  /**
   * Draws Poisson counts with the mean `lam`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.poisson(4, 1000).dtype; // => "int32"
   * ```
   */
  poisson<S extends Sizing = undefined>(options?: PoissonOptions<S>): Drawn<S, "int32">;

  /**
   * Draws the number of successes in `n` trials, each of the chance `p`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.binomial([5, 7], [0, 1]).read(); // => [0, 7]
   * ```
   */
  binomial<S extends Sizing = undefined>(options: BinomialOptions<S>): Drawn<S, "int32">;

  /**
   * Draws the number of failures before the `n`th success, in trials of the chance `p`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.negativeBinomial(5, 1, 3).read(); // => [0, 0, 0]
   * ```
   */
  negativeBinomial<S extends Sizing = undefined>(options: NegativeBinomialOptions<S>): Drawn<S, "int32">;

  /**
   * Draws the number of trials up to and including the first success, each of the chance `p`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.geometric(1, 3).read(); // => [1, 1, 1]
   * ```
   */
  geometric<S extends Sizing = undefined>(options: GeometricOptions<S>): Drawn<S, "int32">;

  /**
   * Draws normal vectors with the given `mean` and the covariance `cov`. Their components are the last axis.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const points = sampler.multivariateNormal([0, 0], [[1, 0.8], [0.8, 1]], 1000);
   * (await points.read()).shape; // => [1000, 2]
   * ```
   */
  multivariateNormal<S extends Sizing = undefined>(
    options: MultivariateNormalOptions<S>,
  ): DrawnVectors<S, "float32">;

  /**
   * Draws vectors of shares that sum to 1, whose means are in proportion to `alpha`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.dirichlet([1, 2, 3], 1000).length; // => 3000
   * ```
   */
  dirichlet<S extends Sizing = undefined>(options: DirichletOptions<S>): DrawnVectors<S, "float32">;

  /**
   * Draws vectors that count each outcome in `n` trials, with the chances `pvals`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const shares = sampler.dirichlet([1, 2, 3], 1000);
   * sampler.multinomial(20, shares).length; // => 3000
   * ```
   */
  multinomial<S extends Sizing = undefined>(options: MultinomialOptions<S>): DrawnVectors<S, "int32">;

  /**
   * Draws integers from `low` up to `high`, as int32 or uint32, with no bias. They are the same on every GPU.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.integers(1, 7, 5).read(); // => [1, 1, 1, 5, 4]
   * ```
   */
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    options: IntegersOptions<S, D>,
  ): Drawn<S, Or<D, "int32">>;

  /**
   * Draws items, numbered from 0 to `a - 1`, with replacement. If `p` lies on the GPU and has a bad weight, or only
   * zeros, every value is -1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.choice(3, 4, { p: [0, 5, 0] }).read(); // => [1, 1, 1, 1]
   * ```
   */
  choice<S extends Sizing = undefined>(options: ChoiceOptions<S>): Drawn<S, "int32">;

  /**
   * Draws an order of the numbers from 0 to `x - 1`. All orders are equally likely, and the same on every GPU.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.permutation(5).read(); // => [0, 3, 2, 4, 1]
   * ```
   */
  permutation(options: PermutationOptions): GpuArray<"int32">;
}

/** Each method's other overloads. */
interface ByPosition {
  random: Positional<DrawOptions<Sizing>, [size: "size", dtype: "dtype"]>;
  uniform: Positional<UniformOptions<Sizing>, [low: "low", high: "high", size: "size"]>;
  normal: Positional<NormalOptions<Sizing>, [loc: "loc", scale: "scale", size: "size"]>;
  standardNormal: Positional<DrawOptions<Sizing>, [size: "size", dtype: "dtype"]>;
  lognormal: Positional<LognormalOptions<Sizing>, [mean: "mean", sigma: "sigma", size: "size"]>;
  exponential: Positional<ExponentialOptions<Sizing>, [scale: "scale", size: "size"]>;
  standardExponential: Positional<DrawOptions<Sizing>, [size: "size", dtype: "dtype"]>;
  gamma: Positional<GammaOptions<Sizing>, [shape: "shape", scale: "scale", size: "size"]>;
  standardGamma: Positional<StandardGammaOptions<Sizing>, [shape: "shape", size: "size", dtype: "dtype"]>;
  beta: Positional<BetaOptions<Sizing>, [a: "a", b: "b", size: "size"]>;
  chisquare: Positional<FreedomOptions<Sizing>, [df: "df", size: "size"]>;
  standardT: Positional<FreedomOptions<Sizing>, [df: "df", size: "size"]>;
  standardCauchy: Positional<DrawOptions<Sizing>, [size: "size"]>;
  laplace: Positional<LocationOptions<Sizing>, [loc: "loc", scale: "scale", size: "size"]>;
  logistic: Positional<LocationOptions<Sizing>, [loc: "loc", scale: "scale", size: "size"]>;
  gumbel: Positional<LocationOptions<Sizing>, [loc: "loc", scale: "scale", size: "size"]>;
  weibull: Positional<WeibullOptions<Sizing>, [a: "a", size: "size"]>;
  triangular: Positional<
    TriangularOptions<Sizing>,
    [left: "left", mode: "mode", right: "right", size: "size"]
  >;
  pareto: Positional<ShapeOptions<Sizing>, [a: "a", size: "size"]>;
  power: Positional<ShapeOptions<Sizing>, [a: "a", size: "size"]>;
  rayleigh: Positional<RayleighOptions<Sizing>, [scale: "scale", size: "size"]>;
  wald: Positional<WaldOptions<Sizing>, [mean: "mean", scale: "scale", size: "size"]>;
  vonmises: Positional<VonmisesOptions<Sizing>, [mu: "mu", kappa: "kappa", size: "size"]>;
  f: Positional<FOptions<Sizing>, [dfnum: "dfnum", dfden: "dfden", size: "size"]>;
  multivariateNormal: Positional<
    MultivariateNormalOptions<Sizing>,
    [mean: "mean", cov: "cov", size: "size", checkValid: "checkValid", tol: "tol"],
    "float32",
    "vectors"
  >;
  dirichlet: Positional<DirichletOptions<Sizing>, [alpha: "alpha", size: "size"], "float32", "vectors">;
  multinomial: Positional<
    MultinomialOptions<Sizing>,
    [n: "n", pvals: "pvals", size: "size"],
    "int32",
    "vectors"
  >;
  negativeBinomial: Positional<NegativeBinomialOptions<Sizing>, [n: "n", p: "p", size: "size"], "int32">;
  poisson: Positional<PoissonOptions<Sizing>, [lam: "lam", size: "size"], "int32">;
  binomial: Positional<BinomialOptions<Sizing>, [n: "n", p: "p", size: "size"], "int32">;
  geometric: Positional<GeometricOptions<Sizing>, [p: "p", size: "size"], "int32">;
  integers: Positional<
    IntegersOptions<Sizing, "int32" | "uint32" | None>,
    [low: "low", high: "high", size: "size", dtype: "dtype", endpoint: "endpoint"],
    "int32",
    "integers"
  >;
  choice: Positional<ChoiceOptions<Sizing>, [a: "a", size: "size", replace: "replace", p: "p"], "int32">;
  permutation: (x: number | bigint, options?: Destination<"int32">) => GpuArray<"int32">;
}

export type SamplerMethods = { [Name in keyof ByKeyword]: ByKeyword[Name] & ByPosition[Name] };
