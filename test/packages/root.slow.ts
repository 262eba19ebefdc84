/** The package `nprand`, from its tarball and from git. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { readManifest } from "../../config/workspace.mjs";
import { expectClean, expectCommand, expectUsable } from "./checks.js";
import { declarationErrors } from "./compiler.js";
import { createProject, installRoot, lend, ROOT, run } from "./projects.js";
import { runOnNewest, toolPath } from "./tools.js";
import { ROOT_USAGE } from "./usage.js";

const folder = inject("folder");
const packed = inject("packed").nprand;

describe("the tarball", () => {
  let project;
  beforeAll(async () => {
    project = await installRoot(join(folder, "tarball"), inject("packed"));
  });

  test("has its licences, and satisfies publint and attw", () => expectClean(packed));
  test.for(Object.entries(ROOT_USAGE))("gives %s", ([entry, usage]) => expectUsable(project, entry, usage));
  test.for(Object.entries(ROOT_USAGE))("lets a library export the values of %s", ([entry, usage]) => {
    expect(declarationErrors(project, entry, usage)).toBe("");
  });
  test("gives the command", () => expectCommand(project));

  test("brings no install script, and no range that any version meets", () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    expect(Object.keys(packages).filter((path) => packages[path].hasInstallScript)).toEqual([]);
    const { dependencies, peerDependencies } = packages["node_modules/nprand"];
    for (const range of Object.values({ ...dependencies, ...peerDependencies }))
      expect(range).toMatch(/^(\^|~|>=)?\d/);
  });

  test.for([
    ["11", ["npm"], run],
    ["12", [toolPath("npm/bin/npm-cli.js")], runOnNewest],
  ] as const)("installs with no warning from npm %s", async ([major, npm, start]) => {
    const empty = createProject(join(folder, `warnings-${major}`));
    // `npm run --silent` would hand down its level.
    const install = [
      ...npm,
      "install",
      "--loglevel=notice",
      "--prefer-offline",
      "--no-audit",
      packed.tarball,
    ];
    const printed = await start(empty, ["sh", "-c", '"$@" 2>&1', "sh", ...install]);
    expect(printed).toMatch(/added \d+ packages/);
    // npm also warns of the machine's own settings.
    expect(printed.split("\n").filter((line) => /^npm warn (?!Unknown \w+ config)/.test(line))).toEqual([]);
  });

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

  test("installs from its git URL with npm 12, by the command in the manual", async () => {
    // npm clones, installs, runs `postprepare` and packs. Only turbo's cache is shared, for the sources that are the same.
    const TURBO_CACHE_DIR = resolve(process.env.TURBO_CACHE_DIR ?? ".turbo/cache");
    const project = createProject(join(folder, "git"));
    const [, flags] = /^npm install (.*) git\+/m.exec(readFileSync("docs/installing.md", "utf8"));
    const npm12 = (...args: string[]) =>
      runOnNewest(project, [toolPath("npm/bin/npm-cli.js"), ...args, "--prefer-offline", "--no-audit"], {
        TURBO_CACHE_DIR,
      });
    await npm12("install", ...flags.split(" "), `git+${pathToFileURL(repository)}`);
    await expectUsable(project, "nprand", ROOT_USAGE.nprand);
    await expectCommand(project);
  });

  test("can be prepared without the development dependencies", () => {
    const { status, stderr } = spawnSync("npm", ["run", "postprepare"], {
      cwd: repository,
      encoding: "utf8",
    });
    expect(stderr).toContain("not built");
    expect(status).toBe(0);
  });

  test("keeps every dependency on a package exact through a release", async () => {
    const release = join(folder, "release");
    cpSync(repository, release, { recursive: true });
    mkdirSync(join(release, "node_modules"));
    for (const tool of ["@changesets", ".bin"]) lend(release, tool);
    writeFileSync(join(release, ".changeset/trial.md"), '---\n"@nprand/core": major\n---\n\nA change.\n');
    await run(release, ["npm", "run", "release:version"], { npm_config_prefer_offline: "true" });

    const [core, legacy] = ["core", "legacy"].map((id) => readManifest(join(release, "packages", id)));
    expect(core.version).not.toBe(readManifest("packages/core").version);
    expect(legacy.dependencies["@nprand/core"]).toBe(core.version);
    expect(readManifest(release).version).toBe(core.version);
    await run(release, [process.execPath, "scripts/manifests.mjs", "--check"]);
  });
});

test("the root's dependencies do not make every change rebuild everything", async () => {
  const plan = await run(ROOT, ["node_modules/.bin/turbo", "run", "build", "--dry=json"], {
    TURBO_TELEMETRY_DISABLED: "1",
  });
  expect(JSON.parse(plan).globalCacheInputs.hashOfInternalDependencies).toBe("");
});
