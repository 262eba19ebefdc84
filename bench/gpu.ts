/**
 * Checks and times the GPU's methods as the site's page does, and beside jax-js on the same device.
 *
 * Usage: npm run bench:gpu -- [check] [methods] [sizes] [--size 1048576] [--rounds 21] [--only REGEXP] [--write]
 */
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { checkExact, checkFit, checkIndependence } from "../docs/site/gpu-check/checks.js";
import { timeMethods, timeSizes } from "../docs/site/gpu-check/speed.js";
import { hasFailed, markdownHead, markdownRow, type Table } from "../docs/site/gpu-check/table.js";
import { findAdapters } from "../packages/webgpu/test/support/adapters.js";
import { startJax } from "./gpu-jax.js";

const PARTS = ["check", "methods", "sizes"];
/** The longest call that `sizes` makes. */
const SECONDS = 10;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: "string", default: String(2 ** 20) },
    rounds: { type: "string", default: "21" },
    only: { type: "string", default: "." },
    write: { type: "boolean", default: false },
  },
});
const parts = positionals.length > 0 ? positionals : PARTS;
if (parts.some((part) => !PARTS.includes(part)))
  throw new Error(`The parts are ${PARTS.join(", ")}, got ${parts.join(", ")}`);
const [size, rounds] = [Number(options.size), Number(options.rounds)];

/** Prints a table as it comes, and returns it. */
async function print(table: Table): Promise<string> {
  const lines = [markdownHead(table)];
  console.log(lines[0]);
  for await (const row of table.rows) {
    lines.push(markdownRow(row));
    console.log(lines.at(-1));
    if (hasFailed(row)) process.exitCode = 1;
  }
  return lines.join("\n");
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
const figures = [`### ${adapter.name}\n\nThe medians of ${rounds} rounds, on ${machine}.`];
console.log(figures[0]);
if (parts.includes("check"))
  for (const check of [checkExact, checkFit, checkIndependence]) await print(check(device, size));
if (parts.includes("methods"))
  figures.push(await print(timeMethods(device, size, { rounds, only: new RegExp(options.only), rival })));
if (parts.includes("sizes")) figures.push(await print(timeSizes(device, rounds, SECONDS)));
device.destroy();
if (options.write) await writeFigures(figures.join("\n"));
