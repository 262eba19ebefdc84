/** NumPy's table in the other engines, from the two bit generators that need a wide multiply. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser } from "../../scripts/browsers.mjs";
import { chromium, firefox } from "../../test/engines/browsers.js";
import { baseline, current } from "../builds.js";
import { javascript, ROWS, theirs, type Source } from "../calls.js";
import { withEngine, type Launch } from "../contenders/engine.js";
import { grid, markdownTable, ratiosOf, where } from "../report.js";
import { geometricMean } from "../timing.js";
import type { Cell, Suite } from "./suite.js";

const SIZE = 1e6;
const SOURCES = ["PCG64", "Philox"] as const;
const WIDE_FLAG = "--v8-flags=--experimental-wasm-wide-arithmetic";

type Program = "chromium" | "firefox" | "bun" | "deno";

/** A runtime is the one that its variable names, or else the one that `npm ci` or `npm run test:engines` installed. */
function findProgram(name: Program): string | undefined {
  if (name === "chromium" || name === "firefox") return findBrowser(name);
  return (
    process.env[`NPRAND_${name.toUpperCase()}`] ??
    [".", "test/engines/runtimes"].map((folder) => `${folder}/node_modules/.bin/${name}`).find(existsSync)
  );
}

const ENGINES: Record<string, [program: Program, launch: Launch]> = {
  Chromium: ["chromium", ({ folder, url }) => [...chromium(folder), url]],
  Firefox: ["firefox", ({ folder, port, url }) => [...firefox(folder, port), url]],
  Bun: ["bun", ({ script }) => [findProgram("bun")!, "--no-install", script]],
  "Deno, with the flag": [
    "deno",
    ({ script, port }) => [findProgram("deno")!, "run", WIDE_FLAG, `--allow-net=127.0.0.1:${port}`, script],
  ],
};

const CALLS: [table: string, source: Source, row: string, call: string, size: number][] = [
  ...SOURCES.flatMap((source) =>
    Object.entries(ROWS).map(([row, call]): (typeof CALLS)[number] => [source, source, row, call, SIZE]),
  ),
  ["others", "PCG64", "uniform, with `out`", "random({ out: kept })", SIZE],
  ["others", "PCG64", "integers below 10^12", "integers(0, 10 ** 12, N)", SIZE],
  ["others", "PCG64", "one `random()`", "random()", 1],
  ["others", "PCG64", "one `normal()`", "normal()", 1],
];

function versionOf(column: string): string {
  const text = execFileSync(findProgram(ENGINES[column][0])!, ["--version"], {
    encoding: "utf8",
    stdio: "pipe",
  });
  return `${column.split(",")[0]} ${/\d+\.\d+/.exec(text)?.[0]}`;
}

function means(cells: Cell[], columns: string[]): string {
  const rows = SOURCES.flatMap((table) =>
    (["speed", "gain"] as const).map((ratio) => [
      `\`${table}\` over ${ratio === "speed" ? "NumPy" : "the baseline"}`,
      ...columns.map((column) => {
        const ratios = ratiosOf(where(cells, { table, column }), ratio);
        return ratios.length ? `**${geometricMean(ratios).toFixed(2)}×**` : "";
      }),
    ]),
  );
  return markdownTable(["geometric mean of the nine draws", ...columns], rows);
}

export const engines: Suite = {
  async measure({ numpy, time, includes }) {
    for (const [column, [program, launch]] of Object.entries(ENGINES)) {
      if (!CALLS.some(([table, , row]) => includes({ table, row, column }))) continue;
      if (!findProgram(program)) {
        console.error(`bench: ${column} is NOT RUN: name its program in NPRAND_${program.toUpperCase()}`);
        continue;
      }
      await withEngine(launch, baseline ? [current, baseline] : [current], async (engine) => {
        for (const [table, source, row, call, per] of CALLS) {
          await time({
            table,
            row,
            column,
            per,
            ours: (build) => engine.contender(...javascript(source, call, per), build),
            rival: () => theirs(numpy, source, call, per),
          });
        }
      });
    }
  },
  report(cells) {
    const columns = [...new Set(cells.map(({ column }) => column))];
    return `${means(cells, columns)}

${grid("`PCG64`, ns a value", [...where(cells, { table: "PCG64" }), ...where(cells, { table: "others" })])}

${grid("`Philox`, ns a value", where(cells, { table: "Philox" }))}

The engines were ${columns.map(versionOf).join(", ")}.`;
  },
};
