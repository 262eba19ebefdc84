/** Each `@nprand` package, installed alone from its tarball. */
import { join } from "node:path";
import { describe, inject, test } from "vitest";
import { entryPoints, readPackages } from "../../config/workspace.mjs";
import { expectClean, expectCommand, expectUsable } from "./checks.js";
import { dependingOn, install } from "./projects.js";
import { USAGE } from "./usage.js";

const folder = inject("folder");
const packed = inject("packed");

/** Nothing is hoisted, so a dependency that is not declared is not found. */
const installAlone = (...names: string[]): Promise<string> =>
  install(join(folder, names.join("+").replace(/[@/]/g, "")), dependingOn(names, packed), [
    "--install-strategy=nested",
    "--legacy-peer-deps",
  ]);

describe.for(readPackages().map(({ manifest }) => manifest))("$name", (manifest) => {
  const { name } = manifest;
  // Vitest itself cannot be required. `vitest.slow.ts` installs the plug-in.
  const esmOnly = name === "@nprand/vitest";

  test("has its licences, and satisfies publint and attw", () => expectClean(packed[name], { esmOnly }));
  if (esmOnly) return;

  test("works with only its declared dependencies", async () => {
    const others = entryPoints(manifest).flatMap((entry) => USAGE[entry].other ?? []);
    const project = await installAlone(name, ...others);
    if (name === "@nprand/cli") return expectCommand(project);
    for (const entry of entryPoints(manifest)) await expectUsable(project, entry, USAGE[entry]);
  });
});

test("`nprand` and the parts, installed side by side, take each other's objects and types", async () => {
  const project = await installAlone("nprand", "@nprand/core", "@nprand/parallel");
  await expectUsable(project, "@nprand/parallel", { ...USAGE["@nprand/parallel"], other: "nprand" });
  const plugIn = USAGE["@nprand/core"].expression.replace(".randomRaw()", "");
  await expectUsable(project, "@nprand/core", {
    ...USAGE["@nprand/core"],
    other: "nprand",
    expression: `new other.Generator(${plugIn}).bitGenerator.randomRaw()`,
  });
});
