/** Turns the text of an argument into what the library takes. The library then holds it to its rules. */
import type { NDArray } from "@nprand/core";
import { quote, UsageError } from "../errors.js";
import { splitItems } from "./lists.js";
import { hasLeadingZero, readComplex, readInteger, readNumber } from "./numbers.js";

/** Much of the world writes a hundred thousand as `100.000`. */
const GROUPED = /^[+−-]?[1-9]\d{0,2}(\.\d{3})+$/;

/** Where only an integer will do, a point is no decimal point for certain. */
function refusingGroups<T>(name: string, read: (word: string) => T): (word: string) => T {
  return (word) => {
    if (!GROUPED.test(word)) return read(word);
    const [whole] = word.split(".");
    throw new UsageError(
      `${name} is ambiguous, got ${quote(word)}; write ${word.replaceAll(".", "")}` +
        (word === `${whole}.000` ? ` or ${whole}` : ""),
    );
  };
}

function readEach<T>(
  name: string,
  text: string,
  kind: string,
  read: (word: string) => T | undefined,
): NDArray<T[]> {
  const { words, shape } = splitItems(name, text, (word) => read(word) !== undefined);
  const data = words.map((word) => {
    const value = read(word.text);
    if (value === undefined) throw new UsageError(`${name} must be ${kind}, got ${quote(word.text)}`);
    if (shape.length > 0 && hasLeadingZero(word.text)) {
      throw new UsageError(
        `${name} has the item ${quote(word.text)}, in ${quote(text)}; a comma separates the items of a list, ` +
          "so write one number as 1000, 1_000 or 0.05",
      );
    }
    return value;
  });
  return { data, shape };
}

const unwrap = <T>(array: NDArray<T[]>): T | NDArray<T[]> => (array.shape.length > 0 ? array : array.data[0]);

export function parseNumbers(name: string, text: string): unknown {
  return unwrap(readEach(name, text, "a number or a list of numbers", readNumber));
}

/** For a parameter that the library holds to integers. */
export function parseWhole(name: string, text: string): unknown {
  return unwrap(readEach(name, text, "a number or a list of numbers", refusingGroups(name, readNumber)));
}

export function parseComplex(name: string, text: string): unknown {
  const { data, shape } = readEach(
    name,
    text,
    "a number, such as 1.5 or 1+2j, or a list of them",
    readComplex,
  );
  const [real, imag] = [0, 1].map((part) => unwrap({ data: data.map((pair) => pair[part]), shape }));
  return { real, imag };
}

/** A seed or a size. */
export function parseCounts(name: string, text: string): bigint | bigint[] {
  const kind = "an integer >= 0 or a flat list of them";
  const readCount = (word: string): bigint | undefined => {
    const value = readInteger(word);
    return value !== undefined && value >= 0n ? value : undefined;
  };
  const { data, shape } = readEach(name, text, kind, refusingGroups(name, readCount));
  if (shape.length > 1) throw new UsageError(`${name} must be ${kind}, got ${quote(text)}`);
  return shape.length > 0 ? data : data[0];
}

export function parseBoolean(name: string, text: string): boolean {
  if (!/^(true|false)$/i.test(text))
    throw new UsageError(`${name} must be true or false, got ${quote(text)}`);
  return text.toLowerCase() === "true";
}
