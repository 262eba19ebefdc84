/** Fields as people type them or paste them. */
import { expect, test } from "vitest";
import { catalogue } from "../playground/catalogue.mjs";
import { readParameter, readSeed, readSize } from "../playground/read.js";

const METHODS = { loc: "normal", alpha: "dirichlet", cov: "multivariateNormal", a: "choice", n: "binomial" };
const read = (name: string, text: string) => readParameter(catalogue(false).get(METHODS[name]), name, text);

test.for<[string, unknown]>([
  [" 2.5 ", 2.5],
  ["1_000", 1000],
  ["0x10", 16],
  ["−.5e1", -5],
  ["-0", -0],
  ["-np.inf", -Infinity],
  ["9007199254740993", 9007199254740993n],
  ["[nan, 9007199254740993, 2.]", [NaN, 9007199254740993n, 2]],
  ["", undefined],
  ["None", undefined],
])("the number %j", ([text, value]) => expect(read("loc", text)).toEqual(value));

test.for(["2, 5, 3", "2,5,3", "2 5\t3", "[2, 5, 3,]", "(2, 5, 3)", "np.array([2, 5, 3])"])(
  "the list %j",
  (text) => expect(read("alpha", text)).toEqual([2, 5, 3]),
);

test.for(["[[2, 1], [1, 3]]", "[2, 1], [1, 3]"])("the matrix %j", (text) =>
  expect(JSON.stringify(read("cov", text))).toBe("[[2,1],[1,3]]"),
);

test.for<[string, unknown]>([
  ["10", 10],
  ["[10]", [10]],
  ['["a","b"]', ["a", "b"]],
  ["New York, Paris", ["New York", "Paris"]],
  ["['a, b', “c d”, ‘e’, it’s]", ["a, b", "c d", "e", "it’s"]],
  ['["1", 2]', ["1", "2"]],
  ["007, 8", ["007", "8"]],
  ["+4420, 1.10, x", ["+4420", "1.10", "x"]],
])("the items %j", ([text, value]) => expect(read("a", text)).toEqual(value));

test.for([
  ["loc", "1,5", "loc has a comma"],
  ["loc", "1e", "loc must be a number"],
  ["loc", "np.pi", "loc must be a number"],
  ["loc", "[1, 2", "loc lacks a closing ]"],
  ["n", "1.000", "n is ambiguous"],
  ["alpha", "1,, 2", "alpha has an empty item"],
  ["alpha", "0,2 0,8", "alpha must be a number or a list"],
  ["alpha", "np.ones(3)", "alpha must be a number or a list"],
  ["a", 'a, "b', "a has a quote that is not closed"],
  ["a", "np.arange(5)", /^a must be .* got .*"np.arange\(5\)"/],
  ["a", "np.arange(1, 5)", "Python expression"],
  ["a", "list(range(1, 7))", "Python expression"],
  ["a", "[1, 2] * 3", "where a comma should be"],
  ["a", "007", 'a is ambiguous, got 007; write 7, or ["007"]'],
] as const)("%s refuses %j", ([name, text, message]) => expect(() => read(name, text)).toThrow(message));

test("a size may group its thousands", () => {
  expect(["1,000,000", "1 000 000", "1e6"].map(readSize)).toEqual([1e6, 1e6, 1e6]);
  for (const text of ["1,5", "(2, 3)"]) expect(() => readSize(text)).toThrow("size must be one number");
  for (const text of ["", "None", "1.000", "10**6"]) expect(() => readSize(text)).toThrow(/^size /);
});

test("a seed may be text", () => {
  const seeds = ["42", "0x10", "[1, 2]", " level 1 ", '"007"', "“None”"];
  expect(seeds.map(readSeed)).toEqual([42, 16, [1, 2], "level 1", "007", "None"]);
});

test.for([
  ["None", "press “New seed”"],
  ["null", "press “New seed”"],
  ["007", 'seed is ambiguous, got 007; write 7, or "007"'],
  ["", "seed is empty"],
  ...["True", "-1", "2**32", "int(time.time())", "np.random.SeedSequence(1)", "seed=42"].map((text) => [
    text,
    "seed must be",
  ]),
])("the seed %j is refused", ([text, message]) => expect(() => readSeed(text)).toThrow(message));
