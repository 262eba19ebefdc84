import * as fs from "node:fs";
import { defaultRng } from "@nprand/generator";
import { describe, expect, test } from "vitest";
import { collector, complaint, fixture, inScratchFolder, nprand, output } from "./command.js";

inScratchFolder();

const read = (path: string) => fs.readFileSync(path, "utf8");
const lines = (values: ArrayLike<number>) => `${Array.from(values).join("\n")}\n`;

describe("--state", () => {
  test.for([
    ["poisson 3", "--seed 42"],
    ["integers 9", "--seed 42 --bit-generator philox"],
    ["random --dtype float32", "--seed 1,2 --spawn-key 4"],
    ["randn --legacy", "--seed 0"],
    ["randn --legacy", "--seed 0 --bit-generator sfc64"],
  ])("makes three runs one longer run: %s %s", async ([call, seeding]) => {
    const parts = [
      await nprand(`${call} ${seeding} --size 3 --state s.json`),
      await nprand(`${call} ${seeding} --size 4 --state s.json`),
      await nprand(`${call} --size 3 --state s.json`),
    ];
    expect(parts.map(({ out }) => out).join("")).toBe(await output(`${call} ${seeding} --size 10`));
    expect(parts[2].err).toBe("");
    expect(fs.readdirSync(".")).toEqual(["s.json"]);
  });

  test("is the library's checkpoint, both ways", async () => {
    const rng = defaultRng(5);
    rng.normal();
    fs.writeFileSync("s.json", rng.checkpoint());
    expect(await output("random 3 --state s.json")).toBe(lines(rng.random(3)));
    expect(read("s.json")).toBe(`${rng.checkpoint()}\n`);
  });

  const utf16 = (text: string) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
  describe.for<any>(JSON.parse(fixture("python-states.json")))(
    "resumes Python's state %#",
    ({ flags, text, normals }) => {
      test.for([
        ["as it was written", text],
        ["from Notepad", `\ufeff${text}\r\n`],
        ["from PowerShell", utf16(text)],
        ["in big-endian UTF-16", utf16(text).swap16()],
      ])("%s", async ([, contents]) => {
        fs.writeFileSync("s.json", contents);
        expect(await output(`standard-normal 3 --state s.json ${flags}`)).toBe(lines(normals));
        expect(JSON.parse(read("s.json")).seed_seq).toBe(null);
      });
    },
  );

  test.for([
    ["", "--seed 2", "s.json began with --seed 1; leave out --seed"],
    ["--spawn-key 3", "--seed 1", "began with the spawn key [3]"],
    ["", "--spawn-key 3", "began with the spawn key []"],
    ["", "--bit-generator philox", "s.json holds a PCG64"],
    ["", "--legacy", "holds no RandomState; leave out --legacy"],
    ["--legacy", "", "holds a RandomState; add --legacy"],
  ])("begun with '%s' refuses '%s'", async ([first, second, message]) => {
    await output(`normal --seed 1 --state s.json ${first}`);
    const saved = read("s.json");
    expect(await complaint(`normal --state s.json ${second}`)).toContain(message);
    expect(read("s.json")).toBe(saved);
  });

  test("says so where it cannot hold the seed to the file", async () => {
    await output("rand --legacy --seed 1 --state s.json");
    expect((await nprand("rand --legacy --seed 2 --state s.json")).err).toContain("resuming from s.json");
  });

  const good = defaultRng(1).checkpoint();
  test.for([
    ["", "the file is empty"],
    [good.slice(0, 90), "the file is truncated"],
    [JSON.stringify(JSON.parse(good)), "do not match its check"],
    [good.replace('"format":1', '"format":2'), "newer format"],
    ['{"name": "my-app"}', "names no bit_generator"],
    ['{"bit_generator": "Mine", "state": {}}', '"Mine" is unknown'],
    ['{"bit_generator": "PCG64", "state": {}}', "state"],
  ])("leaves every file alone when it is bad: %#", async ([text, message]) => {
    fs.writeFileSync("s.json", text);
    fs.writeFileSync("x.txt", "old");
    const line = await complaint("normal --state s.json --out x.txt", 1);
    expect(line).toMatch(/^cannot resume from s.json: /);
    expect(line).toContain(message);
    expect([read("s.json"), read("x.txt"), fs.readdirSync(".")]).toEqual([text, "old", ["s.json", "x.txt"]]);
  });

  const ADVICE = "; use the file as it was first written, since JSON tools round long integers";
  const rounded = (state: object) => JSON.stringify(state, (_, x) => (typeof x === "bigint" ? Number(x) : x));
  const PRINT = ", not text; in Python, write the file with print(rng.bit_generator.state, file=f)";
  test.for([
    [
      rounded(defaultRng(1).bitGenerator.state),
      `state.state was rounded to a double, as JSON.parse does, got ${Number(defaultRng(1).bitGenerator.state.state.state)}${ADVICE}`,
    ],
    [
      rounded({ bit_generator: "SFC64", state: { state: [1, 2, 3, 4].map((n) => 2 ** 63 + 2 ** 11 * n) } }),
      `the integers in the file were rounded, as JSON.parse does${ADVICE}`,
    ],
    // The starts of `pickle.dump(state)` and `np.save(file, state)`.
    [Buffer.from("80049591000000000000007d94288c0d", "hex"), `it holds a Python pickle${PRINT}`],
    [Buffer.from("934e554d5059010076007b2764657363", "hex"), `it holds binary data${PRINT}`],
  ])("names what became of a state: %#", async ([saved, cause]) => {
    fs.writeFileSync("s.json", saved);
    expect(await complaint("normal --state s.json", 1)).toBe(`cannot resume from s.json: ${cause}`);
  });

  test("is not saved if the reader leaves early", async () => {
    const stdout = collector({}, (done) => done(Object.assign(new Error(), { code: "EPIPE" })));
    const result = await nprand("normal --seed 1 --state s.json", { stdout });
    expect(result).toMatchObject({ status: 1, err: expect.stringContaining("s.json is unchanged") });
    expect(fs.readdirSync(".")).toEqual([]);
  });

  test("notices a program that writes the file without its lock", async () => {
    const stdout = collector({}, (done) => (fs.writeFileSync("s.json", good), done()));
    const result = await nprand("normal --seed 1 --state s.json", { stdout });
    expect(result).toMatchObject({ status: 1, err: expect.stringContaining("changed during this run") });
    expect(read("s.json")).toBe(good);
  });
});

describe("--out", () => {
  const VALUE = "0.30471707975443135\n";

  test("keeps the mode of the file that it replaces", async () => {
    fs.writeFileSync("x", "old");
    fs.chmodSync("x", 0o640);
    const before = fs.statSync("x").ino;
    await output("normal --seed 42 --out x");
    expect([read("x"), fs.statSync("x").mode & 0o777]).toEqual([VALUE, 0o640]);
    expect(fs.statSync("x").ino).not.toBe(before);
  });

  test.for([true, false])("writes through symbolic links (target exists: %s)", async (exists) => {
    fs.mkdirSync("data");
    if (exists) fs.writeFileSync("data/x", "old");
    fs.symlinkSync("x", "data/near");
    fs.symlinkSync("data/near", "far");
    await output("normal --seed 42 --out far");
    expect([read("data/x"), fs.readlinkSync("far"), fs.readlinkSync("data/near")]).toEqual([
      VALUE,
      "data/near",
      "x",
    ]);
  });

  test("takes - for standard output, and a name that looks like a number", async () => {
    expect(await output("normal --seed 42 --out -")).toBe(VALUE);
    await output("normal --seed 42 --out -1.txt");
    expect(read("-1.txt")).toBe(VALUE);
  });

  test.for([
    ["--out none/x.txt", "cannot write none/x.txt: no such file or directory"],
    ["--out none/", "cannot write none/: no such file or directory"],
    ["--out .", "cannot write .: it is a directory"],
    ["--out loop", "cannot write loop: too many symbolic links encountered"],
    ["--out x.txt --state none/s.json", "cannot write none/s.json: no such file or directory"],
    ["--state .", "cannot keep a state in .: it is not a regular file"],
  ])("refuses %s before it draws", async ([flags, message]) => {
    fs.symlinkSync("loop", "loop");
    expect(await complaint(`normal --size 1e15 ${flags}`, 1)).toBe(message);
    expect(fs.readdirSync(".")).toEqual(["loop"]);
  });

  test("leaves the old file if a draw fails", async () => {
    fs.writeFileSync("x.txt", "old");
    const line = "geometric [[0.5],[1e-30]] --size 2,70000 --legacy --seed 1 --out x.txt --state s.json";
    expect(await complaint(line)).toMatch(/^geometric: /);
    expect([read("x.txt"), fs.readdirSync(".")]).toEqual(["old", ["x.txt"]]);
  });
});
