/** The package `nprand`, from its tarball and from git. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { expectClean, expectCommand, expectUsable } from "./checks.js";
import { install, ROOT, run } from "./projects.js";
import { ROOT_USAGE } from "./usage.js";

const folder = inject("folder");
const packed = inject("packed").nprand;

describe("the tarball", () => {
  let project;
  beforeAll(async () => {
    const manifest = { dependencies: { nprand: `file:${packed.tarball}` } };
    project = await install(join(folder, "tarball"), manifest);
  });

  test("has its licences, and satisfies publint and attw", () => expectClean(packed));
  test.for(Object.entries(ROOT_USAGE))("gives %s", ([entry, usage]) => expectUsable(project, entry, usage));
  test("gives the command", () => expectCommand(project));

  test("leaves a tree that npm finds sound", async () => {
    expect(JSON.parse(await run(project, ["npm", "ls", "--all", "--json"])).problems).toBeUndefined();
  });
});

describe("a repository of the working tree", () => {
  const repository = join(folder, "repository");
  beforeAll(async () => {
    const files = await run(ROOT, ["git", "ls-files", "--cached", "--others", "--exclude-standard"]);
    for (const file of files.split("\n").filter(existsSync)) cpSync(file, join(repository, file));
    const settings = [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
    ];
    for (const command of ["init --initial-branch=main", "add .", "commit --message=All"])
      await run(repository, ["git", ...settings, ...command.split(" ")]);
  });

  test("installs from its git URL", async () => {
    // npm clones, installs, runs `prepare` and packs. Only turbo's cache is shared, for the sources that are the same.
    const TURBO_CACHE_DIR = resolve(process.env.TURBO_CACHE_DIR ?? ".turbo/cache");
    const manifest = { dependencies: { nprand: `git+${pathToFileURL(repository)}` } };
    const project = await install(join(folder, "git"), manifest, [], { TURBO_CACHE_DIR });
    await expectUsable(project, "nprand", ROOT_USAGE.nprand);
    await expectCommand(project);
  });

  test("can be prepared without the development dependencies", () => {
    const { status, stderr } = spawnSync("npm", ["run", "prepare"], { cwd: repository, encoding: "utf8" });
    expect(stderr).toContain("not built");
    expect(status).toBe(0);
  });

  test("has changesets that name only its packages", async () => {
    await expect(run(repository, [join(ROOT, "node_modules/.bin/changeset"), "status"])).resolves.toContain(
      "bumped",
    );
  });
});

test("the root's dependencies do not make every change rebuild everything", async () => {
  const plan = await run(ROOT, ["node_modules/.bin/turbo", "run", "build", "--dry=json"], {
    TURBO_TELEMETRY_DISABLED: "1",
  });
  expect(JSON.parse(plan).globalCacheInputs.hashOfInternalDependencies).toBe("");
});
