/** Runs that share a state file. `NPRAND_STATE_PAIRS=200` makes the first test longer. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { promisify } from "node:util";
import { defaultRng } from "@nprand/generator";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, collector, inScratchFolder, nprand, output } from "./command.js";

const PAIRS = Number(process.env.NPRAND_STATE_PAIRS ?? 8);
const LINE = "random --seed 1 --state s.json";
vi.setConfig({ testTimeout: 120_000 + 10_000 * PAIRS });
inScratchFolder();

/** Sorted, since any run may come first. */
const valuesOf = (outputs: string[]) => Float64Array.from(outputs, Number).sort();
const firstValues = (count: number) => defaultRng(1).random(count).sort();

const start = async () => (await promisify(execFile)(process.execPath, [BIN, ...LINE.split(" ")])).stdout;

/** Starts a run that stops in the middle, as nothing reads its output. */
async function stuckRun() {
  const child = spawn(process.execPath, [BIN, ...`${LINE} --size 1e5`.split(" ")]);
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child.stdout, "readable");
  return child;
}

test(`${PAIRS} pairs of processes, each started together, repeat and skip no value`, async () => {
  const outputs: string[] = [];
  for (let i = 0; i < PAIRS; i++) outputs.push(...(await Promise.all([start(), start()])));
  expect(valuesOf(outputs)).toEqual(firstValues(2 * PAIRS));
  expect(fs.readdirSync(".")).toEqual(["s.json"]);
});

test("runs take turns under any name of the file, and leave the user's own lock alone", async () => {
  fs.symlinkSync("s.json", "link");
  fs.writeFileSync("s.json.lock", "");
  const names = ["s.json", "link", "./s.json", `${process.cwd()}/link`];
  const outputs = await Promise.all(names.map((name) => output(["random", "--seed", "1", "--state", name])));
  expect(valuesOf(outputs)).toEqual(firstValues(4));
  expect(fs.readdirSync(".")).toEqual(["link", "s.json", "s.json.lock"]);
});

test("a killed run blocks none of the next", async () => {
  const child = await stuckRun();
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(valuesOf(await Promise.all([start(), start(), start()]))).toEqual(firstValues(3));
  expect(fs.readdirSync(".").filter((name) => !name.endsWith(".tmp"))).toEqual(["s.json"]);
});

test("a long run keeps its turn, and the next says that it waits", async () => {
  let resume: (() => void) | undefined;
  const first = nprand(LINE, { stdout: collector({}, (done) => void (resume = done)) });
  await vi.waitUntil(() => resume, { timeout: 60_000 });
  const second = await nprand(LINE, { stderr: collector({}, (done) => (resume!(), done())) });
  expect(second).toMatchObject({ status: 0, err: "nprand: waiting for another run on s.json\n" });
  expect(valuesOf([(await first).out, second.out])).toEqual(firstValues(2));
});

test.skipIf(process.platform === "win32")("a run that was suspended past its turn fails", async () => {
  const child = await stuckRun();
  child.kill("SIGSTOP");
  await nprand(LINE);
  const saved = fs.readFileSync("s.json", "utf8");
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.kill("SIGCONT");
  child.stdout.resume();
  expect(await once(child, "close")).toEqual([1, null]);
  expect(stderr).toContain("s.json changed during this run");
  expect([fs.readFileSync("s.json", "utf8"), fs.readdirSync(".")]).toEqual([saved, ["s.json"]]);
});
