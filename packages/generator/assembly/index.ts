export * from "../../core/assembly/index";
export { beta } from "./beta";
export { binomial } from "./binomial";
export { chisquare, noncentralChisquare } from "./chisquare";
export {
  exponential,
  exponentialOfDraw,
  standardExponential,
  standardExponentialByInversion,
} from "./exponential";
export { exponentialF32, standardExponentialByInversionF32, standardExponentialF32 } from "./exponential-f32";
export { f, noncentralF } from "./f";
export { gamma, standardGamma } from "./gamma";
export { standardGammaF32 } from "./gamma-f32";
export { geometric } from "./geometric";
export { gumbel } from "./gumbel";
export { hypergeometric } from "./hypergeometric";
export { integers1, integers8, integers16, integers32, integers64 } from "./integers";
export { laplace } from "./laplace";
export { addMultiple, fourColumns, fourDots, rotate } from "./linalg";
export { logistic } from "./logistic";
export { lognormal } from "./lognormal";
export { logseries } from "./logseries";
export { multinomial } from "./multinomial";
export { marginals } from "./multivariate-hypergeometric";
export { negativeBinomial } from "./negative-binomial";
export { normal, normalOfDraw, standardNormal } from "./normal";
export { normalF32, standardNormalF32 } from "./normal-f32";
export { pareto } from "./pareto";
export { poisson } from "./poisson";
export { power } from "./power";
export { rayleigh } from "./rayleigh";
export { movingBounds, partners } from "./shuffle";
export { standardCauchy } from "./standard-cauchy";
export { standardT } from "./standard-t";
export { triangular } from "./triangular";
export { random, randomF32, uniform, uniformF32 } from "./uniform";
export { vonmises } from "./vonmises";
export { wald } from "./wald";
export { weibull } from "./weibull";
export { zipf } from "./zipf";
