/** The table of contents of `RandomState`: every method that draws. */
import type { Method } from "@nprand/core/internal";
import type { Methods } from "../../generated/methods.js";
import { beta } from "./beta.js";
import { binomial } from "./binomial.js";
import { bytes } from "./bytes.js";
import { chisquare } from "./chisquare.js";
import { choice } from "./choice.js";
import { dirichlet } from "./dirichlet.js";
import { exponential } from "./exponential.js";
import { f } from "./f.js";
import { gamma } from "./gamma.js";
import { geometric } from "./geometric.js";
import { gumbel } from "./gumbel.js";
import { hypergeometric } from "./hypergeometric.js";
import { laplace } from "./laplace.js";
import { logistic } from "./logistic.js";
import { lognormal } from "./lognormal.js";
import { logseries } from "./logseries.js";
import { multinomial } from "./multinomial.js";
import { multivariateNormal } from "./multivariate-normal.js";
import { negativeBinomial } from "./negative-binomial.js";
import { noncentralChisquare } from "./noncentral-chisquare.js";
import { noncentralF } from "./noncentral-f.js";
import { normal } from "./normal.js";
import { pareto } from "./pareto.js";
import { permutation } from "./permutation.js";
import { poisson } from "./poisson.js";
import { power } from "./power.js";
import { rand, randn } from "./rand.js";
import { randint } from "./randint.js";
import { randomIntegers } from "./random-integers.js";
import { random, randomSample } from "./random-sample.js";
import { rayleigh } from "./rayleigh.js";
import { shuffle } from "./shuffle.js";
import { standardCauchy } from "./standard-cauchy.js";
import { standardExponential } from "./standard-exponential.js";
import { standardGamma } from "./standard-gamma.js";
import { standardNormal } from "./standard-normal.js";
import { standardT } from "./standard-t.js";
import { tomaxint } from "./tomaxint.js";
import { triangular } from "./triangular.js";
import { uniform } from "./uniform.js";
import { vonmises } from "./vonmises.js";
import { wald } from "./wald.js";
import { weibull } from "./weibull.js";
import { zipf } from "./zipf.js";

export type { Methods };

/** Each has its `signature`. That of `rand` and `randn` is empty: they take any number of dimensions. */
export const METHODS: Readonly<Record<keyof Methods, Method>> = {
  beta,
  binomial,
  bytes,
  chisquare,
  choice,
  dirichlet,
  exponential,
  f,
  gamma,
  geometric,
  gumbel,
  hypergeometric,
  laplace,
  logistic,
  lognormal,
  logseries,
  multinomial,
  multivariateNormal,
  negativeBinomial,
  noncentralChisquare,
  noncentralF,
  normal,
  pareto,
  permutation,
  poisson,
  power,
  rand,
  randint,
  randn,
  random,
  randomIntegers,
  randomSample,
  rayleigh,
  shuffle,
  standardCauchy,
  standardExponential,
  standardGamma,
  standardNormal,
  standardT,
  tomaxint,
  triangular,
  uniform,
  vonmises,
  wald,
  weibull,
  zipf,
};
