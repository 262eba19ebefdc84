/** File systems that this machine does not have: renames that fail, no hard links, and Windows' file ids. */
import * as fs from "node:fs";
import { constants } from "node:os";
import { afterEach, describe, expect, test, vi } from "vitest";
import { kindOfOutput } from "../src/output/sinks.js";
import { collector, complaint, contents, inScratchFolder, output } from "./command.js";

vi.mock("node:fs", { spy: true });
// The library that retries takes these from Node's own module as it loads, past the mock.
const { renameSync, spies } = vi.hoisted(() => {
  const own = process.getBuiltinModule("node:fs");
  const { renameSync } = own;
  return { renameSync, spies: { rename: vi.spyOn(own, "renameSync"), stat: vi.spyOn(own, "statSync") } };
});
const real = await vi.importActual<typeof fs>("node:fs");

inScratchFolder();
afterEach(() => void vi.resetAllMocks());

function refuse(code: "EPERM" | "EBUSY" | "EIO"): never {
  throw Object.assign(new Error(), { code, errno: -constants.errno[code] });
}

const LINE = "normal --seed 1 --out x.txt --state s.json";

describe.for([true, false])("with hard links: %s", (hasLinks) => {
  test.for([
    ["s.json", true],
    ["s.json", false],
    ["x.txt", true],
    ["x.txt", false],
  ] as const)("no file is replaced if %s cannot be (they exist: %s)", async ([name, exist]) => {
    if (exist) await output(LINE);
    const before = contents();
    if (!hasLinks) vi.mocked(fs.linkSync).mockImplementation(() => refuse("EPERM"));
    spies.rename.mockImplementation((from, to) =>
      `${from}`.endsWith(".tmp") && `${to}`.endsWith(name) ? refuse("EIO") : renameSync(from, to),
    );
    expect(await complaint(LINE, 1)).toBe(`cannot write ${name}: i/o error`);
    expect(contents()).toEqual(before);
  });

  test("the old output goes once both are in place", async () => {
    fs.writeFileSync("x.txt", "old");
    if (!hasLinks) vi.mocked(fs.linkSync).mockImplementation(() => refuse("EPERM"));
    await output(LINE);
    expect(contents()).toEqual({ "s.json": expect.any(String), "x.txt": "0.345584192064786\n" });
  });
});

describe("while another process has a file open, as on Windows", () => {
  test("the run waits for it", async () => {
    await output(LINE);
    let renames = 0;
    spies.rename.mockImplementation((from, to) => (++renames % 3 ? refuse("EPERM") : renameSync(from, to)));
    await output(LINE);
    expect(renames).toBe(6);
    spies.stat.mockImplementationOnce(() => refuse("EBUSY"));
    // The third of NumPy's `default_rng(1).normal(size=3)`.
    expect(await output("normal --state s.json")).toBe("0.33043707618338714\n");
  });

  test("but not for ever", async () => {
    spies.rename.mockImplementation(() => (spies.rename.mockClear(), refuse("EPERM")));
    expect(await complaint("normal --seed 1 --out x.txt", 1)).toBe(
      "cannot write x.txt: operation not permitted",
    );
    expect(contents()).toEqual({});
  });
});

test.for([
  [2n ** 60n, 2n ** 60n + 1n, "file"],
  [0n, 0n, "file"],
  [2n ** 60n, 2n ** 60n, "stdout"],
] as const)("tells the file of id %s from a standard output of id %s", ([file, stdout, kind]) => {
  fs.writeFileSync("x", "");
  const withId = (ino: bigint) => (_, options) =>
    Object.assign(real.statSync("x", options)!, { ino: options?.bigint ? ino : Number(ino) });
  vi.mocked(fs.statSync).mockImplementation(withId(file) as any);
  vi.mocked(fs.fstatSync).mockImplementation(withId(stdout) as any);
  expect(kindOfOutput("x", collector({ fd: 1 }))).toBe(kind);
});
