/** Making and spawning generators, starting a process, and memory. */
import { execFileSync } from "node:child_process";
import { baselineFolder } from "../baseline.js";
import { inNode } from "../contenders/node.js";
import { figure, markdownTable, times } from "../report.js";
import { median, race } from "../timing.js";
import type { Suite } from "./suite.js";

const MAKING = [
  ["defaultRng(42).random()", "default_rng(42).random()"],
  ["defaultRng().random()", "default_rng().random()"],
  ["new RandomState(42).rand()", "RandomState(42).rand()"],
  ["g.spawn(100)", "g.spawn(100)"],
  ["g.bitGenerator.jumped()", "g.bit_generator.jumped()"],
];

/** In a checkout's folder, `nprand` is that checkout's build. */
function inNewProcess(cwd: string, source: string, type = "module"): string {
  return execFileSync(process.execPath, [`--input-type=${type}`, "-e", source], { cwd, encoding: "utf8" });
}

const CHECKOUTS = [".", ...(baselineFolder ? [baselineFolder] : [])];

/** The milliseconds that a program adds to an empty one, in each checkout. */
function addedTime(source: string, type: string): string[] {
  const time = (cwd: string, program: string): number => {
    const start = performance.now();
    inNewProcess(cwd, program, type);
    return performance.now() - start;
  };
  const turns = Array.from({ length: 41 }, () => CHECKOUTS.map((cwd) => time(cwd, source) - time(cwd, "")));
  return CHECKOUTS.map((_, i) => `${figure(median(turns.map((turn) => turn[i])))} ms`);
}

/** The most megabytes that a process holds while it runs a statement, beyond what it held before and `less`. */
function addedMemory(statement: string, less = 0): string[] {
  const peak = "process.resourceUsage().maxRSS * 1024";
  const source = `import { defaultRng } from "nprand";
    const before = process.memoryUsage.rss(); ${statement}; console.log(${peak} - before);`;
  return CHECKOUTS.map((cwd) => `${figure(Number(inNewProcess(cwd, source)) / 1e6 - less)} MB`);
}

const COSTS: Record<string, () => string[]> = {
  "`import` and a first value, added to Node's start": () =>
    addedTime('import { defaultRng } from "nprand"; defaultRng(42).random()', "module"),
  "`require` and a first value, added to Node's start": () =>
    addedTime('require("nprand").defaultRng(42).random()', "commonjs"),
  "`import` and a first normal, which compiles the samplers": () =>
    addedTime('import { defaultRng } from "nprand"; defaultRng(42).normal()', "module"),
  "memory of `standardNormal(1e8)`, beyond its result": () =>
    addedMemory("defaultRng(1).standardNormal(1e8)", 800),
  "memory of a million spawned generators, each drawn from": () =>
    addedMemory("const all = defaultRng(1).spawn(1e6); for (const g of all) g.normal()"),
};

export const lifecycle: Suite = async ({ numpy, includes }) => {
  const rows: string[][] = [];
  for (const [call, python] of MAKING.filter(([call]) => includes(call))) {
    const [us, them] = await race([
      inNode("const g = defaultRng(1)", call),
      numpy.contender("g = default_rng(1)", python),
    ]);
    rows.push([`\`${call}\``, `${figure(us / 1000)} µs`, times(them / us)]);
  }
  const costs = Object.entries(COSTS).flatMap(([label, measure]) =>
    includes(label) ? [[label, ...measure()]] : [],
  );
  return `${markdownTable(["", "cost", "speed over NumPy's"], rows)}

${markdownTable(["", "cost", ...(baselineFolder ? ["the baseline's"] : [])], costs)}`;
};
