/**
 * `npm run size`: measures the bundles, and rewrites their table in docs/installing.md. With the folder of another built
 * checkout in `NPRAND_BASELINE`, it compares each bundle with that checkout's instead, and writes nothing.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { entryPoints, readManifest } from "../config/workspace.mjs";
import { BUNDLES, weigh, weighWithVite } from "./bundles.mjs";

/** @typedef {(typeof BUNDLES)[number]} Bundle */

const PAGE = "docs/installing.md";
const NO_WASM = ["nprand-no-wasm"];

/** @param {number} bytes @returns {string} */
const kilobytes = (bytes) => (bytes / 1000).toFixed(1);

/**
 * A table with a row for each bundle.
 * @param {string[]} columns @param {(bundle: Bundle) => Promise<(string | number)[]>} cellsOf @returns {Promise<string>}
 */
async function tabulate(columns, cellsOf) {
  const rows = [
    ["import", ...columns],
    ["-", ...columns.map(() => "-:")],
  ];
  for (const bundle of BUNDLES) {
    const label = bundle.name === "*" || bundle.from === "nprand/mini" ? bundle.from : bundle.name;
    rows.push([`\`${label}\``, ...(await cellsOf(bundle)).map(String)]);
  }
  return format(rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), { parser: "markdown" });
}

/** @returns {Promise<string>} */
function sizes() {
  const columns = ["minified, KB", "gzipped, KB", "its limit", "gzipped without WebAssembly, KB"];
  return tabulate(columns, async ({ name, from, limit }) => {
    const { minified, gzipped } = await weigh(name, from);
    const plain = await weigh(name, from, { conditions: NO_WASM });
    return [kilobytes(minified), kilobytes(gzipped), limit ? limit / 1000 : "", kilobytes(plain.gzipped)];
  });
}

/** @param {string} checkout @returns {Promise<string>} */
function comparison(checkout) {
  const theirEntries = entryPoints(readManifest(checkout));
  const columns = ["gzipped bytes", "baseline", "change", "without WebAssembly", "baseline", "change"];
  return tabulate(columns, async ({ name, from }) => {
    const cells = [];
    for (const conditions of [undefined, NO_WASM]) {
      const { gzipped } = await weigh(name, from, { conditions });
      if (theirEntries.includes(from)) {
        const before = (await weigh(name, from, { conditions, checkout })).gzipped;
        cells.push(gzipped, before, `${gzipped > before ? "+" : ""}${gzipped - before}`);
      } else {
        cells.push(gzipped, "none", "");
      }
    }
    return cells;
  });
}

const baseline = process.env.NPRAND_BASELINE;
const table = await (baseline ? comparison(baseline) : sizes());
if (!baseline) writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(/^\| import .*\n(\|.*\n)*/m, table));
console.log(table);
console.log(`By Vite, nprand/mini is ${await weighWithVite("defaultRng", "nprand/mini")} bytes gzipped.`);
