/** `nprand/math` beside loops of `Math`'s, and distributions of one's own beside the built-in ones. It needs clang. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as math from "nprand/math";
import { inNode } from "../contenders/node.js";
import { figure, markdownTable } from "../report.js";
import { median, ratioWithinTurns, takeTurns, type Contender } from "../timing.js";
import type { Suite } from "./suite.js";

interface Row {
  name: string;
  rival: string;
  /** The values in one call. */
  size: number;
  contenders: () => Contender[];
}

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

function functionRow([name, range]: string[]): Row {
  const y = name === "pow" ? ", 1.7" : "";
  const setUp = `const x = defaultRng(1).uniform(${range}, ${SIZE}), out = new Float64Array(${SIZE});
    function loop(x, out) { for (let i = 0; i < x.length; i++) out[i] = Math.${name}(x[i]${y}); }`;
  return {
    name: `\`${name}(x${y}, out)\`, x in [${range})`,
    rival: `a loop of \`Math.${name}\``,
    size: SIZE,
    contenders: () => [inNode(setUp, `math.${name}(x${y}, out)`, { math }), inNode(setUp, "loop(x, out)")],
  };
}

function lognormalRow(name: string, args: string, size: number): Row {
  const setUp = `const rng = defaultRng(1), means = rng.random(${MILLION});
    const mine = defineDistribution({
      name: "mine",
      parameters: { mean: {}, sigma: { atLeast: 0 } },
      draw: (rng, mean, sigma) => exp(rng.normal(mean, sigma)),
    })`;
  return {
    name: `a lognormal by \`defineDistribution\`, ${name}`,
    rival: "`rng.lognormal`",
    size,
    contenders: () =>
      [`mine(rng, ${args})`, `rng.lognormal(${args})`].map((call) => inNode(setUp, call, { exp: math.exp })),
  };
}

/** The C example's `uniforms` only passes its arguments on to `fill_double`. */
function fillRow(bits: string): Row {
  const setUp = `const nprand = wasmImports(new ${bits}(1));
    const c = new WebAssembly.Instance(compiled, { nprand }).exports, heap = c.heap();
    nprand.attach(c.memory);
    c.memory.grow(Math.ceil(8 * ${MILLION} / 65536))`;
  return {
    name: `\`fill_double\` from C, ${bits}`,
    rival: "`rng.random({ out })`",
    size: MILLION,
    contenders() {
      execFileSync("examples/c-sampler/build.sh");
      const compiled = new WebAssembly.Module(readFileSync("examples/c-sampler/dist/sampler.wasm"));
      return [
        inNode(setUp, `c.uniforms(heap, ${MILLION})`, { compiled }),
        inNode(
          `const rng = new Generator(new ${bits}(1)), out = new Float64Array(${MILLION})`,
          "rng.random({ out })",
        ),
      ];
    },
  };
}

const ROWS = [
  ...RANGES.map(functionRow),
  lognormalRow("a million", `1, 2, ${MILLION}`, MILLION),
  lognormalRow("a million means", "means, 2", MILLION),
  lognormalRow("one", "1, 2", 1),
  ...["PCG64", "SFC64", "MT19937"].map(fillRow),
];

export const extending: Suite = async ({ includes }) => {
  const rows: string[][] = [];
  for (const { name, rival, size, contenders } of ROWS.filter((row) => includes(row.name))) {
    const [ours, theirs] = await takeTurns(contenders());
    const ratio = ratioWithinTurns(ours, theirs);
    rows.push([name, figure(median(ours) / size), rival, ratio.toFixed(2)]);
  }
  return markdownTable(["call", "ns a value", "beside", "time over that"], rows);
};
