/** Fields as people type them or paste them. */
import { expect, test } from "vitest";
import { readParameter, readSeed, readSize } from "../playground/read.js";

test.for<[string, unknown]>([
  [" 2.5 ", 2.5],
  ["1_000", 1000],
  ["−.5e1", -5],
  ["-0", -0],
  ["-np.Inf", -Infinity],
  ["9007199254740993", 9007199254740993n],
  ["9007199254740993n", 9007199254740993n],
  ["[nan, 9007199254740993, 2.]", [NaN, 9007199254740993n, 2]],
  // Each of these would be a number to `Number` or to `parseFloat`.
  ...["0x10", "2 3", "1e"].map((text): [string, string] => [text, text]),
])("the number %j", ([text, value]) => expect(readParameter("x", "number", text)).toEqual(value));

test.for(["2, 5, 3", "2,5,3", "2 5\t3", "[2, 5, 3,]", "(2, 5, 3)", "[2. 5. 3.]", "np.array([2, 5, 3])"])(
  "the list %j",
  (text) => expect(readParameter("x", "list", text)).toEqual([2, 5, 3]),
);

test.for(["[[2, 1], [1, 3]]", "[2, 1], [1, 3]", "[[2 1] [1 3]]"])("the matrix %j", (text) =>
  expect(JSON.stringify(readParameter("x", "list", text))).toBe("[[2,1],[1,3]]"),
);

test.for<[string, unknown]>([
  ["10", 10],
  ["[10]", [10]],
  ['["a","b"]', ["a", "b"]],
  ["a, b", ["a", "b"]],
  ["['a, b', “c d”, \"e\\\"\", it's]", ["a, b", "c d", 'e"', "it's"]],
  ['["1", 2]', ["1", "2"]],
])("the items %j", ([text, value]) => expect(readParameter("x", "items", text)).toEqual(value));

test.for<["number" | "list" | "items", string, string]>([
  ["number", "1,5", "x has a comma"],
  ["number", "[1, 2", "x has unmatched brackets"],
  ["list", "1, 2]", "x has unmatched brackets"],
  ["list", "1,, 2", "x lacks an item before a comma"],
  ["list", "0,2 0,8", "x has commas between some items and only spaces between others"],
  ["items", 'a, "b', "x has an unclosed quote"],
])("the %s %j is refused", ([kind, text, message]) =>
  expect(() => readParameter("x", kind, text)).toThrow(message),
);

test("a size may group its thousands", () => {
  expect(["1,000,000", "1 000 000", "1e6"].map(readSize)).toEqual([1e6, 1e6, 1e6]);
  for (const text of ["", "1,5", "[2, 3]"]) expect(() => readSize(text)).toThrow("size must be one number");
});

test("a seed may be a word, but a mistyped number is none", () => {
  expect(["42", "[1, 2]", " abc ", '"42"'].map(readSeed)).toEqual([42, [1, 2], "abc", "42"]);
  for (const text of ["", "0x10", "4 2"]) expect(() => readSeed(text)).toThrow("seed must be an integer");
});
