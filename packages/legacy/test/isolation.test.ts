/** Nothing that happens to `generator` may reach this package: not by an import, and not by a release. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ESLint } from "eslint";
import { expect, onTestFinished, test } from "vitest";

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

test("it depends on core and the Mersenne Twister alone, and ships its freeze", () => {
  const { dependencies, files } = manifestOf("packages/legacy");
  expect(Object.keys(dependencies).sort()).toEqual(["@nprand/bitgen-mt19937", "@nprand/core"]);
  expect(files).toContain("freeze.jsonl");
});

test("lint forbids every way to import generator", async () => {
  const eslint = new ESLint();
  const isRefused = async (code: string, filePath = "packages/legacy/src/trial.ts") => {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    return messages.some(({ message }) => message.includes("legacy must not import generator"));
  };
  for (const code of [
    'import { Generator } from "@nprand/generator";',
    'export * from "@nprand/generator/internal";',
    'export { eigh } from "../../generator/src/linalg/eigh.js";',
    'await import("@nprand/generator");',
    'import { defaultRng } from "nprand";',
  ]) {
    expect(await isRefused(code), code).toBe(true);
  }
  const kernel = 'import { log } from "../../generator/assembly/maths/log";';
  expect(await isRefused(kernel, "packages/legacy/assembly/trial.ts")).toBe(true);
  expect(await isRefused('import { BitGenerator } from "../../core/src/bit-generator.js";')).toBe(false);
});

test.for([
  ["src", 'export const moves = swapper;\nimport { swapper } from "@nprand/core/internal";'],
  ["assembly", "export const x = Math.cos(1);"],
  ["assembly", 'export { log_lut } from "util/math";'],
  ["assembly", 'export { log } from "../../math/assembly/log";'],
])("lint forbids %s to borrow what decides a value: %s", async ([folder, code]) => {
  const [{ messages }] = await new ESLint().lintText(code, {
    filePath: `packages/legacy/${folder}/trial.ts`,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});

test.for(["patch", "major"])("a %s release of generator leaves its version alone", (bump) => {
  const cwd = mkdtempSync(join(tmpdir(), "nprand-release-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const manifests = readdirSync("packages").map((name) => `packages/${name}/package.json`);
  for (const file of ["package.json", ...manifests]) cpSync(file, join(cwd, file));
  cpSync(".changeset/config.json", join(cwd, ".changeset/config.json"));
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  writeFileSync(join(cwd, ".changeset/trial.md"), `---\n"@nprand/generator": ${bump}\n---\n\nA change.\n`);

  execFileSync(process.execPath, [resolve("node_modules/@changesets/cli/bin.js"), "version"], {
    cwd,
    stdio: "pipe",
  });
  expect(manifestOf(join(cwd, "packages/generator")).version).not.toBe(
    manifestOf("packages/generator").version,
  );
  expect(manifestOf(join(cwd, "packages/legacy"))).toEqual(manifestOf("packages/legacy"));
});
