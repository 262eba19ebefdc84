/** Packs nprand and installs it as a user would, in folders from which the checkout cannot be resolved. */
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../config/workspace.mjs";

export { ROOT };

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "nprand-")));

/** Returns a command's output. A failure throws with all that it printed. */
export async function run(cwd, [command, ...args], variables = {}) {
  // Under `npm run`, these would point an inner npm back at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package_|lifecycle_|command|config_local_prefix)|NODE_PATH|VITEST)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...variables };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Runs `npm pack` into `folder`, and returns the path and the files of each tarball by the package's name. */
export async function pack(folder, ...flags) {
  const output = await run(ROOT, ["npm", "pack", "--json", "--pack-destination", folder, ...flags]);
  return Object.fromEntries(
    Object.values(JSON.parse(output)).map(({ name, filename, files }) => [
      name,
      { tarball: join(folder, filename), files: files.map(({ path }) => path) },
    ]),
  );
}

export function createProject(folder, manifest = {}) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  return folder;
}

/** Makes a project with this manifest, and installs it. */
export async function install(folder, manifest, flags = [], variables = {}) {
  createProject(folder, manifest);
  await run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...flags], variables);
  return folder;
}

/** A manifest that names these tarballs. Its overrides stand in for a registry that has the others. */
export function dependingOn(names, packed) {
  const specifiers = (some) => Object.fromEntries(some.map((name) => [name, `file:${packed[name].tarball}`]));
  return { dependencies: specifiers(names), overrides: specifiers(Object.keys(packed)) };
}

/** Makes a project that depends on the tarball of `nprand` alone. */
export const installRoot = (folder, { nprand }) => install(folder, dependingOn(["nprand"], { nprand }));

/** Gives a project one of the checkout's tools, which is much quicker than installing it. */
export function lend(project, tool) {
  symlinkSync(join(ROOT, "node_modules", tool), join(project, "node_modules", tool), "junction");
}
