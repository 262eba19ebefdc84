/** Follows CONTRIBUTING.md's walk-through in a copy of the package, builds that, and runs the guide's own tests on it. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { followWalkThrough } from "./walk-through.js";

const guide = readFileSync("CONTRIBUTING.md", "utf8");
const root = resolve(".cache/walk-through");
const copy = `${root}/packages/generator`;

rmSync(root, { recursive: true, force: true });
afterAll(() => rmSync(root, { recursive: true }));
for (const part of [
  "core/assembly",
  "math/assembly",
  "legacy/assembly",
  "legacy/src/linalg",
  "generator/assembly",
  "generator/src",
  "generator/package.json",
]) {
  cpSync(`packages/${part}`, `${root}/packages/${part}`, { recursive: true });
}
mkdirSync(`${copy}/test`);
const written = followWalkThrough(guide, root);

// One unoptimised kernel takes a fraction of the time of the real build's three.
const flags =
  "-o k.wasm --runtime stub --use abort= --enable simd --initialMemory 91 -O0 --disableWarning".split(" ");
execFileSync(
  process.execPath,
  [resolve("node_modules/assemblyscript/bin/asc.js"), "assembly/index.ts", ...flags],
  {
    cwd: copy,
  },
);
mkdirSync(`${copy}/kernel`);
writeFileSync(
  `${copy}/kernel/embedded.js`,
  `const bytes = new Uint8Array([${readFileSync(`${copy}/k.wasm`).join()}]);
  export const instantiate = (imports) => new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports;`,
);
await build({
  absWorkingDir: copy,
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  external: ["@nprand/*", "#kernel"],
  target: "es2022",
});

const tests = `${copy}/test/half-normal.test.ts`;
writeFileSync(tests, readFileSync(tests, "utf8").replace("@nprand/generator", "../dist/index.js"));
await import(tests);

test("the walk-through writes three files and edits two", () => expect(new Set(written).size).toBe(5));

test("the method gets its type from the declaration", () => {
  execFileSync(process.execPath, ["--import=tsx", resolve("config/methods/build.ts")], { cwd: copy });
  const usage = `${copy}/usage.ts`;
  writeFileSync(
    usage,
    `import { defaultRng } from "./src/index.js";
    export const one: number = defaultRng().halfNormal();
    export const many: Float64Array = defaultRng().halfNormal({ scale: 2, size: 5 });
    // @ts-expect-error
    defaultRng().halfNormal({ loc: 2 });`,
  );
  const program = ts.createProgram([usage], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(usage));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test("the scripts and files that the guide names exist", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const named = (pattern: RegExp) => [...guide.matchAll(pattern)].map(([, name]) => name);
  expect(named(/npm run ([\w:]+)/g).filter((name) => !(name in scripts))).toEqual([]);
  const files = named(/[` ]((?:packages|scripts|test|bench|docs)\/[\w/.-]+)`/g);
  expect(files.filter((file) => !existsSync(file) && !written.includes(file))).toEqual([]);
});
