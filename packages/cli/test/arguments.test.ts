import { Generator } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { describe, expect, test } from "vitest";
import { entriesOf, kebab } from "../src/command/catalogue.js";
import { complaint, inScratchFolder, nprand, output } from "./command.js";

inScratchFolder();

test("prints NumPy's values, one a line", async () => {
  expect(await output("normal --size 3 --seed 42")).toBe(
    "0.30471707975443135\n-1.0399841062404955\n0.7504511958064572\n",
  );
});

test.for([
  ["standard-normal --size 2", "standard_normal 2", "standardNormal --size=2", "--size 2 STANDARD_NORMAL"],
  [
    "normal -1 2",
    "normal --loc -1 --scale 2",
    "normal --scale=2 -1.0",
    "normal −1 0x2",
    "normal -.1e1 2 None",
  ],
  ["normal -1,2", "normal [-1,2]", "normal (-1,2)", "normal --loc -1,2,", "normal --loc=-1,2"],
  ["random --size 1000", "random 1e3", "random --size 1_000", "random --size 0.1E+4", "random [1000]"],
  ["choice 9 5 --no-replace", "choice 9 5 false", "choice 9 --replace False 5", "choice 9 5 --replace=false"],
  ["choice 9 5", "choice 9 5 --replace", "choice --a 9 --size 5 --replace true"],
  ["integers 1 7 9", "integers --endpoint 1 6 9", "integers 1 6 9 int64 True"],
  ["f 2 3 --bit-generator pcg64dxsm", "f 2 3 --bit_generator PCG64-DXSM", "--bitGenerator PCG64DXSM F 2 3"],
  ["randn 2 3 --legacy", "--legacy randn --size 2,3", "standard-normal 2,3 --legacy"],
  ["raw 2 --format raw", "--format raw RAW 2"],
])("takes other spellings of %s", async ([first, ...others]) => {
  const wanted = await output(`${first} --seed 1`);
  for (const line of others) expect(await output(`${line} --seed 1`), line).toBe(wanted);
});

test("takes the words after -- as they are", async () => {
  expect(await output("choice --seed 1 --p 0,1 -- --a_B,--c_D")).toBe("--c_D\n");
});

test.for([
  ["007,010", "007"],
  ['["1.10",2]', "1.10"],
  ["1.10,2", "1.10"],
  ["9007199254740993,1", "9007199254740993"],
  ["99999999999999999999,1", "99999999999999999999"],
  ["O'Brien (Jr.), x", "O'Brien (Jr.)"],
  ["['a, b', 'c']", "a, b"],
])("keeps the item of %s", async ([list, item]) => {
  expect(await output(["choice", list, "--p", "1,0", "--seed", "1"])).toBe(`${item}\n`);
});

test.for(["", "--legacy", "--legacy --bit-generator sfc64", "--spawn-key 3"])(
  "without a seed, tells the one that repeats the values: %s",
  async (flags) => {
    const [first, second] = [
      await nprand(`normal --size 3 ${flags}`),
      await nprand(`normal --size 3 ${flags}`),
    ];
    expect(first.out).not.toBe(second.out);
    const [, seed] = /^nprand: repeat these values with (--seed [\d,]+)\n$/.exec(first.err)!;
    expect(await output(`normal --size 3 ${flags} ${seed}`)).toBe(first.out);
  },
);

test.for([
  ["", "name a method"],
  ["--size 3", "name a method"],
  ["gama 2", "unknown method 'gama'; did you mean gamma?"],
  ["standard_norml", "did you mean standard-normal?"],
  ["constructor", "unknown method 'constructor'"],
  ["randn", "randn is a method of RandomState; add --legacy"],
  ["integers 5 --legacy", "integers is a method of Generator; leave out --legacy"],
  ["spawn 2", "use --spawn-key"],
  ["get_state --legacy", "use --state"],
  ["normal --scal 2", "unknown option '--scal'; did you mean --scale?"],
  ["normal --sede 2", "did you mean --seed?"],
  ["normal --seed", "'--seed <seed>' argument missing"],
  ["normal --seed 1 --seed 2", "--seed is given twice"],
  ["normal 1 --loc 2", "normal: loc is given twice"],
  ["normal 0 1 5 6", 'takes only (loc, scale, size) by position, got "6" too'],
  ["gamma", "gamma: shape is required"],
  ["normal 0 -1", "normal: scale must be >= 0, got -1"],
  ["normal 0 [[1],[-1]] --size 2,1e6 --format npy", "normal: scale[1][0] must be >= 0, got -1"],
  ["integers [[0],[9]] 5 --size 2,1e6", "high must be > low"],
  ["multinomial [[1],[-1]] 0.5,0.5 --size 2,1e6", "n[1][0] must be >= 0"],
  ["choice [] --size 1e6 --format json", "a must have an item to draw"],
  ["normal 1,2 --size 3", "size must be a shape that loc [2] can broadcast to"],
  ["normal abc", 'normal: loc must be a number or a list of numbers, got "abc"'],
  ["normal [[1,2],[3]]", "has rows of different lengths"],
  ["normal [1,2", "lacks a closing ]"],
  ["normal 1,,2", "has an empty item"],
  ["normal --size 1,000", 'has the item "000"'],
  ["normal --size 2.5", 'size must be an integer >= 0 or a flat list of them, got "2.5"'],
  ["normal --size -1", 'got "-1"'],
  ["normal --size 1e10,1e10", "size must ask for at most 2^53 draws"],
  ["permutation 1e15", "too large to allocate"],
  ["permutation 5 --size 2", "permutation: takes no --size"],
  ["choice heads", "must be an integer or a list"],
  ["integers 1.5", "must be an integer"],
  ["integers 5 --dtype int7", 'dtype must be "bool" or'],
  ["normal --seed -1", "--seed must be an integer >= 0"],
  ["normal --seed 1.5", "--seed must be an integer >= 0"],
  ["rand --legacy --seed 4294967296", "seed must be"],
  ["rand --legacy --spawn-key 1", "needs a --bit-generator"],
  ["normal --bit-generator xoshiro", "must be one of pcg64, pcg64dxsm, mt19937, philox, sfc64"],
  ["normal --format xml", "--format must be one of"],
  ["normal --out x.npz", "cannot write a .npz file"],
  ["normal --out=", "--out needs a file's name"],
  ["normal --hist --format csv", "--hist takes standard output"],
  ["normal --out x --state ./x", "must be different files"],
  ["raw --out x.bin", "raw: needs a --size"],
  ["raw --state s.json", "raw: needs a --size"],
])("refuses in one line: nprand %s", async ([line, message]) => {
  expect(await complaint(line)).toContain(message);
});

test("refuses a list as NumPy prints it, which would be one word", async () => {
  expect(await complaint(["choice", "[1 2 3]"])).toContain("needs commas");
});

describe.each([
  ["Generator", Generator, ""],
  ["RandomState", RandomState, "--legacy"],
] as const)("the help for %s", (family, Class, flag) => {
  test("lists every method that draws, and the others point to an option", async () => {
    const help = await output(`--help ${flag}`);
    for (const name of Object.getOwnPropertyNames(Class.prototype)) {
      if (["constructor", "bitGenerator"].includes(name)) continue;
      if (!new RegExp(`^  ${kebab(name)}  +\\w`, "m").test(help)) {
        expect(await complaint(`${name} ${flag}`)).toContain("draws nothing; use --");
      }
    }
  });

  test("describes every method and names its parameters", async () => {
    for (const { name, page, parameters } of entriesOf(family)) {
      const help = (await output(`${name} --help ${flag}`)).replace(/\s+/g, " ");
      expect(page.description.length, name).toBeGreaterThan(15);
      expect(help).toContain(page.description);
      for (const parameter of parameters)
        expect(help).toMatch(new RegExp(`--(\\[no-])?${kebab(parameter.name)} `));
    }
  });
});

test("the help gives each parameter's rule and default", async () => {
  const help = await output("help gamma");
  expect(help).toContain("Usage: nprand gamma <shape> [scale] [size]");
  expect(help).toMatch(/--scale <value> +the scale.*>= 0\.\s+\(default: 1\)/);
});

test("prints the version", async () => {
  expect(await output("--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
});
