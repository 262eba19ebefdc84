import type { Seed } from "@nprand/core";
import { announce, toSeedSequence } from "@nprand/core/internal";
import type { Drawn, GpuArray, None, Or, Sizing } from "./gpu-array.js";
import { attach, innerOf } from "./inner.js";
import { leaseDevice, type CreateOptions } from "./request-device.js";
import { Engine, NAME } from "./sampler/engine.js";
import type {
  BetaOptions,
  BinomialOptions,
  ChoiceOptions,
  Counts,
  Destination,
  DrawOptions,
  ExponentialOptions,
  FreedomOptions,
  GammaOptions,
  GeometricOptions,
  IntegersOptions,
  LocationOptions,
  LognormalOptions,
  NormalOptions,
  PermutationOptions,
  PoissonOptions,
  Reals,
  StandardGammaOptions,
  UniformOptions,
  WeibullOptions,
} from "./sampler/options.js";
import type { MethodName } from "./sampler/plan.js";

const ENGINE = /* @__PURE__ */ Symbol("nprand.gpuSampler");

function draw(sampler: GpuSampler, method: MethodName, args: readonly unknown[]): unknown {
  return innerOf<Engine>(method, sampler, ENGINE).draw(method, args);
}

/**
 * Samples the common distributions on the GPU, in float32 and int32, with a stream of its own on Philox4x32-10. A
 * call returns at once: nothing is awaited or read back.
 *
 * Value `i` of a sampler's `c`th call depends only on the seed, `c`, `i` and its own parameters. A parameter is a
 * number, or holds one for each value, and may lie on the GPU. No real parameter may exceed 1e30 in magnitude. A
 * bad number from JavaScript throws at once, and a bad one in a buffer gives NaN, or -1 for a count.
 *
 * @example
 * ```ts tested-by=packages/webgpu/test/docs.test.ts
 * const sampler = await GpuSampler.create(42);
 * const counts = sampler.poisson(sampler.gamma(2, 3, 1000));
 * (await counts.read()).length; // => 1000
 * sampler.destroy();
 * ```
 */
export class GpuSampler {
  /** The device that owns the results' buffers. */
  readonly device: GPUDevice;

  private constructor(engine: unknown) {
    if (!(engine instanceof Engine)) throw new TypeError(`${NAME}: use await ${NAME}.create(seed), not new`);
    this.device = engine.context.device;
    attach(this, ENGINE, engine);
    announce(this);
  }

  /**
   * Makes a sampler from any seed, or a `SeedSequence`. Without one it takes entropy from the system. It rejects
   * with advice where there is no adapter.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const twin = await GpuSampler.create(42, { device: sampler.device });
   * twin.checkpoint() === sampler.checkpoint(); // => true
   * ```
   */
  static async create(seed?: Seed, options?: CreateOptions): Promise<GpuSampler> {
    const seedSeq = toSeedSequence(`${NAME}.create`, seed);
    return new GpuSampler(new Engine(seedSeq, await leaseDevice(`${NAME}.create`, options)));
  }

  /**
   * Draws uniforms in [0, 1): multiples of 2^-24, the same on every GPU.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * (await sampler.random(1000).read()).every((u) => u >= 0 && u < 1); // => true
   * ```
   */
  random<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;
  random<S extends Sizing = undefined>(size: S, options?: Omit<DrawOptions<S>, "size">): Drawn<S, "float32">;
  random<S extends Sizing = undefined>(
    size: S,
    dtype: "float32" | None,
    options?: Omit<DrawOptions<S>, "size" | "dtype">,
  ): Drawn<S, "float32">;
  random(...args: unknown[]): unknown {
    return draw(this, "random", args);
  }

  /**
   * Draws uniforms in [`low`, `high`).
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.uniform(-1, 1, [100, 3]).length; // => 300
   * ```
   */
  uniform<S extends Sizing = undefined>(options?: UniformOptions<S>): Drawn<S, "float32">;
  uniform<S extends Sizing = undefined>(
    low: Reals | None,
    options?: Omit<UniformOptions<S>, "low">,
  ): Drawn<S, "float32">;
  uniform<S extends Sizing = undefined>(
    low: Reals | None,
    high: Reals | None,
    options?: Omit<UniformOptions<S>, "low" | "high">,
  ): Drawn<S, "float32">;
  uniform<S extends Sizing = undefined>(
    low: Reals | None,
    high: Reals | None,
    size: S,
    options?: Omit<UniformOptions<S>, "low" | "high" | "size">,
  ): Drawn<S, "float32">;
  uniform(...args: unknown[]): unknown {
    return draw(this, "uniform", args);
  }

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
  normal<S extends Sizing = undefined>(
    loc: Reals | None,
    options?: Omit<NormalOptions<S>, "loc">,
  ): Drawn<S, "float32">;
  normal<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    options?: Omit<NormalOptions<S>, "loc" | "scale">,
  ): Drawn<S, "float32">;
  normal<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    size: S,
    options?: Omit<NormalOptions<S>, "loc" | "scale" | "size">,
  ): Drawn<S, "float32">;
  normal(...args: unknown[]): unknown {
    return draw(this, "normal", args);
  }

  /**
   * Draws normals with the mean 0 and the standard deviation 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardNormal(1000).dtype; // => "float32"
   * ```
   */
  standardNormal<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;
  standardNormal<S extends Sizing = undefined>(
    size: S,
    options?: Omit<DrawOptions<S>, "size">,
  ): Drawn<S, "float32">;
  standardNormal<S extends Sizing = undefined>(
    size: S,
    dtype: "float32" | None,
    options?: Omit<DrawOptions<S>, "size" | "dtype">,
  ): Drawn<S, "float32">;
  standardNormal(...args: unknown[]): unknown {
    return draw(this, "standardNormal", args);
  }

  /**
   * Draws values whose logarithms are normal, with the given `mean` and the standard deviation `sigma`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.lognormal({ sigma: 0.2, size: 1000 });
   * ```
   */
  lognormal<S extends Sizing = undefined>(options?: LognormalOptions<S>): Drawn<S, "float32">;
  lognormal<S extends Sizing = undefined>(
    mean: Reals | None,
    options?: Omit<LognormalOptions<S>, "mean">,
  ): Drawn<S, "float32">;
  lognormal<S extends Sizing = undefined>(
    mean: Reals | None,
    sigma: Reals | None,
    options?: Omit<LognormalOptions<S>, "mean" | "sigma">,
  ): Drawn<S, "float32">;
  lognormal<S extends Sizing = undefined>(
    mean: Reals | None,
    sigma: Reals | None,
    size: S,
    options?: Omit<LognormalOptions<S>, "mean" | "sigma" | "size">,
  ): Drawn<S, "float32">;
  lognormal(...args: unknown[]): unknown {
    return draw(this, "lognormal", args);
  }

  /**
   * Draws exponentials with the mean `scale`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.exponential([1, 10, 100]).length; // => 3
   * ```
   */
  exponential<S extends Sizing = undefined>(options?: ExponentialOptions<S>): Drawn<S, "float32">;
  exponential<S extends Sizing = undefined>(
    scale: Reals | None,
    options?: Omit<ExponentialOptions<S>, "scale">,
  ): Drawn<S, "float32">;
  exponential<S extends Sizing = undefined>(
    scale: Reals | None,
    size: S,
    options?: Omit<ExponentialOptions<S>, "scale" | "size">,
  ): Drawn<S, "float32">;
  exponential(...args: unknown[]): unknown {
    return draw(this, "exponential", args);
  }

  /**
   * Draws exponentials with the mean 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardExponential(1000);
   * ```
   */
  standardExponential<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;
  standardExponential<S extends Sizing = undefined>(
    size: S,
    options?: Omit<DrawOptions<S>, "size">,
  ): Drawn<S, "float32">;
  standardExponential<S extends Sizing = undefined>(
    size: S,
    dtype: "float32" | None,
    options?: Omit<DrawOptions<S>, "size" | "dtype">,
  ): Drawn<S, "float32">;
  standardExponential(...args: unknown[]): unknown {
    return draw(this, "standardExponential", args);
  }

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
  gamma<S extends Sizing = undefined>(
    shape: Reals,
    options?: Omit<GammaOptions<S>, "shape">,
  ): Drawn<S, "float32">;
  gamma<S extends Sizing = undefined>(
    shape: Reals,
    scale: Reals | None,
    options?: Omit<GammaOptions<S>, "shape" | "scale">,
  ): Drawn<S, "float32">;
  gamma<S extends Sizing = undefined>(
    shape: Reals,
    scale: Reals | None,
    size: S,
    options?: Omit<GammaOptions<S>, "shape" | "scale" | "size">,
  ): Drawn<S, "float32">;
  gamma(...args: unknown[]): unknown {
    return draw(this, "gamma", args);
  }

  /**
   * Draws from the gamma distribution with the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardGamma(0.5, 1000);
   * ```
   */
  standardGamma<S extends Sizing = undefined>(options: StandardGammaOptions<S>): Drawn<S, "float32">;
  standardGamma<S extends Sizing = undefined>(
    shape: Reals,
    options?: Omit<StandardGammaOptions<S>, "shape">,
  ): Drawn<S, "float32">;
  standardGamma<S extends Sizing = undefined>(
    shape: Reals,
    size: S,
    options?: Omit<StandardGammaOptions<S>, "shape" | "size">,
  ): Drawn<S, "float32">;
  standardGamma<S extends Sizing = undefined>(
    shape: Reals,
    size: S,
    dtype: "float32" | None,
    options?: Omit<StandardGammaOptions<S>, "shape" | "size" | "dtype">,
  ): Drawn<S, "float32">;
  standardGamma(...args: unknown[]): unknown {
    return draw(this, "standardGamma", args);
  }

  /**
   * Draws from the beta distribution on [0, 1], whose mean is `a / (a + b)`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.binomial(20, sampler.beta(2, 5, 1000));
   * ```
   */
  beta<S extends Sizing = undefined>(options: BetaOptions<S>): Drawn<S, "float32">;
  beta<S extends Sizing = undefined>(a: Reals, options: Omit<BetaOptions<S>, "a">): Drawn<S, "float32">;
  beta<S extends Sizing = undefined>(
    a: Reals,
    b: Reals,
    options?: Omit<BetaOptions<S>, "a" | "b">,
  ): Drawn<S, "float32">;
  beta<S extends Sizing = undefined>(
    a: Reals,
    b: Reals,
    size: S,
    options?: Omit<BetaOptions<S>, "a" | "b" | "size">,
  ): Drawn<S, "float32">;
  beta(...args: unknown[]): unknown {
    return draw(this, "beta", args);
  }

  /**
   * Draws from the chi-square distribution with `df` degrees of freedom.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.chisquare(3, 1000);
   * ```
   */
  chisquare<S extends Sizing = undefined>(options: FreedomOptions<S>): Drawn<S, "float32">;
  chisquare<S extends Sizing = undefined>(
    df: Reals,
    options?: Omit<FreedomOptions<S>, "df">,
  ): Drawn<S, "float32">;
  chisquare<S extends Sizing = undefined>(
    df: Reals,
    size: S,
    options?: Omit<FreedomOptions<S>, "df" | "size">,
  ): Drawn<S, "float32">;
  chisquare(...args: unknown[]): unknown {
    return draw(this, "chisquare", args);
  }

  /**
   * Draws from Student's t distribution with `df` degrees of freedom.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardT(4, 1000);
   * ```
   */
  standardT<S extends Sizing = undefined>(options: FreedomOptions<S>): Drawn<S, "float32">;
  standardT<S extends Sizing = undefined>(
    df: Reals,
    options?: Omit<FreedomOptions<S>, "df">,
  ): Drawn<S, "float32">;
  standardT<S extends Sizing = undefined>(
    df: Reals,
    size: S,
    options?: Omit<FreedomOptions<S>, "df" | "size">,
  ): Drawn<S, "float32">;
  standardT(...args: unknown[]): unknown {
    return draw(this, "standardT", args);
  }

  /**
   * Draws from the Cauchy distribution with the mode 0 and the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.standardCauchy(1000);
   * ```
   */
  standardCauchy<S extends Sizing = undefined>(options?: DrawOptions<S>): Drawn<S, "float32">;
  standardCauchy<S extends Sizing = undefined>(
    size: S,
    options?: Omit<DrawOptions<S>, "size">,
  ): Drawn<S, "float32">;
  standardCauchy(...args: unknown[]): unknown {
    return draw(this, "standardCauchy", args);
  }

  /**
   * Draws from the Laplace distribution, an exponential on each side of `loc`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.laplace(0, 2, 1000);
   * ```
   */
  laplace<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;
  laplace<S extends Sizing = undefined>(
    loc: Reals | None,
    options?: Omit<LocationOptions<S>, "loc">,
  ): Drawn<S, "float32">;
  laplace<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    options?: Omit<LocationOptions<S>, "loc" | "scale">,
  ): Drawn<S, "float32">;
  laplace<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    size: S,
    options?: Omit<LocationOptions<S>, "loc" | "scale" | "size">,
  ): Drawn<S, "float32">;
  laplace(...args: unknown[]): unknown {
    return draw(this, "laplace", args);
  }

  /**
   * Draws from the logistic distribution.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.logistic({ scale: 0.5, size: 1000 });
   * ```
   */
  logistic<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;
  logistic<S extends Sizing = undefined>(
    loc: Reals | None,
    options?: Omit<LocationOptions<S>, "loc">,
  ): Drawn<S, "float32">;
  logistic<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    options?: Omit<LocationOptions<S>, "loc" | "scale">,
  ): Drawn<S, "float32">;
  logistic<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    size: S,
    options?: Omit<LocationOptions<S>, "loc" | "scale" | "size">,
  ): Drawn<S, "float32">;
  logistic(...args: unknown[]): unknown {
    return draw(this, "logistic", args);
  }

  /**
   * Draws from the Gumbel distribution of maxima.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.gumbel([0.1, -2, 1.5]).length; // => 3
   * ```
   */
  gumbel<S extends Sizing = undefined>(options?: LocationOptions<S>): Drawn<S, "float32">;
  gumbel<S extends Sizing = undefined>(
    loc: Reals | None,
    options?: Omit<LocationOptions<S>, "loc">,
  ): Drawn<S, "float32">;
  gumbel<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    options?: Omit<LocationOptions<S>, "loc" | "scale">,
  ): Drawn<S, "float32">;
  gumbel<S extends Sizing = undefined>(
    loc: Reals | None,
    scale: Reals | None,
    size: S,
    options?: Omit<LocationOptions<S>, "loc" | "scale" | "size">,
  ): Drawn<S, "float32">;
  gumbel(...args: unknown[]): unknown {
    return draw(this, "gumbel", args);
  }

  /**
   * Draws from the Weibull distribution with the shape `a` and the scale 1.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.weibull(1.5, 1000);
   * ```
   */
  weibull<S extends Sizing = undefined>(options: WeibullOptions<S>): Drawn<S, "float32">;
  weibull<S extends Sizing = undefined>(
    a: Reals,
    options?: Omit<WeibullOptions<S>, "a">,
  ): Drawn<S, "float32">;
  weibull<S extends Sizing = undefined>(
    a: Reals,
    size: S,
    options?: Omit<WeibullOptions<S>, "a" | "size">,
  ): Drawn<S, "float32">;
  weibull(...args: unknown[]): unknown {
    return draw(this, "weibull", args);
  }

  /**
   * Draws Poisson counts with the mean `lam`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.poisson(4, 1000).dtype; // => "int32"
   * ```
   */
  poisson<S extends Sizing = undefined>(options?: PoissonOptions<S>): Drawn<S, "int32">;
  poisson<S extends Sizing = undefined>(
    lam: Reals | None,
    options?: Omit<PoissonOptions<S>, "lam">,
  ): Drawn<S, "int32">;
  poisson<S extends Sizing = undefined>(
    lam: Reals | None,
    size: S,
    options?: Omit<PoissonOptions<S>, "lam" | "size">,
  ): Drawn<S, "int32">;
  poisson(...args: unknown[]): unknown {
    return draw(this, "poisson", args);
  }

  /**
   * Draws the number of successes in `n` trials, each of the chance `p`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.binomial([5, 7], [0, 1]).read(); // => [0, 7]
   * ```
   */
  binomial<S extends Sizing = undefined>(options: BinomialOptions<S>): Drawn<S, "int32">;
  binomial<S extends Sizing = undefined>(
    n: Counts,
    options: Omit<BinomialOptions<S>, "n">,
  ): Drawn<S, "int32">;
  binomial<S extends Sizing = undefined>(
    n: Counts,
    p: Reals,
    options?: Omit<BinomialOptions<S>, "n" | "p">,
  ): Drawn<S, "int32">;
  binomial<S extends Sizing = undefined>(
    n: Counts,
    p: Reals,
    size: S,
    options?: Omit<BinomialOptions<S>, "n" | "p" | "size">,
  ): Drawn<S, "int32">;
  binomial(...args: unknown[]): unknown {
    return draw(this, "binomial", args);
  }

  /**
   * Draws the number of trials up to and including the first success, each of the chance `p`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.geometric(1, 3).read(); // => [1, 1, 1]
   * ```
   */
  geometric<S extends Sizing = undefined>(options: GeometricOptions<S>): Drawn<S, "int32">;
  geometric<S extends Sizing = undefined>(
    p: Reals,
    options?: Omit<GeometricOptions<S>, "p">,
  ): Drawn<S, "int32">;
  geometric<S extends Sizing = undefined>(
    p: Reals,
    size: S,
    options?: Omit<GeometricOptions<S>, "p" | "size">,
  ): Drawn<S, "int32">;
  geometric(...args: unknown[]): unknown {
    return draw(this, "geometric", args);
  }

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
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    low: Counts,
    options?: Omit<IntegersOptions<S, D>, "low">,
  ): Drawn<S, Or<D, "int32">>;
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    low: Counts,
    high: Counts | None,
    options?: Omit<IntegersOptions<S, D>, "low" | "high">,
  ): Drawn<S, Or<D, "int32">>;
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    low: Counts,
    high: Counts | None,
    size: S,
    options?: Omit<IntegersOptions<S, D>, "low" | "high" | "size">,
  ): Drawn<S, Or<D, "int32">>;
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    low: Counts,
    high: Counts | None,
    size: S,
    dtype: D,
    options?: Omit<IntegersOptions<S, D>, "low" | "high" | "size" | "dtype">,
  ): Drawn<S, Or<D, "int32">>;
  integers<S extends Sizing = undefined, D extends "int32" | "uint32" | None = undefined>(
    low: Counts,
    high: Counts | None,
    size: S,
    dtype: D,
    endpoint: boolean | None,
    options?: Omit<IntegersOptions<S, D>, "low" | "high" | "size" | "dtype" | "endpoint">,
  ): Drawn<S, Or<D, "int32">>;
  integers(...args: unknown[]): unknown {
    return draw(this, "integers", args);
  }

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
  choice<S extends Sizing = undefined>(
    a: number | bigint,
    options?: Omit<ChoiceOptions<S>, "a">,
  ): Drawn<S, "int32">;
  choice<S extends Sizing = undefined>(
    a: number | bigint,
    size: S,
    options?: Omit<ChoiceOptions<S>, "a" | "size">,
  ): Drawn<S, "int32">;
  choice<S extends Sizing = undefined>(
    a: number | bigint,
    size: S,
    replace: true | None,
    options?: Omit<ChoiceOptions<S>, "a" | "size" | "replace">,
  ): Drawn<S, "int32">;
  choice<S extends Sizing = undefined>(
    a: number | bigint,
    size: S,
    replace: true | None,
    p: ChoiceOptions<S>["p"],
    options?: Omit<ChoiceOptions<S>, "a" | "size" | "replace" | "p">,
  ): Drawn<S, "int32">;
  choice(...args: unknown[]): unknown {
    return draw(this, "choice", args);
  }

  /**
   * Draws an order of the numbers from 0 to `x - 1`. All orders are equally likely, and the same on every GPU.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * await sampler.permutation(5).read(); // => [0, 3, 2, 4, 1]
   * ```
   */
  permutation(options: PermutationOptions): GpuArray<"int32">;
  permutation(x: number | bigint, options?: Destination<"int32">): GpuArray<"int32">;
  permutation(...args: unknown[]): unknown {
    return draw(this, "permutation", args);
  }

  /**
   * Returns `nChildren` independent samplers on this device, at most 65,536 at once, seeded by children of this one's seed sequence.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const [weather, traffic] = sampler.spawn(2);
   * ```
   */
  spawn(nChildren: number | bigint | { nChildren: number | bigint }): GpuSampler[] {
    return innerOf<Engine>("spawn", this, ENGINE)
      .spawn(nChildren)
      .map((engine) => new GpuSampler(engine));
  }

  /**
   * Returns the key, the number of calls made and the seed sequence as JSON text, for `restore`.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * JSON.parse(sampler.checkpoint()).state.calls; // => 0
   * ```
   */
  checkpoint(): string {
    return innerOf<Engine>("checkpoint", this, ENGINE).checkpoint();
  }

  /**
   * Goes on from a checkpoint of any `GpuSampler`. If it throws, nothing has changed.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * const text = sampler.checkpoint();
   * const [first] = await sampler.random(1).read();
   * sampler.restore(text);
   * (await sampler.random(1).read())[0] === first; // => true
   * ```
   */
  restore(text: string): void {
    innerOf<Engine>("restore", this, ENGINE).restore(text);
  }

  /**
   * Frees this sampler's scratch memory and its results' buffers. A device that `create` made goes with the last of
   * the samplers that were spawned on it. Later calls throw.
   *
   * @example
   * ```ts tested-by=packages/webgpu/test/docs.test.ts
   * sampler.destroy();
   * ```
   */
  destroy(): void {
    innerOf<Engine>("destroy", this, ENGINE).context.destroy();
  }
}
