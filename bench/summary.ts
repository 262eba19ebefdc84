/** What is said of several suites together: the README's headline, the baseline, and the targets. */
import { markdownTable, ratiosOf, times, where } from "./report.js";
import type { Cell } from "./suites/suite.js";
import { geometricMean } from "./timing.js";

interface Measured {
  node: string;
  cells: Cell[];
}

export interface Result extends Measured {
  /** A sentence that names the runs, the CPU and the versions. */
  method: string;
  newest?: Measured;
}

export type Results = Partial<Record<string, Result>>;

type Choice = [label: string, suite: string, fields: Partial<Cell>];

const HEADLINE: Choice[] = [
  [
    "the nine draws that NumPy's manual times, a million values each, from `defaultRng`",
    "table",
    { column: "PCG64" },
  ],
  ["of those, the plain uniforms", "table", { column: "PCG64", row: "uniform" }],
  ["the same nine from four bit generators and `RandomState`", "table", {}],
  ["the other methods of `defaultRng`, a million values each", "methods", { column: "Generator" }],
  ["arrays of 10 to 1,000, small samples and shuffles", "short", {}],
  ["the nine draws from `defaultRng`, in Chromium", "engines", { table: "PCG64", column: "Chromium" }],
  ["in Firefox", "engines", { table: "PCG64", column: "Firefox" }],
  ["in Bun", "engines", { table: "PCG64", column: "Bun" }],
  ["single values of 15 distributions", "scalars", { table: "d3", column: "Generator" }],
];

/** Empty unless every suite that it needs has run. */
export function headline(results: Results): string {
  if (HEADLINE.some(([, suite]) => !results[suite])) return "";
  const rows = HEADLINE.flatMap(([label, suite, fields]) => {
    const ratios = ratiosOf(where(results[suite]!.cells, fields));
    const rival = suite === "scalars" ? "d3-random's" : "NumPy's";
    return ratios.length ? [[label, `**${times(geometricMean(ratios))}** ${rival}`]] : [];
  });
  return `${markdownTable(["geometric mean of", "nprand's speed"], rows)}\n\n${results.table!.method}`;
}

function meanAndLeast(cells: Cell[] = [], ratio: "speed" | "gain"): string {
  const ratios = ratiosOf(cells, ratio);
  return ratios.length ? `**${geometricMean(ratios).toFixed(2)}** (${Math.min(...ratios).toFixed(2)})` : "";
}

/** The suites that were timed in Node beside the baseline. */
function inNode(results: Results): [string, Result][] {
  return (Object.entries(results) as [string, Result][]).filter(
    ([name, { cells }]) => name !== "engines" && cells.some(({ gain }) => gain),
  );
}

export function againstBaseline(results: Results, commit: string): string {
  const suites = inNode(results);
  if (suites.length === 0) return "";
  const newest = suites.find(([, result]) => result.newest)?.[1].newest?.node ?? "the newest Node";
  const rows = suites.map(([name, { cells, newest }]) => [
    `\`${name}\``,
    meanAndLeast(cells, "gain"),
    meanAndLeast(newest?.cells, "gain"),
    meanAndLeast(newest?.cells, "speed"),
  ]);
  const [[, { node, method }]] = suites;
  const head = ["suite", `over ${commit}, ${node}`, `over ${commit}, ${newest}`, `over the rival, ${newest}`];
  return `${markdownTable(head, rows)}\n\n${method}`;
}

type Target = [label: string, ratios: number[], bound: "at most" | "at least", limit: number];

function targetsOf(results: Results): Target[] {
  const cellsOf = (suite: string, fields: Partial<Cell>): Cell[] =>
    where([...(results[suite]?.cells ?? []), ...(results[suite]?.newest?.cells ?? [])], fields);
  const timesOver = (table: string): number[] =>
    ratiosOf(cellsOf("calls", { table })).map((speed) => 1 / speed);
  const meanGain = (cells: Cell[] = []): number[] => {
    const gains = ratiosOf(cells, "gain");
    return gains.length ? [geometricMean(gains)] : [];
  };
  const inBun = (table: string): number[] => meanGain(cellsOf("engines", { table, column: "Bun" }));
  const overD3 = (row: string): number[] =>
    ratiosOf(cellsOf("mini", { table: "d3", row })).map((speed) => 1 / speed);
  const suites = inNode(results).flatMap(([, { cells, newest }]) => [cells, newest?.cells].flatMap(meanGain));
  return [
    ["a keyword call's time over the positional call's", timesOver("keywords"), "at most", 6],
    ["the time with a shape, `dtype` or `out` over the plain size's", timesOver("forms"), "at most", 1.4],
    ["a prepared choice's time over `random()`'s", timesOver("prepared"), "at most", 8],
    [
      "another release's bit generator in bulk, speed over our own",
      ratiosOf(cellsOf("calls", { table: "releases" })),
      "at least",
      0.5,
    ],
    ["each suite's mean speed over the baseline's, on each Node", suites, "at least", 0.95],
    ["`PCG64` in Bun, mean speed over the baseline's", inBun("PCG64"), "at least", 1.3],
    ["`Philox` in Bun, mean speed over the baseline's", inBun("Philox"), "at least", 2],
    [
      "two workers' speed over two processes'",
      ratiosOf(cellsOf("pool", { column: "two processes" })),
      "at least",
      0.85,
    ],
    [
      "the time to a first value over the baseline's",
      ratiosOf(cellsOf("lifecycle", { column: "ms" }), "gain").map((gain) => 1 / gain),
      "at most",
      1.05,
    ],
    ["`nprand/mini`, a uniform's time over d3-random's", overD3("`random()`"), "at most", 4],
    ["`nprand/mini`, a normal's time over d3-random's", overD3("`normal()`"), "at most", 2],
    [
      "`nprand/mini`, ms to import it and draw once",
      cellsOf("mini", { table: "start" }).map(({ cost }) => cost),
      "at most",
      5,
    ],
  ];
}

export function targets(results: Results): string {
  const rows = targetsOf(results)
    .filter(([, ratios]) => ratios.length > 0)
    .map(([label, ratios, bound, limit]) => {
      const worst = bound === "at most" ? Math.max(...ratios) : Math.min(...ratios);
      const met = ratios.filter((ratio) => (bound === "at most" ? ratio <= limit : ratio >= limit));
      return [label, `${bound} ${limit}`, worst.toFixed(2), `${met.length} of ${ratios.length}`];
    });
  return rows.length ? markdownTable(["measure", "target", "worst", "met in"], rows) : "";
}
