/** The methods of `Random` that draw. */
import { betavariate, type BetavariateMethod } from "./betavariate.js";
import { binomialvariate, type BinomialvariateMethod } from "./binomialvariate.js";
import { choice, type ChoiceMethod } from "./choice.js";
import { choices, type ChoicesMethod } from "./choices.js";
import { expovariate, type ExpovariateMethod } from "./expovariate.js";
import { gammavariate, type GammavariateMethod } from "./gammavariate.js";
import { gauss, type GaussMethod } from "./gauss.js";
import { getrandbits, type GetrandbitsMethod } from "./getrandbits.js";
import { lognormvariate, type LognormvariateMethod } from "./lognormvariate.js";
import { normalvariate, type NormalvariateMethod } from "./normalvariate.js";
import { paretovariate, type ParetovariateMethod } from "./paretovariate.js";
import { randbytes, type RandbytesMethod } from "./randbytes.js";
import { randint, type RandintMethod } from "./randint.js";
import { random, type RandomMethod } from "./random.js";
import { randrange, type RandrangeMethod } from "./randrange.js";
import { sample, type SampleMethod } from "./sample.js";
import { shuffle, type ShuffleMethod } from "./shuffle.js";
import { triangular, type TriangularMethod } from "./triangular.js";
import { uniform, type UniformMethod } from "./uniform.js";
import { vonmisesvariate, type VonmisesvariateMethod } from "./vonmisesvariate.js";
import { weibullvariate, type WeibullvariateMethod } from "./weibullvariate.js";

export interface Methods
  extends
    BetavariateMethod,
    BinomialvariateMethod,
    ChoiceMethod,
    ChoicesMethod,
    ExpovariateMethod,
    GammavariateMethod,
    GaussMethod,
    GetrandbitsMethod,
    LognormvariateMethod,
    NormalvariateMethod,
    ParetovariateMethod,
    RandbytesMethod,
    RandintMethod,
    RandomMethod,
    RandrangeMethod,
    SampleMethod,
    ShuffleMethod,
    TriangularMethod,
    UniformMethod,
    VonmisesvariateMethod,
    WeibullvariateMethod {}

export const METHODS = {
  betavariate,
  binomialvariate,
  choice,
  choices,
  expovariate,
  gammavariate,
  gauss,
  getrandbits,
  lognormvariate,
  normalvariate,
  paretovariate,
  randbytes,
  randint,
  random,
  randrange,
  sample,
  shuffle,
  triangular,
  uniform,
  vonmisesvariate,
  weibullvariate,
};
