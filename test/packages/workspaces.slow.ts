/** Each `@nprand` package, installed alone from its tarball. */
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { expectClean, expectCommand, expectUsable } from "./checks.js";
import { install, lend, run } from "./projects.js";
import { USAGE } from "./usage.js";

const folder = inject("folder");
const packed = inject("packed");

/** The overrides stand in for a registry. Nothing is hoisted, so a dependency that is not declared is not found. */
function installAlone(...names: string[]): Promise<string> {
  const specifiers = (some: string[]) =>
    Object.fromEntries(some.map((name) => [name, `file:${packed[name].tarball}`]));
  const manifest = { dependencies: specifiers(names), overrides: specifiers(Object.keys(packed)) };
  return install(join(folder, names.join("+").replace(/[@/]/g, "")), manifest, [
    "--install-strategy=nested",
    "--legacy-peer-deps",
  ]);
}

async function expectReplay(project: string): Promise<void> {
  lend(project, "vitest");
  writeFileSync(
    join(project, "vitest.config.js"),
    'export default { test: { setupFiles: ["@nprand/vitest/setup"] } };',
  );
  writeFileSync(
    join(project, "draw.test.js"),
    'import { expect, test } from "vitest"; test("fails", () => expect(Math.random()).toBe(2));',
  );
  await expect(run(project, [process.execPath, "node_modules/vitest/vitest.mjs", "run"])).rejects.toThrow(
    "NPRAND_REPLAY=",
  );
}

describe.for(readdirSync("packages").map((name) => `@nprand/${name}`))("%s", (name) => {
  // Vitest itself cannot be required.
  const esmOnly = name === "@nprand/vitest";

  test("has its licences, and satisfies publint and attw", () => expectClean(packed[name], { esmOnly }));

  test("works with only its declared dependencies", async () => {
    const project = await installAlone(name, ...(USAGE[name]?.other ? [USAGE[name].other] : []));
    if (name === "@nprand/cli") return expectCommand(project);
    if (name === "@nprand/vitest") return expectReplay(project);
    for (const entry of [name, ...Object.keys(USAGE).filter((entry) => entry.startsWith(`${name}/`))])
      await expectUsable(project, entry, USAGE[entry]);
  });
});
