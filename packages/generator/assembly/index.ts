export * from "../../core/assembly/index";
export { addMultiple, fourColumns, fourDots, rotate } from "../../legacy/assembly/linalg";
export { beta, betaOne } from "./beta";
export { binomial, binomialOne } from "./binomial";
export { chisquare, chisquareOne, noncentralChisquare } from "./chisquare";
export {
  exponential,
  exponentialOne,
  standardExponential,
  standardExponentialByInversion,
  standardExponentialOne,
} from "./exponential";
export { exponentialF32, standardExponentialByInversionF32, standardExponentialF32 } from "./exponential-f32";
export { f, noncentralF } from "./f";
export { gamma, gammaOne, standardGamma, standardGammaOne } from "./gamma";
export { standardGammaF32 } from "./gamma-f32";
export { geometric, geometricOne } from "./geometric";
export { gumbel, gumbelOne } from "./gumbel";
export { hypergeometric } from "./hypergeometric";
export { integers1, integers16, integers32, integers64, integers64One, integers8 } from "./integers";
export { laplace, laplaceOne } from "./laplace";
export { logistic, logisticOne } from "./logistic";
export { lognormal, lognormalOne } from "./lognormal";
export { logseries } from "./logseries";
export { multinomial } from "./multinomial";
export { marginals } from "./multivariate-hypergeometric";
export { negativeBinomial } from "./negative-binomial";
export { normal, normalOne, standardNormal, standardNormalOne } from "./normal";
export { normalF32, standardNormalF32 } from "./normal-f32";
export { pareto, paretoOne } from "./pareto";
export { poisson, poissonOne } from "./poisson";
export { power } from "./power";
export { rayleigh, rayleighOne } from "./rayleigh";
export { fallingBounds, movingBounds, partners } from "./shuffle";
export { standardCauchy, standardCauchyOne } from "./standard-cauchy";
export { standardT, standardTOne } from "./standard-t";
export { triangular } from "./triangular";
export { random, randomF32, uniform, uniformF32 } from "./uniform";
export { vonmises } from "./vonmises";
export { wald } from "./wald";
export { weibull, weibullOne } from "./weibull";
export { zipf } from "./zipf";
