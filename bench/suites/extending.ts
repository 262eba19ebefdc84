/** `nprand/math` beside loops of `Math`'s, and distributions of one's own beside the built-in ones. It needs clang. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { baseline, current, importFrom } from "../builds.js";
import { inNode } from "../contenders/node.js";
import { grid, where } from "../report.js";
import type { Suite } from "./suite.js";

const SIZE = 1e5;
const MILLION = 1e6;
/** Each function with the range of its uniform arguments. `Math.sin` is at its quickest below π/4. */
const RANGES = [
  ["log", "0, 10"],
  ["log1p", "-1, 1"],
  ["exp", "-10, 10"],
  ["expm1", "-2, 2"],
  ["pow", "0, 10"],
  ["sin", "0, 6.28"],
  ["sin", "0, 0.78"],
  ["sin", "0, 1e300"],
  ["cos", "0, 6.28"],
  ["acos", "-1, 1"],
];

const LOGNORMALS: [name: string, args: string, size: number][] = [
  ["a million", `1, 2, ${MILLION}`, MILLION],
  ["a million means", "means, 2", MILLION],
  ["one", "1, 2", 1],
];
const LOGNORMAL = `const rng = defaultRng(1), means = rng.random(${MILLION}), { exp } = math;
  const mine = defineDistribution({
    name: "mine",
    parameters: { mean: {}, sigma: { atLeast: 0 } },
    draw: (rng, mean, sigma) => exp(rng.normal(mean, sigma)),
  })`;

/** The C example's `uniforms` only passes its arguments on to `fill_double`. */
const fromC = (bits: string): string => `const nprand = wasmImports(new ${bits}(1));
  const c = new WebAssembly.Instance(compiled, { nprand }).exports, heap = c.heap();
  nprand.attach(c.memory);
  c.memory.grow(Math.ceil(8 * ${MILLION} / 65536))`;

export const extending: Suite = {
  onNewest: "the baseline",
  async measure({ time }) {
    execFileSync("examples/c-sampler/build.sh");
    const compiled = new WebAssembly.Module(readFileSync("examples/c-sampler/dist/sampler.wasm"));
    const scopes = new Map<unknown, Record<string, unknown>>();
    for (const build of baseline ? [current, baseline] : [current])
      scopes.set(build, { ...build.scope, compiled, math: await importFrom(build.folder, "math") });
    const compare = (
      column: string,
      row: string,
      per: number,
      setUp: string,
      ours: string,
      theirs: string,
    ): Promise<void> =>
      time({
        row,
        column,
        per,
        ours: (build) => inNode(setUp, ours, scopes.get(build)),
        rival: () => inNode(setUp, theirs, scopes.get(current)),
      });

    for (const [name, range] of RANGES) {
      const y = name === "pow" ? ", 1.7" : "";
      const setUp = `const x = defaultRng(1).uniform(${range}, ${SIZE}), out = new Float64Array(${SIZE});
        function each(x, out) { for (let i = 0; i < x.length; i++) out[i] = Math.${name}(x[i]${y}); }`;
      const call = `${name}(x${y}, out)`;
      await compare(
        "against a loop of `Math`'s",
        `\`${call}\`, x in [${range})`,
        SIZE,
        setUp,
        `math.${call}`,
        "each(x, out)",
      );
    }
    for (const [name, args, size] of LOGNORMALS) {
      const row = `a lognormal by \`defineDistribution\`, ${name}`;
      await compare(
        "against `rng.lognormal`",
        row,
        size,
        LOGNORMAL,
        `mine(rng, ${args})`,
        `rng.lognormal(${args})`,
      );
    }
    for (const bits of ["PCG64", "SFC64", "MT19937"]) {
      const setUp = `${fromC(bits)}; const rng = new Generator(new ${bits}(1)), out = new Float64Array(${MILLION})`;
      const row = `\`fill_double\` from C, ${bits}`;
      await compare(
        "against `rng.random({ out })`",
        row,
        MILLION,
        setUp,
        `c.uniforms(heap, ${MILLION})`,
        "rng.random({ out })",
      );
    }
  },
  report: (cells) =>
    [...new Set(cells.map(({ column }) => column))]
      .map((column) => grid("ns a value", where(cells, { column })))
      .join("\n\n"),
};
