/** A scratch copy of the sample project, with the plug-in installed as npm would, and a real Vitest to run it. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
/** `NPRAND_VITEST` names the folder of another version. */
const VITEST = process.env.NPRAND_VITEST ?? here("../../../node_modules/vitest");

export const FIXTURES = here("fixtures");

export const draws = (tests) => tests.map(({ name, drawn }) => [name, drawn]).sort();
export const named = (tests, like) => tests.filter(({ name }) => like.some((other) => other.name === name));
/** Vitest 4 joins the names of a suite and its test with a space, and 5 with " > ". */
export const only = (tests) => [
  "-t",
  `^(${tests
    .map(({ name }) => name)
    .join("|")
    .replaceAll(" ", " (> )?")})$`,
];

/** The project gets the `vitest.config.js` of the package's README. */
export function createProject() {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "nprand-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.cpSync(`${FIXTURES}/project`, root, { recursive: true });
  const [, config] = /^\/\/ vitest.config.js\n([^]*?)^```/m.exec(
    fs.readFileSync(here("../README.md"), "utf8"),
  )!;
  fs.writeFileSync(`${root}/vitest.config.js`, config);
  fs.writeFileSync(`${root}/package.json`, '{ "type": "module" }');
  const installed = `${root}/node_modules/@nprand`;
  for (const part of ["dist", "package.json"]) {
    fs.cpSync(here(`../${part}`), `${installed}/vitest/${part}`, { recursive: true });
  }
  for (const name of ["seedsequence", "core", "bitgen-sfc64", "generator", "legacy", "python", "torch"]) {
    fs.symlinkSync(here(`../../${name}`), `${installed}/${name}`, "junction");
  }
  fs.symlinkSync(here("../../../node_modules/stubborn-fs"), `${root}/node_modules/stubborn-fs`, "junction");
  fs.symlinkSync(VITEST, `${root}/node_modules/vitest`, "junction");
  // The linked packages are to run as installed ones do, without Vite's transforms.
  const external =
    "export default { test: { ...config.test, server: { deps: { external: [/packages/] } } } };";
  fs.writeFileSync(`${root}/linked.config.js`, `import config from "./vitest.config.js";\n${external}`);
  const cache = `${root}/node_modules/.cache/nprand`;

  function run(args: string[], settings = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NPRAND_REPLAY)/.test(name));
    const flags = ["--config=linked.config.js", "--reporter=json", "--outputFile=report.json"];
    fs.rmSync(`${root}/report.json`, { force: true });
    const { status, stderr } = spawnSync(
      process.execPath,
      [`${VITEST}/vitest.mjs`, "run", ...flags, ...args],
      {
        cwd: root,
        env: { ...Object.fromEntries(inherited), ...settings },
        encoding: "utf8",
      },
    );
    if (!fs.existsSync(`${root}/report.json`)) throw new Error(stderr);
    const files = JSON.parse(fs.readFileSync(`${root}/report.json`, "utf8")).testResults;
    const tests = files
      .flatMap((file) => file.assertionResults)
      .filter((test) => test.status !== "skipped")
      .map(({ fullName, status, meta, failureMessages }) => ({
        name: fullName,
        failed: status === "failed",
        drawn: meta.drawn,
        message: failureMessages.join("\n"),
        token: /NPRAND_REPLAY=(\S+)/.exec(failureMessages[0])?.[1],
      }));
    return { status, stderr, tests, fileErrors: files.map((file) => file.message).join("") };
  }

  const entries = () =>
    fs.existsSync(cache)
      ? fs.readdirSync(cache, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."))
      : [];
  return { root, cache, run, entries };
}
