/** The samplers as source for users' shaders, and their rare branches, which chosen words reach. */
import { SeedSequence } from "@nprand/seedsequence";
import { philoxWgsl, samplersWgsl } from "@nprand/webgpu";
import { expect, test } from "vitest";
import { fit, LEVEL } from "../../../docs/site/gpu-check/fit.js";
import * as laws from "../../../docs/site/gpu-check/laws.js";
import { evaluator } from "./support/evaluate.js";
import { streamOf } from "./support/philox4x32.js";
import { samplerOn } from "./support/sampler.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";
import { WGSL_CALLS } from "./support/wgsl-calls.js";

const range = (length: number) => Array.from({ length }, (_, i) => i);
const bitsOf = (x: number) => new Uint32Array(Float32Array.of(x).buffer)[0];
const floats = (words: Uint32Array) => new Float32Array(words.buffer);
const KEY = `vec2<u32>(${new SeedSequence(1).generateState(2)})`;

/** The laws of the functions that take their words one by one. The others give their method's very values. */
const LAWS: Record<string, laws.Cdf> = {
  random: laws.uniform,
  standardNormal: laws.normal,
  lognormal: laws.lognormal(0.5, 0.8),
  exponential: laws.weibull(1),
  standardCauchy: laws.cauchy,
  laplace: laws.laplace,
  logistic: laws.logistic,
  gumbel: laws.gumbel,
  weibull: laws.weibull(1.5),
  integers: laws.scaled(laws.uniform, -1, 15e8),
  geometric: laws.geometric(0.001),
  triangular: laws.triangular(-1, 1, 4),
  pareto: laws.pareto(3),
  power: laws.power(2.5),
  rayleigh: laws.scaled(laws.weibull(2), 0, Math.SQRT2),
};

test("samplersWgsl refuses a name that it lacks, and lists those that it has", () => {
  expect(() => samplersWgsl("zipf" as any)).toThrow(
    /^samplersWgsl: name must be "random" or .+, got "zipf"$/,
  );
});

onEachAdapter((device, adapter) => {
  const run = (names: string[], inputs: number, outputs: number, body: string, rows: number[]) =>
    evaluator(
      device,
      philoxWgsl + samplersWgsl(...(names as any)),
      inputs,
      outputs,
      body,
    )(Uint32Array.from(rows));

  test.runIf(adapter === fastest).for(Object.entries(WGSL_CALLS))(
    "%s, named alone, has its law",
    async ([name, [call, args]]) => {
      const body = `var s = philox_stream(${KEY}, words[at], 0u); return array(bitcast<u32>(${call}));`;
      const words = await run([name], 1, 1, body, range(2 ** 15));
      if (name in LAWS) {
        expect(fit(/integers|geometric/.test(name) ? words : floats(words), LAWS[name])).toBeGreaterThan(
          LEVEL,
        );
      } else {
        // A compiler may round otherwise where it knows the parameters.
        const wanted = await (await samplerOn(device, 1))[name](...args, words.length).read();
        const got = new wanted.constructor(words.buffer);
        expect(
          range(words.length).filter((i) => !(Math.abs(got[i] - wanted[i]) <= 1e-4 * Math.abs(wanted[i])))
            .length,
        ).toBeLessThan(3);
      }
    },
  );

  test("a stream gives each word of its blocks once", async () => {
    const body = `var s = philox_stream(${KEY}, words[at], 9u);
      var taken: array<u32, 9>;
      for (var i = 0; i < 9; i++) { taken[i] = philox_word(&s); }
      return taken;`;
    const { block } = streamOf(1, 9);
    expectSameBits(
      await run([], 1, 9, body, [7]),
      Uint32Array.of(...block(7, 0), ...block(7, 1), block(7, 2)[0]),
    );
  });

  test.runIf(adapter === fastest)("a bad parameter gives NaN, or -1", async () => {
    const calls = [
      "gamma(&s, x)",
      "beta(&s, 1.0, x)",
      "chisquare(&s, x)",
      "standard_t(&s, x)",
      "weibull(&s, x)",
      "lognormal(&s, 0.0, x)",
      "triangular(&s, 0.0, x, 1.0)",
      "pareto(&s, x)",
      "power(&s, x)",
      "wald(&s, 1.0, x)",
      "vonmises(&s, 0.0, x)",
      "f(&s, 1.0, x)",
    ];
    const counts = [
      "poisson(&s, x)",
      "binomial(&s, 5, x)",
      "geometric(&s, x)",
      "negative_binomial(&s, 5.0, x)",
    ];
    const body = `var s = philox_stream(${KEY}, 0u, 0u); let x = bitcast<f32>(words[at]);
      return array(${[...calls, ...counts].map((call) => `bitcast<u32>(philox_${call})`)});`;
    const bad = [-1e-30, 2e30, NaN, Infinity, -Infinity];
    const words = await run(Object.keys(WGSL_CALLS), 1, calls.length + counts.length, body, bad.map(bitsOf));
    expect([...words]).toEqual(
      bad.flatMap(() => [...calls.map(() => 0x7fc00000), ...counts.map(() => 2 ** 32 - 1)]),
    );
  });

  test("the extreme words give the stated extremes, and nothing infinite", async () => {
    const body = `let w = words[at]; return array(bitcast<u32>(philox_exponential_of(w)), bitcast<u32>(philox_logistic_of(w)),
      bitcast<u32>(philox_cauchy_of(w | 1u)), bitcast<u32>(philox_uniform_between(w, 2.0, 5.0)));`;
    const got = floats(
      await run(["exponential", "logistic", "standardCauchy", "uniform"], 1, 4, body, [0, 2 ** 32 - 1]),
    );
    const [edge, slope] = [32 * Math.LN2, 2 ** 32 / Math.PI];
    [2 ** -32, -edge, slope, 2, edge, edge, -slope, 2].forEach((x, i) =>
      expect(got[i] / x).toBeCloseTo(1, 5),
    );
  });

  test("a chance of 1e-15 is told from its neighbours", async () => {
    // This Philox gives the key as the first two words of every block.
    const scripted = `${philoxWgsl.replace("fn philox4x32(", "fn unused(")}
      fn philox4x32(counter: vec4<u32>, key: vec2<u32>) -> vec4<u32> { return vec4(key, 0u, 0u); }`;
    const body = `var s = philox_stream(vec2(0u, words[at]), 0u, 0u);
      return array(u32(philox_poisson(&s, 1e-15)), u32(philox_binomial(&s, 1000000000, 1e-24)));`;
    const edge = 1e-15 * 2 ** 64;
    const draw = evaluator(device, scripted + samplersWgsl("poisson", "binomial"), 1, 2, body);
    expect([...(await draw(Uint32Array.of(edge - 3, edge + 3)))]).toEqual([1, 1, 0, 0]);
  });

  test("the ratio of two masses keeps its digits at any mean", async () => {
    const rows = [10, 37.25, 1000.5, 1e7, 1e9, 2 ** 31 - 100].flatMap((mean) => {
      const mode = Math.floor(mean);
      const aways = [-6, -3, -1, -0.01, 0.4, 1, 3, 6].map((z) =>
        Math.max(Math.round(z * Math.sqrt(mean)), -mode),
      );
      return aways.filter((away) => mode + away < 2 ** 31).map((away) => ({ mean, mode, away }));
    });
    const body = `return array(bitcast<u32>(philox_poisson_log_ratio(i32(words[at]), bitcast<f32>(words[at + 1u]), bitcast<i32>(words[at + 2u]))));`;
    const got = floats(
      await run(
        ["poisson"],
        3,
        1,
        body,
        rows.flatMap(({ mean, mode, away }) => [mode, bitsOf(mean - mode), away]),
      ),
    );
    rows.forEach(({ mean, mode, away }, i) => {
      let wanted = 0;
      for (let j = 1; j <= Math.abs(away); j++)
        wanted += away > 0 ? Math.log(mean / (mode + j)) : Math.log((mode - j + 1) / mean);
      expect(Math.abs(got[i] - wanted), `${mean} ${away}`).toBeLessThan(5e-6 * Math.max(Math.abs(wanted), 1));
    });
  });
});
