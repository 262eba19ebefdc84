/** What is asked of every installed entry point, and of every tarball. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import ts from "typescript";
import { expect } from "vitest";
import { run } from "./projects.js";
import type { Usage } from "./usage.js";

const RESOLUTIONS = [
  { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 },
  { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
];
/** TypeScript's own declarations, parsed once. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** Compiles `usage.mts` and `usage.cts`, and returns the errors in them and in the declarations that they reach. */
function compile(project: string, resolution: ts.CompilerOptions, { lib }: Usage): string {
  const isNode = resolution.module === ts.ModuleKind.Node16;
  const libs = ["es2022", ...(lib ? [lib] : [])].map((name) => `lib.${name}.d.ts`);
  const options = { ...resolution, target: ts.ScriptTarget.ES2022, lib: libs, strict: true, types: [] };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => project;
  host.getSourceFile = (path, ...rest) => {
    if (path.startsWith(project)) return getSourceFile(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  const roots = (isNode ? ["usage.mts", "usage.cts"] : ["usage.mts"]).map((name) => join(project, name));
  const program = ts.createProgram(roots, options, host);
  const own = program.getSourceFiles().filter(({ fileName }) => !libraries.has(fileName));
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
  ];
  if (isNode) program.emit();
  return ts.formatDiagnostics(errors, host);
}

export async function expectUsable(project: string, entry: string, usage: Usage): Promise<void> {
  const body = `
    declare const console: { log(text: string): void };
    const value = ${usage.expression};
    value satisfies ${usage.type};
    // @ts-expect-error The value is not of type any.
    value satisfies symbol;
    Promise.resolve(value).then((x) => console.log(JSON.stringify([Object.keys(m).sort(), String(x)])));`;
  const other = usage.other ? `import * as other from "${usage.other}";` : "";
  writeFileSync(join(project, "usage.mts"), `import * as m from "${entry}";${other}${body}`);
  writeFileSync(join(project, "usage.cts"), `import m = require("${entry}");${other}${body}`);
  for (const resolution of RESOLUTIONS) expect(compile(project, resolution, usage)).toBe("");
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
  expect(analysis.problems.filter((problem) => !(esmOnly && isOfRequire(problem)))).toEqual([]);
}
