/** NumPy's table beside the JavaScript libraries, each on its own default generator and through its quickest call. */
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { current } from "../builds.js";
import { ours, ROWS, type Row } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { figure, grid, times } from "../report.js";
import { race } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZE = 1e6;
const FOLDER = "bench/peers";

/** For each row that a peer has: the set-up, and the expression that makes a million values. */
type Peer = Partial<Record<Row, [string, string]>>;

/** A peer that draws one value at a time fills a typed array in a loop of its own. */
function looped(setUp: string, draw: string, Class = "Float64Array"): [string, string] {
  return [
    `${setUp}; const fill = () => { const a = new ${Class}(N); for (let i = 0; i < N; i++) a[i] = ${draw}; return a; }`,
    "fill()",
  ];
}

/** Its arrays live in WebAssembly memory, which it asks its users to free. */
const numpyTs = (call: string): [string, string] => [
  'const { random } = require("numpy-ts"), g = random.default_rng(1)',
  `${call}.dispose()`,
];
const stdlib = (name: string, args: string): [string, string] => [
  `const draw = require("@stdlib/random-array-${name}").factory({ seed: 1 })`,
  `draw(N, ${args})`,
];
const d3 = (name: string, args: string, Class?: string): [string, string] =>
  looped(
    `const d3 = require("d3-random"), draw = d3.${name}.source(d3.randomLcg(1))(${args})`,
    "draw()",
    Class,
  );
const pureRand = (name: string, args: string, Class?: string): [string, string] =>
  looped(
    `const g = require("pure-rand/generator/xoroshiro128plus").xoroshiro128plus(1), draw = require("pure-rand/distribution/${name}").${name}`,
    `draw(g${args})`,
    Class,
  );

const PEERS: Record<string, Peer> = {
  "numpy-ts": {
    "32-bit unsigned": numpyTs("g.integers(0, 2 ** 32, N)"),
    uniform: numpyTs("g.random(N)"),
    normal: numpyTs("g.standard_normal(N)"),
    exponential: numpyTs("g.exponential(1, N)"),
    "gamma(3)": numpyTs("random.standard_gamma(3, N)"),
    "binomial(9, 0.1)": numpyTs("g.binomial(9, 0.1, N)"),
    Laplace: numpyTs("random.laplace(0, 1, N)"),
    "Poisson(3)": numpyTs("g.poisson(3, N)"),
  },
  stdlib: {
    "32-bit unsigned": stdlib("discrete-uniform", "0, 2 ** 32 - 1"),
    uniform: stdlib("uniform", "0, 1"),
    normal: stdlib("normal", "0, 1"),
    exponential: stdlib("exponential", "1"),
    "gamma(3)": stdlib("gamma", "3, 1"),
    "binomial(9, 0.1)": stdlib("binomial", "9, 0.1"),
    Laplace: stdlib("laplace", "0, 1"),
    "Poisson(3)": stdlib("poisson", "3"),
  },
  "d3-random": {
    "32-bit unsigned": d3("randomInt", "2 ** 32", "Uint32Array"),
    uniform: d3("randomUniform", ""),
    normal: d3("randomNormal", ""),
    exponential: d3("randomExponential", "1"),
    "gamma(3)": d3("randomGamma", "3"),
    "binomial(9, 0.1)": d3("randomBinomial", "9, 0.1"),
    "Poisson(3)": d3("randomPoisson", "3"),
  },
  "pure-rand": {
    "32-bit unsigned": looped(
      'const g = require("pure-rand/generator/xoroshiro128plus").xoroshiro128plus(1)',
      "g.next()",
      "Uint32Array",
    ),
    "64-bit unsigned": pureRand("uniformBigInt", ", 0n, 0xffffffffffffffffn", "BigUint64Array"),
    uniform: pureRand("uniformFloat64", ""),
  },
};

export const peers: Suite = {
  async measure({ includes, record }) {
    // They are installed apart, since nothing else needs them.
    if (!existsSync(`${FOLDER}/node_modules`)) {
      execSync("npm install --ignore-scripts --no-audit --no-fund --no-package-lock", {
        cwd: FOLDER,
        stdio: ["ignore", 2, 2],
      });
    }
    const require = createRequire(`${process.cwd()}/${FOLDER}/`);
    const { dependencies } = JSON.parse(readFileSync(`${FOLDER}/package.json`, "utf8")) as {
      dependencies: Record<string, string>;
    };
    for (const [row, call] of Object.entries(ROWS) as [Row, string][]) {
      if (!includes({ row, column: "" })) continue;
      const names = Object.keys(PEERS).filter((name) => PEERS[name][row]);
      const [us, ...others] = await race([
        ours("PCG64", call, SIZE)(current),
        ...names.map((name) => {
          const [setUp, expression] = PEERS[name][row]!;
          return inNode(`const N = ${SIZE}; ${setUp}`, expression, { require });
        }),
      ]);
      record({ row, column: "nprand, ns", cost: us / SIZE });
      for (const [i, name] of names.entries()) {
        const column = `${name} ${dependencies[name] ?? dependencies["@stdlib/random-array-normal"]}`;
        record({ row, column, cost: us / SIZE, speed: others[i] / us });
      }
    }
  },
  report: (cells) => grid("", cells, ({ speed, cost }) => (speed ? times(speed) : figure(cost))),
};
