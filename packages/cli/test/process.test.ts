/** What takes a real process: signals, pipes, limits and devices. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { BIN, contents, inScratchFolder, output } from "./command.js";

inScratchFolder();

const VALUE = "0.30471707975443135\n";

function shell(script: string) {
  const env = { ...process.env, NODE: process.execPath, BIN };
  const prelude = 'set -o pipefail; nprand() { "$NODE" "$BIN" "$@"; };';
  const { status, stdout, stderr } = spawnSync("bash", ["-c", prelude + script], { env, encoding: "utf8" });
  return { status, stdout, stderr };
}

describe.skipIf(process.platform === "win32")("the process", () => {
  test("exits with 2 and one line for bad usage", () => {
    const stderr = "nprand: normal: scale must be >= 0, got -1\n";
    expect(shell("nprand normal 0 -1")).toEqual({ status: 2, stdout: "", stderr });
  });

  test("ends quietly when its reader does", () => {
    expect(shell("nprand normal --size 1e15 --seed 42 | head -1")).toEqual({
      status: 0,
      stdout: VALUE,
      stderr: "",
    });
  });

  test.for(["SIGINT", "SIGTERM"] as const)("loses nothing to %s", async (signal) => {
    await output("normal --seed 1 --out x.txt --state s.json");
    const before = contents();
    const child = spawn(process.execPath, [
      BIN,
      ..."normal --size 1e12 --out x.txt --state s.json".split(" "),
    ]);
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    const closed = once(child, "close");
    try {
      const isWriting = (name: string) => name.endsWith(".tmp") && fs.statSync(name).size > 0;
      await vi.waitUntil(() => fs.readdirSync(".").some(isWriting), { timeout: 60_000, interval: 10 });
    } finally {
      child.kill(signal);
    }
    expect(await closed).toEqual([null, signal]);
    expect(stderr).toBe(`nprand: interrupted by ${signal}; no file was replaced\n`);
    expect(contents()).toEqual(before);
  });

  test.for(["--size 1e12,0", "--size 1e6,1e6,0", "--size 1e12"])(
    "hears SIGINT in the JSON of %s",
    async (size) => {
      const argv = [BIN, ...`normal ${size} --format json --seed 1`.split(" ")];
      const child = spawn(process.execPath, argv, { timeout: 60_000, killSignal: "SIGKILL" });
      child.stdout.once("data", () => child.kill("SIGINT")).resume();
      expect(await once(child, "close")).toEqual([null, "SIGINT"]);
    },
  );

  // A limit on the size of files fails a write as a full disk does: it takes a part, and refuses the rest.
  test.for([
    ["the output", "--size 1000", "x.txt"],
    ["the state", "--size 2", "s.json"],
  ])("loses nothing when there is no room for %s", async ([, size, file]) => {
    await output("rand --legacy --seed 1 --out x.txt --state s.json");
    const before = contents();
    const result = shell(`ulimit -f 4; nprand rand --legacy ${size} --out x.txt --state s.json`);
    expect(result).toEqual({
      status: 1,
      stdout: "",
      stderr: `nprand: cannot write ${file}: file too large\n`,
    });
    expect(contents()).toEqual(before);
  });

  test("notices that a redirection has no room for its last write", () => {
    const result = shell("ulimit -f 4; nprand normal --size 1000 --seed 1 --state s.json > x.txt");
    expect(result).toMatchObject({
      status: 1,
      stderr: "nprand: cannot write to standard output: file too large\n",
    });
    expect(fs.readdirSync(".")).toEqual(["x.txt"]);
  });

  test("writes to a FIFO, and leaves it one", () => {
    const result = shell("mkfifo pipe; cat pipe & nprand normal --seed 42 --out pipe; wait");
    expect(result).toEqual({ status: 0, stdout: VALUE, stderr: "" });
    expect(fs.statSync("pipe").isFIFO()).toBe(true);
  });

  test.for(["/dev/stdout >>log", "/dev/fd/3 3>>log"])(
    "adds to a file that the shell opened: --out %s",
    (target) => {
      expect(shell(`echo old >log; nprand normal --seed 42 --out ${target}`).status).toBe(0);
      expect(contents()).toEqual({ log: `old\n${VALUE}` });
    },
  );

  test("gives a warning once, in one line", () => {
    const { status, stderr } = shell("nprand multivariate-normal 0,0 [[1,2],[2,1]] 1e5 --seed 1 --out x.npy");
    expect(status).toBe(0);
    expect(stderr).toMatch(/^nprand: warning: multivariateNormal: cov must be [^\n]*\n$/);
  });
});
