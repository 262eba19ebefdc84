import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readPackages } from "../../config/workspace.mjs";

// The editor ignores a comment that ends a line of code. The bundler of declarations moves one there if it has a single
// line and stands in an object type that is no interface. To keep such a comment, write it on three lines.
test.for(readPackages())("the editor finds every comment in the public types of $id", ({ folder }) => {
  const files = readdirSync(`${folder}/dist`).filter((name) => /(?<!^internal)\.d\.ts$/.test(name));
  const lines = files.flatMap((name) => readFileSync(`${folder}/dist/${name}`, "utf8").split("\n"));
  expect(lines).not.toEqual([]);
  expect(lines.filter((line) => line.includes("; /**"))).toEqual([]);
});
