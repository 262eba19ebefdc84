/** For each entry point: all that it exports at run time, and an expression with its type and the value that Python gives. */
import { entryPoints, readManifest, ROOT } from "../../config/workspace.mjs";

export interface Usage {
  exports: string[];
  /** A second module that the expression needs. It knows that one as `other`, and the entry point as `m`. */
  other?: string;
  /** What its types need beyond ES2022: the DOM for WebGPU, and the DOM or Node's types for `AbortSignal`. */
  lib?: "dom";
  expression: string;
  type: string;
  value: string;
}

const raw = (name: string, value: string, exports = [name]): Usage => ({
  exports,
  expression: `new m.${name}(42).randomRaw()`,
  type: "bigint",
  value,
});

/** The methods of `RandomState`, and the four functions that `numpy.random` adds. */
const FUNCTIONS =
  `beta binomial bytes checkpoint chisquare choice dirichlet exponential f gamma geometric getBitGenerator getState
  gumbel hypergeometric laplace logistic lognormal logseries multinomial multivariateNormal negativeBinomial
  noncentralChisquare noncentralF normal pareto permutation poisson power rand randint randn random randomIntegers
  randomSample ranf rayleigh restore sample seed setBitGenerator setState shuffle standardCauchy standardExponential
  standardGamma standardNormal standardT tomaxint triangular uniform vonmises wald weibull zipf`.split(/\s+/);

export const USAGE: Record<string, Usage> = {
  "@nprand/seedsequence": {
    exports: ["SeedSequence", "SeedlessSeedSequence", "randomEntropy"],
    expression: "new m.SeedSequence(42).generateState(1)[0]",
    type: "number",
    value: "3444837047",
  },
  "@nprand/core": {
    exports: ["BitGenerator", "defineBitGenerator", "defineDistribution", "toList", "wasmImports"],
    expression: `new (class extends m.BitGenerator<{ s: number }> {
      protected fill(words: Uint32Array) { words.fill(this.seedSeq.generateState(1)[0]); }
      protected saveState() { return { s: 0 }; }
      protected restoreState() {}
    })({ name: "Stuck", bits: 32, seed: 42 }).randomRaw()`,
    type: "bigint",
    value: "3444837047",
  },
  "@nprand/core/testing": {
    exports: ["checkBitGenerator"],
    other: "@nprand/bitgen-sfc64",
    expression: "m.checkBitGenerator((seed) => new other.SFC64(seed))",
    type: "void",
    value: "undefined",
  },
  "@nprand/bitgen-pcg64": raw("PCG64", "14276969152011380360", ["PCG64", "PCG64DXSM"]),
  "@nprand/bitgen-mt19937": raw("MT19937", "2327846034"),
  "@nprand/bitgen-philox": raw("Philox", "1587852024645073290"),
  "@nprand/bitgen-sfc64": raw("SFC64", "9775594601838723485"),
  "@nprand/generator": {
    exports: ["Generator", "defaultRng", "prepareChoice"],
    expression: "m.defaultRng(42).random()",
    type: "number",
    value: "0.7739560485559633",
  },
  "@nprand/legacy": {
    exports: ["RandomState", ...FUNCTIONS],
    expression: "(m.seed(0), m.randn())",
    type: "number",
    value: "1.764052345967664",
  },
  "@nprand/math": {
    exports: ["log", "log1p", "exp", "expm1", "pow", "sin", "cos", "acos"],
    expression: "m.exp(1)",
    type: "number",
    value: "2.718281828459045",
  },
  "@nprand/mini": {
    exports: ["Generator", "PCG64", "defaultRng", "defineBitGenerator"],
    expression: "m.defaultRng(42).normal()",
    type: "number",
    value: "0.30471707975443135",
  },
  "@nprand/python": {
    exports:
      `Random betavariate binomialvariate checkpoint choice choices expovariate gammavariate gauss getrandbits
      getstate lognormvariate normalvariate paretovariate randbytes randint random randrange range restore sample seed
      setstate shuffle triangular uniform vonmisesvariate weibullvariate`.split(/\s+/),
    expression: 'new m.Random("level 3").getrandbits(64n)',
    type: "bigint",
    value: "10427675294126637303",
  },
  "@nprand/torch": {
    exports:
      `Generator bernoulli getRngState initialSeed manualSeed multinomial normal normal_ rand randint randn
      randperm setRngState uniform_`.split(/\s+/),
    expression: "(m.manualSeed(42), m.rand(1)[0])",
    type: "number",
    value: "0.8822692632675171",
  },
  "@nprand/webgpu": {
    lib: "dom",
    exports: ["GpuGenerator", "GpuSampler", "philoxWgsl", "samplersWgsl"],
    expression: 'm.philoxWgsl.includes("fn philox4x64")',
    type: "boolean",
    value: "true",
  },
  "@nprand/parallel": {
    exports: ["createPool"],
    other: "@nprand/generator",
    lib: "dom",
    expression: `(async () => {
      const pool = m.createPool({ workers: 2 });
      return (await pool.sample(other.defaultRng(42), "random", 3e6).finally(() => pool.close()))[3e6 - 1];
    })()`,
    type: "Promise<number>",
    value: "0.8458799555139396",
  },
};

const MAIN = "seedsequence core bitgen-pcg64 bitgen-mt19937 bitgen-philox bitgen-sfc64 generator".split(" ");

function usageInRoot(entry: string): Usage {
  if (entry === "nprand")
    return {
      ...USAGE["@nprand/generator"],
      exports: ["revive", ...MAIN.flatMap((name) => USAGE[`@nprand/${name}`].exports)],
    };
  const usage = USAGE[entry === "nprand/testing" ? "@nprand/core/testing" : `@${entry}`];
  return { ...usage, other: usage.other && "nprand" };
}

/** `nprand/vitest` loads only inside Vitest, where `vitest.slow.ts` tries it. */
export const ENTRIES = entryPoints(readManifest(ROOT)).filter((entry) => entry !== "nprand/vitest");

/** The pool is for Node alone. */
export const PORTABLE = ENTRIES.filter((entry) => entry !== "nprand/parallel");

export const ROOT_USAGE: Record<string, Usage> = Object.fromEntries(
  ENTRIES.map((entry) => [entry, usageInRoot(entry)]),
);
