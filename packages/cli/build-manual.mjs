/** Writes `#manual`, the text of `--help`, from the TSDoc of the library's methods, as their packages' builds read it. */
import { readFileSync, writeFileSync } from "node:fs";

/** @typedef {{ description: string, parameters: Record<string, string>, tags: string[] }} Comment */

/** @param {string} text @returns {string} */
const plain = (text) => text.replaceAll("`", "").replace(/\s+/g, " ").trim();

/** @param {Comment} comment @returns {import("#manual").Page} */
function toPage({ description, parameters, tags }) {
  const deprecated = tags
    .find((tag) => tag.startsWith("@deprecated"))
    ?.replace("@deprecated S", "Deprecated s");
  return {
    description: plain(`${description.split("\n\n")[0]} ${deprecated ?? ""}`),
    parameters: Object.fromEntries(Object.entries(parameters).map(([name, line]) => [name, plain(line)])),
  };
}

/** @param {string} library @returns {Record<string, import("#manual").Page>} */
function readPages(library) {
  /** @type {Record<string, Comment>} */
  const comments = JSON.parse(readFileSync(`../${library}/generated/comments.json`, "utf8"));
  return Object.fromEntries(Object.entries(comments).map(([name, comment]) => [name, toPage(comment)]));
}

const manual = JSON.stringify({ Generator: readPages("generator"), RandomState: readPages("legacy") });
const version = JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version);
writeFileSync("dist/manual.js", `export const MANUAL = ${manual};\nexport const VERSION = ${version};\n`);
writeFileSync("dist/manual.cjs", `exports.MANUAL = ${manual};\nexports.VERSION = ${version};\n`);
