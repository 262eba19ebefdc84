/** Reads what is typed into a field, by the command's parser. The message of each error starts with the field's name. */
import type { NDArray } from "nprand";
import { hasLeadingZero } from "../../../packages/cli/src/command/numbers.js";
import { parserOf } from "../../../packages/cli/src/command/parsers.js";
import { parseCounts } from "../../../packages/cli/src/command/values.js";
import type { Entry } from "./catalogue.mjs";
import type { Literal } from "./literal.js";

type Item = number | bigint | string;

/** A phone curls the quotes that are typed on it. */
const straighten = (text: string): string =>
  text
    .replace(/[“”]/g, '"')
    .replace(/‘([^’]*)’/g, "'$1'")
    .trim();

/** As a program would write it: nested arrays, and a `number` wherever that is exact. */
function literalOf(value: unknown): Literal {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== "object") return value as Item;
  if (Array.isArray(value)) return value.map(literalOf);
  const { data, shape } = value as NDArray<Item[]>;
  let next = 0;
  const rowOf = ([length, ...rest]: readonly number[]): Literal =>
    length === undefined ? literalOf(data[next++]) : Array.from({ length }, () => rowOf(rest));
  return rowOf(shape);
}

/** To Python `007` is no number, and here it could be a word. */
function refuseLeadingZero(name: string, text: string, asWord: string): void {
  if (hasLeadingZero(text) && /^\d+$/.test(text))
    throw new SyntaxError(
      `${name} is ambiguous, got ${text}; write ${BigInt(text)}, or ${asWord} for the word`,
    );
}

/** @returns Nothing for an empty field or `None`, which stand for the default. */
export function readParameter(
  { signature, parameters }: Entry,
  name: string,
  typed: string,
): Literal | undefined {
  const text = straighten(typed);
  if (text === "" || text === "None") return undefined;
  const { kind } = parameters[name];
  // The command would take `1,5` for a list, but in a field for one number it may have a decimal comma.
  if (kind === "number" && /^[^[(]*,/.test(text))
    throw new SyntaxError(`${name} has a comma: write a number as 1000.5 and a list as [1, 5], got ${text}`);
  if (kind === "items") refuseLeadingZero(name, text, `["${text}"]`);
  return literalOf(parserOf(signature, name)(name, text));
}

/** It is never a shape here, so `1,000` is a thousand. */
export function readSize(text: string): number {
  const size = parseCounts("size", text.replace(/(?<=\d)[, ](?=\d{3}\b)/g, ""));
  if (typeof size === "bigint") return Number(size);
  throw new TypeError(`size must be one number in the playground, got ${JSON.stringify(text)}`);
}

/** A string is text to seed from: plain words, or anything in quotes. */
export function readSeed(typed: string): Literal {
  const text = straighten(typed);
  if (/^(".*"|'.*')$/.test(text)) return text.slice(1, -1);
  if (/^(none|null|undefined)$/i.test(text))
    throw new TypeError(
      `seed must be given, so that a link shows the same values, got ${text}; press “New seed” for a random one`,
    );
  if (/^\p{L}[\p{L}\p{M}\p{N} _'’-]*$/u.test(text) && !/^(true|false|nan|inf|infinity)$/i.test(text))
    return text;
  refuseLeadingZero("seed", text, `"${text}"`);
  return literalOf(parseCounts("seed", text));
}
