/** Markdown tables, and their places in `docs/performance.md`. */
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { geometricMean } from "./timing.js";

const PAGE = "docs/performance.md";

/** Two significant digits below 10, which is all that a timing deserves, and whole numbers above. */
export function figure(value: number): string {
  return value >= 9.95 ? Math.round(value).toLocaleString("en") : value.toPrecision(2);
}

export function times(ratio: number): string {
  return `${figure(ratio)}×`;
}

export function summary(ratios: number[]): string {
  return `the geometric mean is **${geometricMean(ratios).toFixed(2)}×**, and the least ${Math.min(...ratios).toFixed(2)}×`;
}

export function markdownTable(head: readonly string[], rows: readonly string[][]): string {
  const rule = head.map((_, i) => (i ? "--:" : "---"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Aligns a section's text, and with `write` puts it between the page's markers of that name. */
export async function writeSection(name: string, text: string, write: boolean): Promise<string> {
  const aligned = await format(text, { ...(await resolveConfig(PAGE)), parser: "markdown" });
  if (write) {
    const [open, close] = [`<!-- ${name} -->\n`, `<!-- /${name} -->`];
    const page = readFileSync(PAGE, "utf8");
    if (!page.includes(open) || !page.includes(close)) throw new Error(`${PAGE} has no place for ${name}`);
    writeFileSync(
      PAGE,
      `${page.slice(0, page.indexOf(open))}${open}\n${aligned}\n${page.slice(page.indexOf(close))}`,
    );
  }
  return aligned;
}
