/**
 * Tries this checkout, which must be built, beside the releases in git's history. CI leaves it out, since it builds each.
 *
 *     node test/packages/old-releases.js [COMMIT | BUILT_CHECKOUT]...
 *
 * For each release, in the cases of `fixtures/mixing.ts` that it passes alone:
 * - this checkout takes its objects, in the compiler and at run time, with the same values;
 * - neither breaks the other;
 * - the old release, which cannot be taught new objects, gives the same values with them or throws.
 * And its type tests, unchanged, pass on this checkout.
 */
import { existsSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { entryPoints, readManifest } from "../../config/workspace.mjs";
import { outcomes, renumber, typeErrors } from "./mixing.js";
import { install, pack, ROOT, run, temporaryFolder } from "./projects.js";

const RELEASES = ["5805518", "62fd3e4"];

async function checkOut(release, folder) {
  if (existsSync(join(release, "package.json"))) return resolve(release);
  await run(ROOT, ["git", "clone", "--quiet", ROOT, folder]);
  for (const command of [`git checkout --quiet ${release}`, "npm ci --ignore-scripts", "npm run build"])
    await run(folder, command.split(" "));
  return folder;
}

function difference(got, expected) {
  const at = [...got].findIndex((character, i) => character !== expected[i]);
  const [left, right] = [got, expected].map((text) => text.slice(Math.max(0, at - 80), at + 80));
  return `at character ${at}, ${left} in place of ${right}`;
}

async function valueFaults(project, checkout) {
  const offered = entryPoints(readManifest(checkout));
  const lacking = entryPoints(readManifest(ROOT)).filter((entry) => !offered.includes(entry));
  const missing = lacking.map((entry) => entry.replace("nprand", "old"));
  const mix = (own, other) => outcomes(project, [own, other], missing);
  const expected = await mix("new", "new");
  const faults = [];
  for (const [own, other] of [
    ["new", "old"],
    ["old", "new"],
  ]) {
    const counts = { same: 0, refused: 0, "beyond the old release": 0 };
    const alone = await mix("old", "old");
    for (const [name, { group, value, error }] of Object.entries(await mix(own, other))) {
      const mayRefuse = group === "refusable" || (group === "taking" && own === "old");
      if (value !== undefined && value === expected[name].value) counts.same++;
      else if (group === "shared" || (error && alone[name].error)) counts["beyond the old release"]++;
      else if (error && mayRefuse) counts.refused++;
      else
        faults.push(
          `${own} with objects of ${other}, ${name}: ${error ?? difference(value, expected[name].value)}`,
        );
    }
    console.log(`${own} with objects of ${other}:`, counts);
  }
  return faults;
}

async function typeFaults(project) {
  const [alone, mixed] = await typeErrors(project, [
    ["old", "old"],
    ["new", "old"],
  ]);
  const lineOf = (error) => parseInt(error.slice(1));
  // The type `Rng` has two methods that came after the first release.
  const isTooOld = (error) => error.includes("from type 'Rng': clone, toJSON");
  return mixed.filter((error) => !alone.map(lineOf).includes(lineOf(error)) && !isTooOld(error));
}

/** Each goes beside its present form, so that its relative imports reach this checkout. */
async function typeTestFaults(checkout) {
  const names = (await run(checkout, ["git", "ls-files", "*.test-d.ts"])).split("\n");
  const files = names.map((name) => join(ROOT, name.replace(".test-d.ts", ".released.ts")));
  const config = join(ROOT, "config/tsconfig.released.json");
  try {
    for (const [i, name] of names.entries())
      writeFileSync(files[i], await run(checkout, ["git", "show", `HEAD:${name}`]));
    writeFileSync(config, JSON.stringify({ extends: "./tsconfig.types.json", include: [], files }));
    await run(ROOT, [process.execPath, "node_modules/typescript/bin/tsc", "--project", config]);
    console.log(`its ${names.length} files of type tests pass`);
    return [];
  } catch (error) {
    return [error.message];
  } finally {
    for (const file of [...files, config]) rmSync(file, { force: true });
  }
}

const folder = temporaryFolder();
try {
  const { nprand } = await pack(folder, "--ignore-scripts");
  // TypeScript takes two packages of one name and version for the same.
  const tarball = await renumber(nprand.tarball, join(folder, "renumbered"));
  const project = await install(join(folder, "project"), { dependencies: { new: `file:${tarball}` } });
  for (const [i, release] of (process.argv.length > 2 ? process.argv.slice(2) : RELEASES).entries()) {
    console.log(`\n== ${release}`);
    const checkout = await checkOut(release, join(folder, `release-${i}`));
    rmSync(join(project, "node_modules/old"), { force: true });
    symlinkSync(checkout, join(project, "node_modules/old"), "junction");
    const faults = [
      ...(await valueFaults(project, checkout)),
      ...(await typeFaults(project)),
      ...(await typeTestFaults(checkout)),
    ];
    for (const fault of faults) console.log(`FAULT: ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
