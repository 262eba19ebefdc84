/** Runs `fixtures/mixing.ts` on two releases that one project has installed, each under a name of its own. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { readManifest, readPackages } from "../../config/workspace.mjs";
import { ROOT, run } from "./projects.js";

const CASES = readFileSync(join(import.meta.dirname, "fixtures/mixing.ts"), "utf8");

/**
 * Makes from the tarball of `nprand` that of another release, which differs in every version number: in the manifests,
 * and in the private keys that the build compiles them into.
 */
export async function renumber(tarball, folder) {
  mkdirSync(folder);
  await run(folder, ["tar", "-xzf", tarball]);
  const manifests = [readManifest(ROOT), ...readPackages().map(({ manifest }) => manifest)];
  const versions = manifests.map(({ version }) => version.replaceAll(".", "\\."));
  // A range of a dependency starts with ^, ~ or >=.
  const pattern = new RegExp(`(?<![\\d^~=])(?:${versions.join("|")})(?!\\d)`, "g");
  for (const name of readdirSync(folder, { recursive: true }).filter((name) =>
    /\.(c?[jt]s|json)$/.test(name),
  )) {
    const path = join(folder, name);
    writeFileSync(path, readFileSync(path, "utf8").replace(pattern, "99$&"));
  }
  await run(folder, ["tar", "-czf", "renumbered.tgz", "package"]);
  return join(folder, "renumbered.tgz");
}

function writeCases(project, [own, other]) {
  const file = `${own}+${other}.mts`;
  writeFileSync(join(project, file), CASES.replaceAll('"OWN', `"${own}`).replaceAll('"OTHER', `"${other}`));
  return file;
}

/** For each pair `[own, other]`, the compiler's errors, each as `(LINE,COLUMN): error …`. */
export async function typeErrors(project, pairs) {
  const files = pairs.map((pair) => writeCases(project, pair));
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022,dom".split(
    " ",
  );
  const tsc = [process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files];
  const printed = await run(project, tsc).catch((error) => {
    if (!files.some((file) => error.message.includes(`\n${file}(`))) throw error;
    return error.message;
  });
  const errors = printed.split(/\n(?! )/);
  return files.map((file) =>
    errors.flatMap((error) => (error.startsWith(file) ? error.slice(file.length) : [])),
  );
}

/** By the name of each case: its `group`, and its `value` or its `error`. A subpath in `missing` is an empty module. */
export async function outcomes(project, pair, missing = []) {
  const file = writeCases(project, pair);
  const outfile = file.replace(/mts$/, "mjs");
  const alias = Object.fromEntries(missing.map((subpath) => [subpath, "data:text/javascript,"]));
  await build({
    absWorkingDir: project,
    entryPoints: [file],
    outfile,
    alias,
    bundle: true,
    packages: "external",
    format: "esm",
    logLevel: "error",
  });
  return JSON.parse(await run(project, [process.execPath, "--no-warnings", outfile]));
}
