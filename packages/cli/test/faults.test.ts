/** File systems that this machine does not have: renames that fail, no hard links, and Windows' file ids. */
import * as fs from "node:fs";
import { constants } from "node:os";
import { afterEach, describe, expect, test, vi } from "vitest";
import { kindOfOutput } from "../src/output/sinks.js";
import { collector, complaint, contents, inScratchFolder, output } from "./command.js";

vi.mock("node:fs", { spy: true });
const real = await vi.importActual<typeof fs>("node:fs");

inScratchFolder();
afterEach(() => void vi.resetAllMocks());

function refuse(): never {
  throw Object.assign(new Error(), { code: "EPERM", errno: -constants.errno.EPERM });
}

describe.for([true, false])("with hard links: %s", (hasLinks) => {
  const LINE = "normal --seed 1 --out x.txt --state s.json";

  test.for([
    ["s.json", true],
    ["s.json", false],
    ["x.txt", true],
    ["x.txt", false],
  ] as const)("no file is replaced if %s cannot be (they exist: %s)", async ([name, exist]) => {
    if (exist) await output(LINE);
    const before = contents();
    if (!hasLinks) vi.mocked(fs.linkSync).mockImplementation(refuse);
    vi.mocked(fs.renameSync).mockImplementation((from, to) =>
      `${from}`.endsWith(".tmp") && `${to}`.endsWith(name) ? refuse() : real.renameSync(from, to),
    );
    expect(await complaint(LINE, 1)).toBe(`cannot write ${name}: operation not permitted`);
    expect(contents()).toEqual(before);
  });

  test("the old output goes once both are in place", async () => {
    fs.writeFileSync("x.txt", "old");
    if (!hasLinks) vi.mocked(fs.linkSync).mockImplementation(refuse);
    await output(LINE);
    expect(contents()).toEqual({ "s.json": expect.any(String), "x.txt": "0.345584192064786\n" });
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
