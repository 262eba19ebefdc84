/**
 * Runs every `nprand` command of the manual and of `--help`, those of one page in one folder. In a `console` block, the
 * lines after a `$` are what it must print. A block that starts with `// NAME.mjs` is a file in that folder.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BIN, inScratchFolder, output } from "./command.js";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const COMMAND = /(^|[|;&(] *|do )(npx nprand|nprand|npm start --) /;

/** A whole run of a test suite takes hours. Its stand-in checks that bytes arrive, and then leaves as it would. */
const PRELUDE = `
  set -eo pipefail
  nprand() { "$NODE" "$BIN" "$@"; }
  npx() { "$@"; }
  npm() { shift 2; nprand "$@"; }
  dieharder() { test "$(head -c 1000000 | wc -c)" -eq 1000000; }
  RNG_test() { dieharder; }
`;

const pages = [
  "README.md",
  ...readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`),
  ...readdirSync(`${ROOT}packages`).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(ROOT + page));

function examplesOf(page: string): { command: string; printed?: string }[] {
  const blocks = readFileSync(ROOT + page, "utf8").matchAll(/^ *```(\w*).*\n([^]*?)^ *```$/gm);
  const examples = [...blocks].flatMap(([, language, code]) => {
    if (language === "console") {
      return [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, printed]) => ({
        command,
        printed,
      }));
    }
    const lines = /^(sh|bash|shell|)$/.test(language) ? code.replaceAll("\\\n", " ").split("\n") : [];
    return lines.map((line) => ({ command: line.replace(/^\s*(\$ )?/, "") }));
  });
  return examples.filter(({ command }) => COMMAND.test(command));
}

function check({ command, printed }: { command: string; printed?: string }) {
  const env = { ...process.env, NODE: process.execPath, BIN };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", PRELUDE + command], { env, encoding: "utf8" });
  const isRefusal = printed?.startsWith("nprand: ") && printed.indexOf("\n") === printed.length - 1;
  expect(status, `${command}\n${stderr}`).toBe(isRefusal ? 2 : 0);
  if (printed !== undefined) expect(stderr + stdout, command).toBe(printed);
}

inScratchFolder();

test.skipIf(process.platform === "win32").for(pages.filter((page) => examplesOf(page).length > 0))(
  "%s",
  (page) => {
    const files = readFileSync(ROOT + page, "utf8").matchAll(/^\/\/ (\w+\.mjs)\n([^]*?)^```/gm);
    for (const [, name, text] of files) writeFileSync(name, text);
    examplesOf(page).forEach(check);
  },
);

test("finds the examples", () => expect(examplesOf("docs/cli.md").length).toBeGreaterThan(10));

test.skipIf(process.platform === "win32")("--help", async () => {
  const commands = (await output("--help")).match(/^ {2}nprand .*/gm)!;
  for (const command of commands) check({ command });
});
