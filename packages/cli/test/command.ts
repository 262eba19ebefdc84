/** Runs the command inside the test's process, in a scratch folder. */
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect } from "vitest";
import { run } from "../src/run.js";

/** The root package's, which is what users run. */
export const BIN = fileURLToPath(new URL("../../../dist/bin.js", import.meta.url));

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export function inScratchFolder() {
  const home = process.cwd();
  let folder: string;
  beforeEach(() => process.chdir((folder = realpathSync(mkdtempSync(join(tmpdir(), "nprand-"))))));
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

/** The text of each file in the folder. */
export const contents = () =>
  Object.fromEntries(readdirSync(".").map((name) => [name, readFileSync(name, "utf8")]));

export function collector(traits = {}, onWrite = (done: (error?: Error) => void) => done()) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(Buffer.from(chunk));
      onWrite(done);
    },
  });
  return Object.assign(
    stream.on("error", () => {}),
    traits,
    { chunks },
  );
}

export async function nprand(line: string | string[], { stdout = collector(), stderr = collector() } = {}) {
  const argv = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
  const status = await run(argv, { stdout, stderr, undo: [] });
  const bytes = Buffer.concat(stdout.chunks);
  return { status, bytes, out: bytes.toString(), err: Buffer.concat(stderr.chunks).toString() };
}

/** The output of a command that must succeed and say nothing else. */
export async function output(line: string | string[]) {
  const { status, out, err } = await nprand(line);
  expect({ status, err }).toEqual({ status: 0, err: "" });
  return out;
}

/** The one line of a command that must fail and write nothing. */
export async function complaint(line: string | string[], status = 2) {
  const result = await nprand(line);
  expect(result).toMatchObject({ status, out: "", err: expect.stringMatching(/^nprand: .+\n$/) });
  return result.err.slice("nprand: ".length, -1);
}
