/** The examples of bit generators and distributions, each with its own tests, against the packed packages. */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { dependingOn, install, lend, ROOT, run } from "./projects.js";

const EXAMPLES = ["bitgen-pcg32", "bitgen-xoshiro256", "c-sampler", "scipy-distributions"];
// The xoshiro example is a library, and so depends on the parts.
const PACKAGES = ["nprand", "@nprand/core", "@nprand/generator", "@nprand/legacy"];

let project;
beforeAll(async () => {
  project = await install(join(inject("folder"), "extending"), dependingOn(PACKAGES, inject("packed")));
  lend(project, "vitest");
  for (const name of EXAMPLES) {
    const filter = (path) => !path.endsWith(join(name, "node_modules"));
    cpSync(join(ROOT, "examples", name), join(project, name), { recursive: true, filter });
  }
});

test.for(EXAMPLES)("%s passes its tests", async (name) => {
  const command = [process.execPath, "node_modules/vitest/vitest.mjs", "run", "--reporter=json", name];
  // With CI set, a missing compiler fails the tests and does not skip them.
  const report = JSON.parse(await run(project, command, { CI: "true" }));
  expect(report.numTotalTests).toBeGreaterThan(0);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});

test("a library can export a distribution, with its declaration", async () => {
  const tsc = [process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--skipLibCheck"];
  const flags = "--module nodenext --declaration --emitDeclarationOnly --outDir types".split(" ");
  await run(project, [...tsc, ...flags, "scipy-distributions/distributions.ts"]);
  expect(readFileSync(join(project, "types/distributions.d.ts"), "utf8")).toContain(
    'const truncexpon: import("nprand").Distribution<',
  );
});

test("the loader in distributions.md gives the value that it shows", async () => {
  const page = readFileSync(join(ROOT, "docs/distributions.md"), "utf8");
  const [, code, expression, shown] = /```ts tested-by.*\n([^]*?)^(.*); \/\/ => (.*)$/m.exec(page)!;
  const folder = join(project, "c-sampler");
  writeFileSync(join(folder, "manual.ts"), `${code}process.stdout.write(String(${expression}));`);
  await run(folder, ["sh", "build.sh"]);
  expect(await run(folder, [join(ROOT, "node_modules/.bin/tsx"), "manual.ts"])).toBe(shown);
});
