/**
 * Runs every TypeScript example of the manual and of the TSDoc, each as a module of its own.
 *
 * - `expression; // => value` is compared deeply; a typed array equals a plain one of the same items.
 * - `expression; // throws RangeError: start of the message` must throw.
 * - A block fenced with `tested-by=PATH` needs a special host, and the test at that path runs it.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import * as nprand from "nprand";
import { packages, pages } from "./doc-pages.js";

const FOLDER = resolve(".cache/examples");
const FENCE = /^ *```(?:ts|js)\b *(.*)\n([^]*?)^ *```$/gm;

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);
const sources = packages.flatMap((folder) => filesIn(`${folder}/src`, ".ts"));

function examplesOf(file) {
  const text = readFileSync(file, "utf8");
  const prose = file.endsWith(".ts") ? text.replace(/^ *\*(?: |$)/gm, "") : text;
  return [...prose.matchAll(FENCE)].map(({ 1: options, 2: code, index }) => ({
    file,
    name: `${file}:${prose.slice(0, index).split("\n").length}`,
    testedBy: /tested-by=(\S+)/.exec(options)?.[1],
    code,
  }));
}

function plain(value) {
  if (ArrayBuffer.isView(value) || Array.isArray(value)) return Array.from(value, plain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

globalThis.docs = {
  equals: (got, wanted) => expect(plain(got)).toEqual(plain(wanted)),
  throws(call, start) {
    let outcome = "no error";
    try {
      call();
    } catch (error) {
      outcome = String(error);
    }
    expect(outcome.slice(0, start.length)).toBe(start);
  },
};

function toModule({ file, code }) {
  const checked = code
    .replace(/;\n *\/\/ (=>|throws) /g, "; // $1 ")
    .replace(
      /^( *)(?:(const|let) (\w+) = )?(.+); +\/\/ => (.+)$/gm,
      (_, indent, keyword, name, expression, value) =>
        keyword
          ? `${indent}${keyword} ${name} = ${expression}; docs.equals(${name}, ${value});`
          : `${indent}docs.equals(${expression}, ${value});`,
    )
    .replace(
      /^( *)(.+); +\/\/ throws (.+)$/gm,
      (_, indent, expression, start) =>
        `${indent}docs.throws(() => { ${expression} }, ${JSON.stringify(start)});`,
    );
  expect(checked, "an expectation that is not on the line of its expression").not.toMatch(
    /\/\/ (=>|throws) /,
  );
  if (!file.endsWith(".ts")) return checked;
  // A TSDoc example takes these names for granted, unless it declares them itself.
  const isFree = (name) => !new RegExp(`(const|let|class) ${name}\\b|import .*\\b${name}\\b`).test(code);
  return [
    `import { ${Object.keys(nprand).filter(isFree).join(", ")} } from "nprand";`,
    code.includes("RandomState") && isFree("RandomState")
      ? `import { RandomState } from "nprand/legacy";`
      : "",
    isFree("rng") ? `const rng = (await import("nprand")).defaultRng(42);` : "",
    checked,
  ].join("\n");
}

mkdirSync(FOLDER, { recursive: true });
afterAll(() => rmSync(FOLDER, { recursive: true }));

describe.each([
  ["the manual", pages],
  ["the TSDoc", sources],
])("%s", (_, files) => {
  test.for(files.flatMap(examplesOf))("$name", async (example) => {
    if (example.testedBy)
      return void expect(readFileSync(example.testedBy, "utf8")).toContain(example.file.split("/").pop());
    const path = `${FOLDER}/${example.name.replace(/\W/g, "-")}.ts`;
    writeFileSync(path, toModule(example));
    await import(path);
  });
});
