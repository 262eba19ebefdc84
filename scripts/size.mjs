/** `npm run size`: measures the bundles, and rewrites their table in docs/installing.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { BUNDLES, weigh } from "./bundles.mjs";

const PAGE = "docs/installing.md";

/** @param {number} bytes @returns {string} */
const kilobytes = (bytes) => (bytes / 1000).toFixed(1);

const rows = [
  "| import | minified, KB | gzipped, KB | its limit | gzipped without WebAssembly, KB |",
  "|-|-:|-:|-:|-:|",
];
for (const { name, from, limit } of BUNDLES) {
  const { minified, gzipped } = await weigh(name, from);
  const plain = await weigh(name, from, ["nprand-no-wasm"]);
  const cells = [
    kilobytes(minified),
    kilobytes(gzipped),
    limit ? limit / 1000 : "",
    kilobytes(plain.gzipped),
  ];
  rows.push(`| \`${name === "*" ? from : name}\` | ${cells.join(" | ")} |`);
}
const table = await format(rows.join("\n"), { parser: "markdown" });
writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(/^\| import .*\n(\|.*\n)*/m, table));
console.log(table);
