/**
 * Checks and times the GPU's methods as the site's page does, and beside jax-js on the same device.
 *
 * Usage: npm run bench:gpu -- [check] [methods] [sizes] [--size 1048576] [--rounds 21] [--only REGEXP] [--write]
 *
 * With `--against FOLDER` it compares the values and the speed with those of another built checkout instead.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { checkExact, checkFit, checkIndependence } from "../docs/site/gpu-check/checks.js";
import { timeMethods, timeSizes } from "../docs/site/gpu-check/speed.js";
import { hasFailed, markdownHead, markdownRow, type Table } from "../docs/site/gpu-check/table.js";
import { findAdapters } from "../packages/webgpu/test/support/adapters.js";
import { compareWith } from "./gpu-against.js";
import { startJax } from "./gpu-jax.js";

const PARTS = ["check", "methods", "sizes"];
/** The longest call that `sizes` makes. */
const SECONDS = 10;
/** The rows that the manual shows: one for each kind of kernel. */
const IN_MANUAL = /^(random|standardNormal|integers\(1000\)|gamma.*|poisson\(3\)|choice.*|permutation)$/;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: "string", default: String(2 ** 20) },
    rounds: { type: "string", default: "21" },
    only: { type: "string", default: "." },
    against: { type: "string" },
    write: { type: "boolean", default: false },
  },
});
const parts = positionals.length > 0 || options.against ? positionals : PARTS;
if (parts.some((part) => !PARTS.includes(part)))
  throw new Error(`The parts are ${PARTS.join(", ")}, got ${parts.join(", ")}`);
const [size, rounds] = [Number(options.size), Number(options.rounds)];

/** Prints a table as it comes, and returns its rows. */
async function print(table: Table): Promise<(readonly string[])[]> {
  const rows = [];
  console.log(markdownHead(table));
  for await (const row of table.rows) {
    rows.push(row);
    console.log(markdownRow(row));
    if (hasFailed(row)) process.exitCode = 1;
  }
  return rows;
}

/** Replaces the manual's figures, which are the last subsection of "Speed". */
async function writeFigures(text: string): Promise<void> {
  const page = "docs/gpu.md";
  const manual = readFileSync(page, "utf8").replace(
    /(^## Speed\n[^]*?)^### [^]*/m,
    (_, opening) => `${opening}${text}\n`,
  );
  writeFileSync(page, await format(manual, { ...(await resolveConfig(page)), filepath: page }));
}

const [adapter] = await findAdapters();
if (!adapter) process.exit(1);
const { device, rival } = await startJax(adapter.gpu);

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
const heading = `### ${adapter.name}\n\nThe medians of ${rounds} rounds, on ${machine}.`;
const only = new RegExp(options.only);
console.log(heading);
if (parts.includes("check"))
  for (const check of [checkExact, checkFit, checkIndependence]) await print(check(device, size));
if (parts.includes("methods")) {
  const table = timeMethods(device, size, { rounds, only, rival });
  const rows = (await print(table)).filter(([label]) => IN_MANUAL.test(label));
  // A software adapter's own times tell a reader nothing, so the manual has only the ratios.
  const ratios = ([label, , ...rest]: readonly string[]): string[] => [label, ...rest];
  const title = `GpuSampler's speed on ${size} values, as a multiple of others':`;
  const head = markdownHead({ ...table, title, header: ratios(table.header) });
  if (options.write) await writeFigures([heading, head, ...rows.map(ratios).map(markdownRow)].join("\n"));
}
if (parts.includes("sizes")) await print(timeSizes(device, rounds, SECONDS));
if (options.against) await print(await compareWith(options.against, device, size, rounds, only));
device.destroy();
