/**
 * `npm run bench -- [suite...] [--only TEXT] [--write]`
 *
 * Times nprand beside a live NumPy and its JavaScript peers, turn and turn about. Without a suite it runs NumPy's own
 * table; `all` runs every one. `--write` puts the results into `docs/performance.md`.
 */
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import { NumPy } from "./contenders/numpy.js";
import { writeSection } from "./report.js";
import { browser } from "./suites/browser.js";
import { covariance } from "./suites/covariance.js";
import { extending } from "./suites/extending.js";
import { lifecycle } from "./suites/lifecycle.js";
import { methods } from "./suites/methods.js";
import { peers } from "./suites/peers.js";
import { scalars } from "./suites/scalars.js";
import { short } from "./suites/short.js";
import { sizes } from "./suites/sizes.js";
import type { Suite } from "./suites/suite.js";
import { table } from "./suites/table.js";

const SUITES: Record<string, Suite> = {
  scalars,
  short,
  table,
  methods,
  sizes,
  covariance,
  peers,
  lifecycle,
  extending,
  browser,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, write: { type: "boolean", default: false } },
});
const names = positionals.includes("all")
  ? Object.keys(SUITES)
  : positionals.length
    ? positionals
    : ["table"];

async function measure(name: string): Promise<void> {
  const includes = (row: string): boolean => row.includes(values.only ?? "");
  const numpy = NumPy.start();
  try {
    const text = await SUITES[name]({ numpy, includes, write: values.write });
    console.log(`\n## ${name}\n\n${await writeSection(name, text, values.write)}`);
  } finally {
    numpy.close();
  }
}

/** In a process of its own, since what V8 has learnt from one suite would change the next one's times. */
function measureApart(name: string): void {
  const options = [...(values.only ? ["--only", values.only] : []), ...(values.write ? ["--write"] : [])];
  execFileSync(process.execPath, [...process.execArgv, process.argv[1], name, ...options], {
    stdio: "inherit",
  });
}

try {
  const unknown = names.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`there is no suite "${unknown}"; choose from ${Object.keys(SUITES).join(", ")}, all`);
  if (values.write && values.only) throw new Error("--write needs whole suites, so it cannot go with --only");
  if (names.length === 1) await measure(names[0]);
  else for (const name of names) measureApart(name);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
