/** Markdown tables, and their places in the pages. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Cell } from "./suites/suite.js";
import { geometricMean } from "./timing.js";

export const PAGE = "docs/performance.md";

/** Two significant digits below 10, which is all that a timing deserves, and whole numbers above. */
export function figure(value: number): string {
  return value >= 9.95 ? Math.round(value).toLocaleString("en") : value.toPrecision(2);
}

export function times(ratio: number): string {
  return `${figure(ratio)}×`;
}

export const code = (text: string): string => `\`${text}\``;

/** The cells that have all the given fields. */
export function where(cells: Cell[], fields: Partial<Cell>): Cell[] {
  return cells.filter((cell) =>
    Object.entries(fields).every(([key, value]) => cell[key as keyof Cell] === value),
  );
}

export function ratiosOf(cells: Cell[], ratio: "speed" | "gain" = "speed"): number[] {
  return cells.flatMap((cell) => cell[ratio] ?? []);
}

export function summary(cells: Cell[]): string {
  const ratios = ratiosOf(cells);
  return `the geometric mean is **${geometricMean(ratios).toFixed(2)}×**, and the least ${Math.min(...ratios).toFixed(2)}×`;
}

export function markdownTable(head: readonly string[], rows: readonly string[][]): string {
  const rule = head.map((_, i) => (i ? "--:" : "---"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Our speed over the rival's, then our cost. */
export function speedAndCost({ speed, cost }: Cell): string {
  return speed ? `**${times(speed)}** ${figure(cost)}` : figure(cost);
}

/** A table with the cells' rows and columns, in the order in which they were measured. */
export function grid(corner: string, cells: Cell[], text = speedAndCost): string {
  if (cells.length === 0) return "";
  const [rows, columns] = (["row", "column"] as const).map((key) => [
    ...new Set(cells.map((cell) => cell[key])),
  ]);
  return markdownTable(
    [corner, ...columns],
    rows.map((row) => [row, ...columns.map((column) => where(cells, { row, column }).map(text).join())]),
  );
}

/** Aligns a section's text, and with `write` puts it between the page's markers of that name. */
export async function writeSection(name: string, text: string, write: boolean, path = PAGE): Promise<string> {
  const { format, resolveConfig } = await import("prettier");
  const aligned = await format(text, { ...(await resolveConfig(path)), parser: "markdown" });
  if (write) {
    const [open, close] = [`<!-- ${name} -->\n`, `<!-- /${name} -->`];
    const page = readFileSync(path, "utf8");
    if (!page.includes(open) || !page.includes(close)) throw new Error(`${path} has no place for ${name}`);
    writeFileSync(
      path,
      `${page.slice(0, page.indexOf(open))}${open}\n${aligned}\n${page.slice(page.indexOf(close))}`,
    );
  }
  return aligned;
}
