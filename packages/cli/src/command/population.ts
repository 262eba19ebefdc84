/** The first argument of `choice` and the shuffles. */
import type { NDArray } from "@nprand/core";
import { quote, UsageError } from "../errors.js";
import { splitItems } from "./lists.js";
import { hasLeadingZero, readDouble, readLiteral, readNumber } from "./numbers.js";
import { parseWhole } from "./values.js";

/** The array of the items says which dtype NumPy would give them. */
export interface Population extends NDArray<BigInt64Array | Float64Array | string[]> {
  /** For numbers, the characters of each. `+4420` and `1.10` may be a telephone's number and a version. */
  typed?: string[];
}

const isNumber = (word: string): boolean => readNumber(word) !== undefined;

function isSpacedNumbers(word: string): boolean {
  const parts = word.split(/\s+/);
  return parts.length > 1 && parts.every(isNumber);
}

function parseLone(name: string, word: string): number | bigint {
  if (isNumber(word)) return parseWhole(name, word) as number | bigint;
  const advice = word.includes(" ") ? '; PowerShell turns a,b into "a b", so put the list in quotes' : "";
  throw new UsageError(`${name} must be an integer or a list, such as a,b,c, got ${quote(word)}${advice}`);
}

/** An integer n, or items: integers if all are, else doubles if all are numbers, else words. */
export function parsePopulation(name: string, text: string): number | bigint | Population {
  const { words, shape, byLines } = splitItems(name, text, isNumber, true);
  const typed = words.map((word) => word.text);
  if (shape.length === 0) return parseLone(name, typed[0]);
  if (!byLines && words.some((word) => !word.quoted && isSpacedNumbers(word.text))) {
    throw new UsageError(
      `${name} needs commas between its numbers, or quotes round an item, in ${quote(text)}`,
    );
  }
  const bare = words.map((word) => (word.quoted || hasLeadingZero(word.text) ? "" : word.text));
  const doubles = bare.map(readDouble);
  if (!doubles.every((value) => value !== undefined)) return { data: typed, shape };
  const integers = bare.map(readLiteral);
  if (words.length === 0 || !integers.every((value) => value !== undefined)) {
    return { data: Float64Array.from(doubles), shape, typed };
  }
  const fit = integers.every((value) => BigInt.asIntN(64, value) === value);
  return fit ? { data: BigInt64Array.from(integers), shape, typed } : { data: typed, shape };
}
