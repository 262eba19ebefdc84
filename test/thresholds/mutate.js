/**
 * Shows that the tests in this folder can fail: it breaks each shortcut a little, rebuilds, and expects a failure. Each
 * round takes one fault from every group. It edits the sources and puts them back, so commit your work first.
 *
 *     node test/thresholds/mutate.js [parts of the files' names]
 */
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { GROUPS } from "./mutations.js";

const TESTS = ["test/thresholds", "packages/generator/test/prepare-choice", "packages/math/test/answers"];

const read = (file) => readFileSync(`packages/${file}`, "utf8");
const write = (file, source) => writeFileSync(`packages/${file}`, source);

/** A shader needs no build, since its test reads the source. */
function rebuild(files) {
  const steps = files
    .filter((file) => !file.endsWith(".wgsl"))
    .map((file) => `${file.split("/")[0]} ${file.includes("/assembly/") ? "kernel" : "build"}`);
  for (const step of new Set(steps)) {
    const [name, script] = step.split(" ");
    execFileSync("npm", ["run", "--silent", script], {
      cwd: `packages/${name}`,
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
}

/** Runs the groups' tests, and returns the names of those that fail. */
function failingTests(groups) {
  const pattern = groups.map(({ tests }) => tests.source).join("|");
  const args = ["vitest", "run", "--typecheck.enabled=false", "--reporter=json", "-t", pattern, ...TESTS];
  const { stdout } = spawnSync("npx", args, { encoding: "utf8", maxBuffer: 2 ** 26 });
  return JSON.parse(stdout)
    .testResults.flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === "failed")
    .map(({ fullName }) => fullName);
}

const parts = process.argv.slice(2);
const isChosen = ([file]) => parts.length === 0 || parts.some((part) => file.includes(part));
const groups = GROUPS.map(({ tests, faults }) => ({ tests, faults: faults.filter(isChosen) })).filter(
  ({ faults }) => faults.length > 0,
);
if (groups.length === 0) throw new Error(`No fault is in a file named ${parts.join(" or ")}`);
for (const [file, text] of groups.flatMap(({ faults }) => faults))
  if (!read(file).includes(text)) throw new Error(`${file} no longer holds ${text}`);

const broken = failingTests(groups);
if (broken.length > 0) throw new Error(`These tests fail without a fault: ${broken.join("; ")}`);

const tally = { caught: 0, MISSED: 0 };
/** The files whose faults may still be in a build. */
let stale = [];
try {
  for (let round = 0; groups.some(({ faults }) => faults[round]); round++) {
    const active = groups.filter(({ faults }) => faults[round]);
    const faults = active.map((group) => group.faults[round]);
    const originals = new Map(faults.map(([file]) => [file, read(file)]));
    try {
      for (const [file, text, replacement] of faults) write(file, read(file).replaceAll(text, replacement));
      stale.push(...originals.keys());
      rebuild(stale);
      stale = [...originals.keys()];
      const failing = failingTests(active);
      for (const [i, [file, text, replacement]] of faults.entries()) {
        const verdict = failing.some((name) => active[i].tests.test(name)) ? "caught" : "MISSED";
        tally[verdict]++;
        console.log(`${verdict}  ${file}: ${text} -> ${replacement}`);
      }
    } finally {
      for (const [file, source] of originals) write(file, source);
    }
  }
} finally {
  rebuild(stale);
}
console.log(`${tally.caught} faults caught, ${tally.MISSED} missed.`);
process.exitCode = tally.MISSED > 0 ? 1 : 0;
