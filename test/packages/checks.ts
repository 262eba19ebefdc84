/** What is asked of every installed entry point, and of every tarball. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { expect } from "vitest";
import { BUNDLER, load, NODE } from "./compiler.js";
import { run } from "./projects.js";
import type { Usage } from "./usage.js";

export async function expectUsable(project: string, entry: string, usage: Usage): Promise<void> {
  const body = `
    declare const console: { log(text: string): void };
    const value = ${usage.expression};
    value satisfies ${usage.type};
    // @ts-expect-error The value is not of type any.
    value satisfies symbol;
    Promise.resolve(value).then((x) => console.log(JSON.stringify([Object.keys(m).sort(), String(x)])));`;
  const other = usage.other ? `import * as other from "${usage.other}";` : "";
  const esm = { "usage.mts": `import * as m from "${entry}";${other}${body}` };
  const commonJs = { "usage.cts": `import m = require("${entry}");${other}${body}` };
  expect(load(project, esm, BUNDLER, usage).errors()).toBe("");
  const { program, errors } = load(project, { ...esm, ...commonJs }, NODE, usage);
  expect(errors()).toBe("");
  program.emit();
  for (const file of ["usage.mjs", "usage.cjs"]) {
    // Without the flag, Node would forgive a CommonJS build that requires an ES module.
    const output = await run(project, [process.execPath, "--no-experimental-require-module", file]);
    expect(JSON.parse(output), file).toEqual([usage.exports.toSorted(), usage.value]);
  }
}

export async function expectCommand(project: string): Promise<void> {
  const nprand = (...args: string[]) => run(project, [join(project, "node_modules/.bin/nprand"), ...args]);
  expect(await nprand("random", "--seed", "42")).toBe("0.7739560485559633");
  expect(await nprand("gamma", "--help")).toContain("shape");
}

export async function expectClean({ tarball, files }, { esmOnly = false } = {}): Promise<void> {
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "NOTICE", "README.md"]));
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  expect(messages).toEqual([]);
  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  if (!analysis.types) throw new Error(`${tarball} has no types`);
  const isOfRequire = (problem: any) => ["node10", "node16-cjs"].includes(problem.resolutionKind);
  // Vitest loads its set-up files as ES modules.
  const isEsmOnly = (problem: any) => esmOnly || problem.entrypoint === "./vitest";
  expect(analysis.problems.filter((problem) => !(isEsmOnly(problem) && isOfRequire(problem)))).toEqual([]);
}
