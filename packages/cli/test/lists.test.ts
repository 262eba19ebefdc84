/** Lists as people type, paste and save them, and their items on the way out. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { complaint, inScratchFolder, nprand, output } from "./command.js";

inScratchFolder();

/** NumPy's `default_rng(1)` leaves two or three items in their order. */
const kept = (list: string, ...flags: string[]) => output(["shuffle", list, "--seed", "1", ...flags]);
const lines = (items: string[]) => items.map((item) => `${item}\n`).join("");

describe("items come out as typed", () => {
  test.for([
    ["+4420", "+1415"],
    ["(none)", "yes"],
    ["(not (yet)) known", "(100)"],
    ["1.10", "1.20"],
    ["9007199254740993", "1.5"],
    ["1e3", "0x10", "1_000"],
    ["-0", "−1", "Infinity"],
    ["007", "-007"],
  ])("%s and %s", async (items) => {
    for (const list of [items.join(), `[${items.join(", ")}]`, items.join("\n")]) {
      expect(await kept(list), list).toBe(lines(items));
      expect(await kept(list, "--format", "csv"), list).toBe(lines(items));
    }
  });

  test.for([
    "choice LIST --size 3,4",
    "choice LIST 4 --no-replace",
    "choice LIST 9 --p 0.1,0.2,0.3,0.2,0.1,0.1",
    "permutation LIST",
    "permuted LIST --axis 0",
    "shuffle LIST",
    "choice LIST 9 --legacy",
    "permutation LIST --legacy",
    "shuffle LIST --legacy",
  ])("and in the order of the numbers that they stand for: %s", async (call) => {
    const line = `${call.replace("LIST", "1.10,+2,3.0,4e0,0x5,6")} --seed 5`;
    const numbers = JSON.parse(await output(`${line} --format json`)).flat();
    expect((await output(line)).trim().split(/\s/).map(Number)).toEqual(numbers);
  });

  test("but for the formats that have numbers of their own", async () => {
    expect(await kept("+4420,+1415", "--format", "json")).toBe("[4420,\n1415]\n");
    const { bytes } = await nprand("shuffle 1.10,1.20 --seed 1 --format raw");
    expect(bytes).toEqual(Buffer.from(Float64Array.of(1.1, 1.2).buffer));
  });

  test.for(["+1,+2,+9", "1.10,1.20,9"])("also beside the histogram of %s", async (list) => {
    const line = `choice ${list} 50 --seed 1`;
    expect(await output(`${line} --hist --out x.csv`)).toBe(await output(`${line} --hist`));
    expect(readFileSync("x.csv", "utf8")).toBe(await output(line));
  });

  test("while Python's brackets still make lists", async () => {
    expect(await kept("((1, 2), (3, 4))")).toBe("1 2\n3 4\n");
    expect(await kept("('a'), ('b')")).toBe("a\nb\n");
    expect(await output("permutation (3) --seed 1")).toBe("0\n1\n2\n");
  });
});

test.for([
  ["=1+1", "'=1+1"],
  ["@x", "'@x"],
  ["+cmd", "'+cmd"],
  ["-2+3", "'-2+3"],
  ["+44 20", "'+44 20"],
  [" =A1", "' =A1"],
  ["＝A1", "'＝A1"],
  ["\tx", '"\'\tx"'],
  ['=T("a,b")', '"\'=T(""a,b"")"'],
  ["a;=1+1", '"a;=1+1"'],
  ["a=b", "a=b"],
  ["-1.5", "-1.5"],
  ["+4420", "+4420"],
])("a spreadsheet reads the item %j as it is", async ([item, field]) => {
  const list = JSON.stringify([item, "x"]);
  expect(await kept(list, "--format", "csv")).toBe(`${field}\nx\n`);
  expect(await kept(list)).toBe(`${item}\nx\n`);
});

test("no number that is drawn gets an apostrophe", async () => {
  expect(await output("normal -1,-2e-9 0 --seed 1 --format csv")).toBe("-1\n-2e-9\n");
  expect(await output("complex-normal -1-2j 0 --seed 1 --format csv")).toBe("-1-2j\n");
});

describe("a list with line breaks", () => {
  const NAMES = ["Smith, John", "(none)", "'t Hooft [x]"];
  test.for([
    NAMES.join("\n"),
    NAMES.join("\r"),
    `\ufeff${NAMES.join("\r\n")}\r\n`,
    `\n  ${NAMES.join("  \n\n")}\n\n`,
    NAMES.map((name) => JSON.stringify(name)).join("\n"),
    NAMES.map((name) => JSON.stringify(name)).join(",\n"),
    JSON.stringify(NAMES, null, 2),
  ])("has an item on each line: %j", async (list) => expect(await kept(list)).toBe(lines(NAMES)));

  test.for([
    ["[draft] a\n[draft] b", ["[draft] a", "[draft] b"]],
    ["+44 20 7946\n+1 415 555", ["+44 20 7946", "+1 415 555"]],
    ['"a ""b"", c"\nd', ['a "b", c', "d"]],
    ["a,b,\nc", ["a", "b", "c"]],
    ["a,b,c\r\n", ["a", "b", "c"]],
  ] as [string, string[]][])("%j", async ([list, items]) => expect(await kept(list)).toBe(lines(items)));

  test.for([
    '```\n["a", "b"]\n```',
    "```\na\nb\n```",
    "// mine\n[\n1,\n2\n]",
    "# mine\n[1, 2]",
    "[1,2]\n[3,4]",
  ])("is refused if it holds a list of another form: %j", async (list) =>
    expect(await complaint(["shuffle", list])).toContain("among others; give one list alone"),
  );

  test("may hold any parameter, but no decimal comma", async () => {
    expect(await output(["normal", "1\r\n2.5\r\n", "0", "--seed", "1"])).toBe("1\n2.5\n");
    expect(await complaint(["normal", "0,5\n1,5"])).toContain('got "0,5"');
    expect(await complaint(["shuffle", "[\n1,\n2"])).toContain("lacks a closing ]");
  });
});

describe("PowerShell's spaces in place of commas", () => {
  test.for([
    "normal --size 2,5",
    "normal -1,2.5 --size 2",
    "choice 1,2,3 9 --p 0.2,0.3,0.5",
    "complex-normal 1+2j,3",
    "randn 2,3 --legacy",
    "random --spawn-key 2,0",
  ])("are taken between numbers: %s", async (call) => {
    const argv = `${call} --seed 1,2`.split(" ");
    expect(await output(argv.map((word) => word.replaceAll(",", " ")))).toBe(await output(argv));
  });

  test("are no list within a complex number", async () => {
    expect(await output(["complex-normal", "1 +2j", "0", "--seed", "1"])).toBe("1+2j\n");
  });

  test("get advice between words", async () => {
    expect(await complaint(["choice", "heads tails"])).toMatch(/PowerShell .* put the list in quotes$/);
  });
});

describe("digits that may be grouped", () => {
  test.for([
    ["normal --size 100.000", 'normal: size is ambiguous, got "100.000"; write 100000 or 100'],
    ["normal --size 2,1.000", 'normal: size is ambiguous, got "1.000"; write 1000 or 1'],
    ["normal --size 1.000.000", 'normal: size is ambiguous, got "1.000.000"; write 1000000'],
    ["normal --seed 12.000", '--seed is ambiguous, got "12.000"; write 12000 or 12'],
    ["permutation 1.000", 'permutation: x is ambiguous, got "1.000"; write 1000 or 1'],
    ["integers -5.000 9", 'integers: low is ambiguous, got "-5.000"; write -5000 or -5'],
    ["binomial 1.000 0.5", 'binomial: n is ambiguous, got "1.000"; write 1000 or 1'],
    ["bytes 2.000", 'bytes: length is ambiguous, got "2.000"; write 2000 or 2'],
  ])("are refused in an integer: %s", async ([line, message]) => expect(await complaint(line)).toBe(message));

  test("are refused with a space too", async () => {
    expect(await complaint(["normal", "--size", "100 000"])).toContain('size is ambiguous, got "100 000"');
  });

  test("are decimals anywhere else", async () => {
    expect(await output("normal 100.000 0.000 --size 1.0 --seed 1")).toBe("100\n");
    expect(await output("multinomial 5 1.000,0.000 --seed 1")).toBe("5\n0\n");
  });
});

describe("Python's expressions", () => {
  test.for(["np.array([1, 2, 3])", "array([1,\n       2,\n       3])"])("%j is its list", async (list) => {
    expect(await kept(list)).toBe("1\n2\n3\n");
    expect(await output(["normal", list, "0", "--seed", "1"])).toBe("1\n2\n3\n");
  });

  test("np.inf and np.nan are numbers", async () => {
    expect(await kept("[-np.inf, np.nan]", "--format", "json")).toBe("[-1e999,\nnull]\n");
    expect(await output("normal -np.inf --seed 1")).toBe("-Infinity\n");
  });

  test.for(["np.arange(1, 5)", "range(1, 7)", "list(range(2,5))", "np.array([1, 2], dtype=int)"])(
    "%s is refused, not cut into words",
    async (text) => {
      expect(await complaint(["choice", text])).toBe(
        `choice: a must be a list, got the Python expression "${text}"; write its items, as 1,2,3`,
      );
    },
  );

  test("words that look like calls are still items", async () => {
    expect(await kept("f(x),g(x)")).toBe("f(x)\ng(x)\n");
  });
});
