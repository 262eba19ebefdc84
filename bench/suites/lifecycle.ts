/** Making and spawning generators, starting a process, and memory. */
import { execFileSync } from "node:child_process";
import { baseline, current, type Build } from "../builds.js";
import { inNode } from "../contenders/node.js";
import { code, grid, where } from "../report.js";
import { median } from "../timing.js";
import type { Suite } from "./suite.js";

const MAKING = [
  ["defaultRng(42).random()", "default_rng(42).random()"],
  ["defaultRng().random()", "default_rng().random()"],
  ["new RandomState(42).rand()", "RandomState(42).rand()"],
  ["g.spawn(100)", "g.spawn(100)"],
  ["g.bitGenerator.jumped()", "g.bit_generator.jumped()"],
];

const BUILDS = baseline ? [current, baseline] : [current];
const STARTS = {
  "`import` and a first value": '(await import("nprand")).defaultRng(42).random()',
  "`require` and a first value": 'require("nprand").defaultRng(42).random()',
  "`import` and a first normal, which compiles the samplers":
    '(await import("nprand")).defaultRng(42).normal()',
};
/** Each statement, and the megabytes of its result. */
const MEMORY: Record<string, [string, number]> = {
  "`standardNormal(1e8)`, beyond its result": ["defaultRng(1).standardNormal(1e8)", 800],
  "a million spawned generators, each drawn from": [
    "const all = defaultRng(1).spawn(1e6); for (const g of all) g.normal()",
    0,
  ],
};

/** Returns the number that a program prints. In a checkout's folder, `nprand` is that checkout's build. */
function inNewProcess({ folder }: Build, source: string): number {
  const type = source.includes("await") ? "module" : "commonjs";
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, "-e", source], { cwd: folder }));
}

/** The milliseconds that a program's first statement takes, in each build. */
function startTimes(statement: string): number[] {
  const source = `const start = performance.now(); ${statement}; const ms = performance.now() - start; console.log(String(ms))`;
  const turns = Array.from({ length: 5 }, () => BUILDS.map((build) => inNewProcess(build, source)));
  return BUILDS.map((_, i) => median(turns.map((turn) => turn[i])));
}

/** The most megabytes that a process holds while it runs a statement, beyond what it held before. */
function addedMemory(statement: string): number {
  const source = `const { defaultRng } = await import("nprand"), before = process.memoryUsage.rss();
    ${statement}; console.log(String(process.resourceUsage().maxRSS * 1024 - before));`;
  return inNewProcess(current, source) / 1e6;
}

export const lifecycle: Suite = {
  onNewest: "the baseline",
  async measure({ numpy, time, includes, record, hasRivals }) {
    for (const [call, python] of MAKING) {
      await time({
        row: code(call),
        column: "µs",
        per: 1000,
        ours: ({ scope }) => inNode("const g = defaultRng(1)", call, scope),
        rival: () => numpy.contender("g = default_rng(1)", python),
      });
    }
    for (const [row, statement] of Object.entries(STARTS)) {
      if (!includes({ row, column: "ms" })) continue;
      const [cost, before] = startTimes(statement);
      record({ row, column: "ms", cost, gain: before && before / cost });
    }
    for (const [row, [statement, result]] of Object.entries(MEMORY)) {
      if (hasRivals && includes({ row, column: "MB" }))
        record({ row, column: "MB", cost: addedMemory(statement) - result });
    }
  },
  report: (cells) =>
    [
      grid("against NumPy", where(cells, { column: "µs" })),
      grid("in a new process", where(cells, { column: "ms" })),
      grid("memory", where(cells, { column: "MB" })),
    ].join("\n\n"),
};
