/** The tarball of `nprand` under each package manager: a first install, and a second from the lock file alone. */
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { createProject, ROOT, run } from "./projects.js";
import { NEWEST_NODE, runOnNewest, toolPath } from "./tools.js";

const folder = inject("folder");
const registry = await run(ROOT, ["npm", "config", "get", "registry"]);

/** Each manager asks npm's registry, keeps its files in the temporary folder, and calls nobody else. */
const SETTINGS = {
  npm_config_registry: registry,
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
  pnpm_config_registry: registry,
  pnpm_config_store_dir: join(folder, "pnpm-store"),
  pnpm_config_update_notifier: "false",
  BUN_INSTALL_CACHE_DIR: join(folder, "bun-cache"),
  DO_NOT_TRACK: "1",
};
const YARN_1 = {
  YARN_REGISTRY: registry,
  YARN_CACHE_FOLDER: join(folder, "yarn-1-cache"),
  YARN_DISABLE_SELF_UPDATE_CHECK: "true",
};
const YARN_4 = {
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_GLOBAL_FOLDER: join(folder, "yarn-4-cache"),
  YARN_ENABLE_TELEMETRY: "0",
};

const npm = { lock: "package-lock.json", add: "install", again: "ci", exec: "exec --no --" };
const yarn = { lock: "yarn.lock", add: "add" };
const yarn4 = {
  ...yarn,
  program: toolPath("@yarnpkg/cli-dist/bin/yarn.js"),
  again: "install --immutable",
  exec: "run",
  runtime: "node",
};

/** `runtime` is the manager's own way to run a script, where it has one. */
const MANAGERS = {
  npm: { ...npm, program: "npm", start: run, node: process.execPath },
  "npm 12": { ...npm, program: toolPath("npm/bin/npm-cli.js") },
  pnpm: {
    program: toolPath(".bin/pnpm"),
    lock: "pnpm-lock.yaml",
    add: "add",
    again: "install --frozen-lockfile",
    exec: "exec",
  },
  "Yarn 1": {
    ...yarn,
    program: toolPath("yarn/bin/yarn.js"),
    settings: YARN_1,
    again: "install --frozen-lockfile",
    exec: "--silent run",
  },
  "Yarn 4 with Plug'n'Play": { ...yarn4, settings: YARN_4 },
  "Yarn 4 with node_modules": { ...yarn4, settings: { ...YARN_4, YARN_NODE_LINKER: "node-modules" } },
  Bun: {
    program: toolPath(".bin/bun"),
    lock: "bun.lock",
    add: "add",
    again: "install --frozen-lockfile",
    exec: "--silent --bun run",
    runtime: "--no-install",
  },
};

const PROGRAM = `
  const pool = createPool({ workers: 2 });
  const gauss = revive(JSON.stringify(["MT19937", Array(624).fill(1), 0, 1, 0.5])).randn();
  pool.sample(defaultRng(42), "random", 3e6).then((x) => {
    console.log([defaultRng(42).random(), x.buffer.constructor.name, x.at(-1), gauss].join());
    return pool.close();
  });`;
const SCRIPTS = {
  "main.mjs": `import { defaultRng, revive } from "nprand"; import { createPool } from "nprand/parallel";${PROGRAM}`,
  "main.cjs": `const { defaultRng, revive } = require("nprand"), { createPool } = require("nprand/parallel");${PROGRAM}`,
};

test.for(Object.keys(MANAGERS))("%s installs it, and runs a draw, the pool and the command", async (name) => {
  const { program, start = runOnNewest, node = NEWEST_NODE, settings, ...manager } = MANAGERS[name];
  const project = createProject(join(folder, name.replace(/\W/g, "-")));
  const call = (words: string, ...rest: string[]) =>
    start(project, [program, ...words.split(" "), ...rest], { ...SETTINGS, ...settings });

  copyFileSync(inject("packed").nprand.tarball, join(project, "nprand.tgz"));
  await call(`${manager.add} ./nprand.tgz`);
  // With none of our packages to look up, the version of `nprand` alone decides every stream.
  expect(readFileSync(join(project, manager.lock), "utf8")).not.toContain("@nprand/");
  for (const made of ["node_modules", ".yarn", ".pnp.cjs"])
    rmSync(join(project, made), { recursive: true, force: true });
  await call(manager.again);

  for (const [file, text] of Object.entries(SCRIPTS)) {
    writeFileSync(join(project, file), text);
    const output = await (manager.runtime ? call(manager.runtime, file) : run(project, [node, file]));
    expect(output, file).toBe("0.7739560485559633,SharedArrayBuffer,0.8458799555139396,0.5");
  }
  // Only a state file makes the command load its lock.
  const command = `${manager.exec} nprand random --state state.json`;
  expect(await call(`${command} --seed 42`)).toBe("0.7739560485559633");
  expect(await call(command)).toBe("0.4388784397520523");
});
