/** The project that the engines run: `app/`, with nprand installed from its tarball. */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installRoot, lend, pack, ROOT } from "../packages/projects.js";

/** These import nothing but each other, and keep their paths in the project. */
const CHECKERS = [
  "test/known-answers/runner.js",
  "test/known-answers/ports.js",
  "packages/math/test/answers.js",
  "packages/mini/test/answers.js",
  "packages/mini/test/definitions.js",
];

const read = (path) => readFileSync(join(ROOT, path), "utf8");

function respell(value) {
  if (value?.arange) {
    const ramp = [0, 1, value.arange.reduce((a, b) => a * b)];
    return { ramp, dtype: "float64", ...(value.arange.length > 1 && { shape: value.arange }) };
  }
  return typeof value === "string" && /^(-?\d+n|NaN|Infinity|-0)$/.test(value) ? `#${value}` : value;
}

/** RandomState's freeze as the runner's programs, less the entries that plant a key or choose a container. */
function frozenPrograms() {
  const entries = read("packages/legacy/freeze.jsonl")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return entries
    .filter(({ key, calls }) => !key && !calls.flat().some((argument) => argument?.in))
    .map(({ name, bitGenerator, seed, calls }) => ({
      name,
      api: "RandomState",
      bits: bitGenerator,
      seed: respell(seed),
      calls: calls.map(([method, ...args]) => [method, args.map(respell)]),
    }));
}

export async function makeProject(folder) {
  const project = await installRoot(join(folder, "app"), await pack(folder, "--ignore-scripts"));
  lend(project, "vite");
  cpSync(join(import.meta.dirname, "app"), project, { recursive: true });
  for (const checker of CHECKERS) cpSync(join(ROOT, checker), join(project, checker));
  writeFileSync(
    join(project, "programs.js"),
    `export const answers = ${read("test/known-answers/answers.json")};
     export const ports = ${read("test/known-answers/ports.json")};
     export const maths = ${read("packages/math/test/fixtures/answers.json")};
     export const frozen = ${JSON.stringify(frozenPrograms())};`,
  );
  const [, viteConfig] = /```\w+ tested-by=test\/engines\/project\.js\n([^]*?)```/.exec(
    read("docs/installing.md"),
  );
  writeFileSync(join(project, "no-wasm.config.js"), viteConfig);
  return project;
}
