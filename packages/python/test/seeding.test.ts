/** Each value is CPython 3.14's `random.seed(a, version); random.random()`. */
import * as random from "@nprand/python";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllGlobals());

test.for<[random.RandomSeed, number, number]>([
  [42, 2, 0.6394267984578837],
  ["é€😀\0%41", 2, 0.8385550123669376],
  [42, 1, 0.6394267984578837],
  [0.5, 1, 0.2794930785867423],
  ["", 1, 0.8444218515250481],
  ["level 3", 1, 0.10621428860808235],
  ["é😀", 1, 0.07905009348828096],
  ["\ud800", 1, 0.7803154609684917],
  [Uint8Array.of(0xe9, 0xff), 1, 0.8687826594988869],
])("seed(%j, %i) is Python's, by position and by keyword", ([a, version, expected]) => {
  const forms: Parameters<typeof random.seed>[] = [[a, version], [a, { version }], [{ a, version }]];
  for (const args of forms) {
    random.seed(...args);
    expect(random.random()).toBe(expected);
  }
});

test("text seeds as its UTF-8 does, with no TextEncoder", () => {
  const points = [...Array(0x900).keys(), 0xd7ff, 0xe000, 0xffff, 0x10000, 0x10ffff];
  const text = String.fromCodePoint(...points);
  const expected = new random.Random(new TextEncoder().encode(text)).random();
  vi.stubGlobal("TextEncoder", undefined);
  expect(new random.Random(text).random()).toBe(expected);
});
