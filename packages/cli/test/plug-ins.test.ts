/** `--bit-generator ./file.js`. The command runs as a process, so that Node loads the file and not Vitest. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { BIN, complaint, fixture, inScratchFolder, nprand, output } from "./command.js";

inScratchFolder();

const pathOf = (name: string) => fileURLToPath(new URL(`fixtures/plug-ins/${name}`, import.meta.url));

function withFile(file: string, line: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [
    BIN,
    ...line.split(" "),
    "--bit-generator",
    file,
  ]);
  return { status, bytes: stdout, err: stderr.toString() };
}

const asSfc64 = async (line: string) => ({
  status: 0,
  bytes: (await nprand(`${line} --bit-generator sfc64`)).bytes,
  err: "",
});

describe.for(["definition.js", "class.js"])("%s", (name) => {
  test.for([
    "integers 7 --dtype uint8 --size 70001 --seed 1,2 --spawn-key 3 --format npy",
    "raw 5 --seed 42",
  ])("gives the values of the built-in one: %s", async (line) => {
    expect(withFile(pathOf(name), line)).toEqual(await asSfc64(line));
  });

  test.for(["random --dtype float32", "randn --legacy"])("carries on from a state file: %s", async (call) => {
    const line = `${call} --size 3 --seed 42 --state s.json`;
    const bytes = Buffer.concat([withFile(pathOf(name), line).bytes, withFile(pathOf(name), line).bytes]);
    expect(bytes.toString()).toBe(await output(`${call} --size 6 --seed 42 --bit-generator sfc64`));
  });
});

const COUNTER = `{ name: "Counter", bits: 32, seed: () => Uint32Array.of(1), fill(s, w) { for (const i of w.keys()) w[i] = s[0]++; } }`;

test.for([
  ["my #1 100%.mjs", `export default ${COUNTER};`],
  ["plain.cjs", `module.exports = ${COUNTER};`],
  ["compiled.cjs", `exports.__esModule = true; exports.default = ${COUNTER};`],
])("%s is found from the working folder, and 32 bits take 4 bytes", ([file, text]) => {
  fs.writeFileSync(file, text);
  expect(withFile(file, "raw 2 --seed 1").bytes.toString("hex")).toBe("0100000002000000");
});

describe("a state file", () => {
  test("loads no code, whatever it names", async () => {
    fs.writeFileSync("mine.mjs", 'import { writeFileSync } from "node:fs"; writeFileSync("ran", "");');
    fs.writeFileSync("s.json", JSON.stringify({ bit_generator: "./mine.mjs", state: {} }));
    expect(await complaint("normal --state s.json", 1)).toBe(
      'cannot resume from s.json: its bit generator "./mine.mjs" is unknown; name the module that defines it with --bit-generator',
    );
    expect(fs.existsSync("ran")).toBe(false);
  });

  test("of a built-in bit generator is not taken over", async () => {
    await output("normal --seed 1 --state s.json");
    expect(withFile(pathOf("definition.js"), "normal --state s.json").err).toContain("s.json holds a PCG64");
  });

  test("is refused to a module that a later run would take for a built-in one", () => {
    fs.writeFileSync("other.mjs", `export default ${COUNTER.replace("Counter", "PCG64")};`);
    expect(withFile("other.mjs", "random --seed 1").status).toBe(0);
    expect(withFile("other.mjs", "random --seed 1 --state s.json").err).toContain(
      "give it a name of its own",
    );
    fs.writeFileSync("same.mjs", fixture("plug-ins/definition.js").replace("MySFC64", "SFC64"));
    expect(withFile("same.mjs", "random --seed 1 --state s.json").status).toBe(0);
  });
});

const WRONG = "the default export of x.mjs must be a bit generator's definition or class: ";

test.for<[string | null, number, string]>([
  [null, 1, "cannot load x.mjs: no such file or directory"],
  ["export default {", 1, "cannot load x.mjs: Unexpected"],
  [`export const counter = ${COUNTER};`, 2, "x.mjs has no default export"],
  [`export default { ...${COUNTER}, bits: 16 };`, 2, WRONG],
  ["export default class {}", 2, WRONG],
  [
    `let made = 0; export default { ...${COUNTER}, seed: () => Uint32Array.of(++made) };`,
    2,
    `${WRONG}one seed gives it different outputs`,
  ],
])("%s is refused in one line, and no file is written", ([text, status, message]) => {
  if (text) fs.writeFileSync("x.mjs", text);
  const result = withFile("x.mjs", "normal --seed 1 --out x.txt --state s.json");
  expect(result).toMatchObject({ status, err: expect.stringMatching(/^nprand: .+\n$/) });
  expect(result.err).toContain(message);
  expect(fs.readdirSync(".")).toEqual(text ? ["x.mjs"] : []);
});
