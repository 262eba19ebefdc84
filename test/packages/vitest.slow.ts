/** The Vitest plug-in, from the tarball of `nprand` alone, under each major version of Vitest that it supports. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { readManifest } from "../../config/workspace.mjs";
import { createProject, dependingOn, ROOT, run } from "./projects.js";
import { runOnNewest, TOOLS } from "./tools.js";

const [CONFIG] = /^\/\/ vitest.config.js\n[^`]*/m.exec(readFileSync("docs/testing.md", "utf8"));

const FAILING = `
  import { defaultRng } from "nprand";
  import { test } from "vitest";
  test("fails", () => { throw new Error(\`drew \${Math.random()} and \${defaultRng().random()}.\`); });`;

test.for([
  [4, ROOT, run],
  [5, TOOLS, runOnNewest],
] as const)("under Vitest %i a failed test draws the same numbers again", async ([major, home, start]) => {
  const { version } = readManifest(join(home, "node_modules/vitest"));
  expect(parseInt(version)).toBe(major);
  const manifest = {
    ...dependingOn(["nprand"], inject("packed")),
    devDependencies: { vitest: version },
  };
  const project = createProject(join(inject("folder"), `vitest-${major}`), manifest);
  await start(project, "npm install --strict-peer-deps --prefer-offline --no-audit --no-fund".split(" "));
  writeFileSync(join(project, "vitest.config.js"), CONFIG);
  writeFileSync(join(project, "draw.test.js"), FAILING);

  const fail = () =>
    start(project, ["node", "node_modules/vitest/vitest.mjs", "run"], { CI: "" }).catch(String);
  const first = await fail();
  expect(first).toContain("NPRAND_REPLAY=");
  expect(await fail()).toContain(/drew \d\S+ and \d\S+/.exec(first)[0]);
});
