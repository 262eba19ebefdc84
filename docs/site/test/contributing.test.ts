/** Follows CONTRIBUTING.md's walk-through in a copy of the package, builds that, and tests the new method. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { NO_WIDE } from "../../../config/wide-kernel.mjs";
import { followWalkThrough } from "./walk-through.js";

const guide = readFileSync("CONTRIBUTING.md", "utf8");
const root = resolve(".cache/walk-through");
const copy = `${root}/packages/generator`;

rmSync(root, { recursive: true, force: true });
afterAll(() => rmSync(root, { recursive: true }));
for (const part of ["assembly", "src", "package.json", "test/distributions.ts"])
  cpSync(`packages/generator/${part}`, `${copy}/${part}`, { recursive: true });
for (const id of ["core", "math", "legacy"])
  symlinkSync(resolve("packages", id), `${root}/packages/${id}`, "junction");
const written = followWalkThrough(guide, root);

// One unoptimised kernel takes a fraction of the time of the real build's two. It has the real one's place in memory.
const real = pathToFileURL(resolve("packages/generator/kernel/embedded.js")).href;
const { page } = (await import(real)).compiled;
const flags = `-o k.wasm -O0 --runtime stub --use abort= --enable simd --disableWarning --importMemory --memoryBase ${65536 * page}`;
const asc = resolve("node_modules/assemblyscript/bin/asc.js");
execFileSync(process.execPath, [asc, "assembly/index.ts", ...flags.split(" ")], { cwd: copy });
mkdirSync(`${copy}/kernel`);
writeFileSync(
  `${copy}/kernel/embedded.js`,
  `import { compiled as real } from "${real}";
  const parsed = new WebAssembly.Module(new Uint8Array([${readFileSync(`${copy}/k.wasm`).join()}]));
  const instantiate = (imports) => new WebAssembly.Instance(parsed, { ...imports, wide: ${NO_WIDE} }).exports;
  export const compiled = { ...real, instantiate };`,
);
execFileSync(process.execPath, ["--import=tsx", resolve("config/methods/build.ts")], { cwd: copy });
await build({
  absWorkingDir: copy,
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  external: ["@nprand/*", "#kernel"],
  target: "es2022",
});

const { defaultRng } = await import(`${copy}/dist/index.js`);
const { branches, answers, cdf } = (await import(`${copy}/test/distributions.ts`)).DISTRIBUTIONS.halfNormal;

test("the walk-through touches four files, beside the changeset", () =>
  expect(new Set(written).size).toBe(4));

test("both kernels give the answers of the tests' table", () => {
  const draws = [
    (rng) => rng.halfNormal(...branches[0], 2500),
    (rng) => Array.from({ length: 2500 }, () => rng.halfNormal(...branches[0])),
  ];
  for (const draw of draws) {
    const rng = defaultRng(42);
    const x = draw(rng);
    expect([x[0], x[1], x[2499], rng.random()]).toEqual(answers);
  }
});

test("the table's distribution function has 68.27% within one standard deviation", () => {
  expect(cdf(2)(2)).toBeCloseTo(0.6827, 4);
});

test("the method broadcasts its scale, and refuses a negative one", () => {
  expect([...defaultRng(42).halfNormal([0, 2])]).toEqual([0, answers[1]]);
  expect(() => defaultRng(42).halfNormal(-1)).toThrow("halfNormal: scale must be >= 0, got -1");
});

test("the method gets its type from the declaration", () => {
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
