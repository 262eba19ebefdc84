/**
 * `npm run bench -- [suite... | all] [--only PATTERN] [--runs 3] [--newest] [--cpu-time] [--write]`
 *
 * Times nprand beside a live NumPy, its JavaScript peers and the baseline. `docs/performance.md` explains the options.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { baseline } from "./builds.js";
import { drawChart } from "./chart.js";
import { numpyVersion } from "./contenders/numpy.js";
import { grid, where, writeSection } from "./report.js";
import { SUITES } from "./suites/index.js";
import type { Cell } from "./suites/suite.js";
import { againstBaseline, headline, targets, type Result, type Results } from "./summary.js";
import { median } from "./timing.js";

/** What `--write` has recorded, so that the summaries stay whole when one suite is measured again. */
const RECORDED = ".cache/bench.json";
const NEWEST = process.env.NPRAND_NEWEST_NODE;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    runs: { type: "string", default: "3" },
    newest: { type: "boolean", default: false },
    "cpu-time": { type: "boolean", default: false },
    write: { type: "boolean", default: false },
  },
});
const { only, write } = values;
const runs = Number(values.runs);

const output = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

function chosenSuites(): string[] {
  const all = Object.keys(SUITES);
  const names = positionals.length ? positionals.flatMap((name) => (name === "all" ? all : name)) : ["table"];
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`there is no suite "${unknown}"; choose from ${all.join(", ")}, all`);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be 1 or more, got ${values.runs}`);
  if (values.newest && !NEWEST) throw new Error("--newest needs the path of a Node in NPRAND_NEWEST_NODE");
  if (write && (only || runs !== 3 || values["cpu-time"]))
    throw new Error("--write records three whole runs, so it cannot go with --only, --runs or --cpu-time");
  return names.filter((name) => {
    const { needs } = SUITES[name];
    if (!needs || process.env[needs]) return true;
    console.error(`bench: ${name} is NOT RUN, since ${needs} is not set`);
    return false;
  });
}

/** Returns the median of each figure over the runs. */
function measure(node: string, name: string, ...flags: string[]): Cell[] {
  const results = Array.from(
    { length: runs },
    () => JSON.parse(output(node, "--import=tsx", "bench/run.ts", name, only, ...flags)) as Cell[],
  );
  return results[0].map((cell, i) => {
    const [cost, speed, gain] = (["cost", "speed", "gain"] as const).map(
      (key) => cell[key] && median(results.map((cells) => cells[i][key] as number)),
    );
    return { ...cell, cost: cost as number, speed, gain };
  });
}

async function show(name: string, text: string, page?: string): Promise<void> {
  if (text) console.log(`\n## ${name}\n\n${await writeSection(name, text, write, page)}`);
}

function showGains(node: string, cells: Cell[]): void {
  for (const table of new Set(cells.map((cell) => cell.table))) {
    const compared = where(cells, { table }).filter(({ gain }) => gain);
    const text = grid(`over the baseline, ${node}`, compared, ({ gain }) => gain!.toFixed(2));
    if (text) console.log(`${text}\n`);
  }
}

async function runSuite(name: string, method: string): Promise<Result> {
  const suite = SUITES[name];
  const start = performance.now();
  const result: Result = {
    node: `Node ${process.versions.node}`,
    cells: measure(process.execPath, name),
    method,
  };
  await show(name, `${suite.report(result.cells)}\n\n${method}`, suite.page);
  showGains(result.node, result.cells);
  if (write && name === "table") await drawChart(result.cells);
  if (values.newest && suite.onNewest) {
    const cells = measure(NEWEST!, name, ...(suite.onNewest === "all" ? [] : ["--no-rivals"]));
    result.newest = { node: `Node ${output(NEWEST!, "--version").slice(1)}`, cells };
    showGains(result.newest.node, cells);
  }
  console.error(`bench: ${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  return result;
}

try {
  const names = chosenSuites();
  if (values["cpu-time"]) process.env.NPRAND_BENCH_CPU_TIME = "1";
  const method =
    `The median of ${runs === 3 ? "three runs" : runs} on ${cpus()[0].model.trim()} (${availableParallelism()} cores), ` +
    `with Node ${process.versions.node} and NumPy ${numpyVersion()}.`;
  const results = (
    write && existsSync(RECORDED) ? JSON.parse(readFileSync(RECORDED, "utf8")) : {}
  ) as Results;
  for (const name of names) {
    try {
      results[name] = await runSuite(name, method);
    } catch (error) {
      console.error(`bench: ${name} FAILED: ${(error as Error).message}`);
      process.exitCode = 1;
    }
    if (!write) continue;
    mkdirSync(".cache", { recursive: true });
    writeFileSync(RECORDED, JSON.stringify(results));
  }
  await show("headline", headline(results), "README.md");
  if (baseline) {
    const commit = output("git", "-C", baseline.folder, "rev-parse", "--short=7", "HEAD");
    await show("baseline", againstBaseline(results, commit));
  }
  await show("targets", targets(results));
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
