/** Imports run one way inside a package, those of types too. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const PACKAGES = readdirSync("packages");

function importsOf(file: string): string[] {
  const specifiers = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map((each) => each.fileName);
  return specifiers
    .filter((specifier) => specifier.startsWith(".") && specifier.endsWith(".js"))
    .map((specifier) => join(dirname(file), specifier.replace(/js$/, "ts")));
}

function circlesAmong(files: string[], imports: (file: string) => string[]): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, path: string[]): void {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of imports(file)) visit(next, [...path, file]);
  }
  for (const file of files) visit(file, []);
  return circles;
}

test("a circle is found, and a diamond is none", () => {
  const graph = { a: ["b", "c"], b: ["d"], c: ["d", "e"], d: [], e: ["c"] };
  expect(circlesAmong(Object.keys(graph), (file) => graph[file])).toEqual(["c → e → c"]);
});

test.for(PACKAGES)("%s has no circle of imports", (name) => {
  const folder = join("packages", name, "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file));
  expect(files.flatMap(importsOf)).not.toEqual([]);
  expect(circlesAmong(files, importsOf)).toEqual([]);
});
