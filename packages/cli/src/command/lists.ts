/** Splits an argument into nested lists of words. `JSON.parse` would round large integers, and refuse `1,2` and `(1, 2)`. */
import { MAX_DIMENSIONS, sameShape } from "@nprand/core/internal";
import { quote, UsageError } from "../errors.js";
import { hasLeadingZero } from "./numbers.js";

export interface Word {
  text: string;
  quoted: boolean;
}

/** An argument's words in C order. One word alone has the shape `[]`. */
export interface Words {
  words: Word[];
  shape: number[];
  /** Whether each word is a line. */
  byLines?: true;
}

const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/y;
const CLOSERS: Record<string, string | undefined> = { "[": "]", "(": ")" };

/** Round brackets that hold no list and no string, as in `(none)` or `(a (b))`. */
const ASIDE = /\((?!\s*["')])(?:[^,()[\]]|\([^,()[\]]+\))+\)/y;

/** @param keepsAsides - Whether `(a)` is a word with its brackets. Otherwise it is `a`, as in Python. */
export function splitList(name: string, text: string, keepsAsides = false): Words {
  const words: Word[] = [];
  let at = 0;

  function fail(fault: string): never {
    throw new UsageError(`${name} ${fault}, in ${quote(text)}`);
  }

  function peek(): string {
    while (/\s/.test(text.charAt(at))) at++;
    return text.charAt(at);
  }

  function quotedWord(): Word {
    QUOTED.lastIndex = at;
    const source = QUOTED.exec(text)?.[0] ?? fail("has a quote that is not closed");
    at += source.length;
    try {
      return { text: source[0] === "'" ? source.slice(1, -1) : (JSON.parse(source) as string), quoted: true };
    } catch {
      fail("has a string that is not JSON");
    }
  }

  function asideLength(): number {
    ASIDE.lastIndex = at;
    return (keepsAsides && ASIDE.exec(text)?.[0].length) || 0;
  }

  /** Outside any bracket only a comma ends a word, so that `a (b),c` needs no quotes. */
  function bareWord(depth: number): Word {
    const start = at;
    const ends = depth > 0 ? ",[]()" : ",";
    while (at < text.length && (asideLength() || !ends.includes(text[at]))) at += asideLength() || 1;
    return { text: text.slice(start, at).trim() || fail("has an empty item"), quoted: false };
  }

  /** Each of these returns the shape of what it read. */
  function item(depth: number): number[] {
    const first = peek();
    const closer = CLOSERS[first];
    if (!closer || asideLength()) {
      words.push(first === '"' || first === "'" ? quotedWord() : bareWord(depth));
      return [];
    }
    if (depth === MAX_DIMENSIONS) fail("nests too deeply");
    at++;
    return items(closer, depth + 1);
  }

  function items(closer: string, depth: number): number[] {
    let row: number[] | undefined;
    let length = 0;
    let isList = closer === "]";
    for (; peek() !== closer; length++) {
      if (peek() === "") fail(`lacks a closing ${closer}`);
      const shape = item(depth);
      if (!sameShape((row ??= shape), shape)) fail("has rows of different lengths");
      if (peek() === ",") [isList, at] = [true, at + 1];
      else if (peek() !== closer && peek() !== "") fail(`has ${quote(peek())} where a comma should be`);
    }
    at++;
    // As in Python, round brackets make a list only with a comma, or with nothing in them.
    return row && !isList ? row : [length, ...(row ?? [])];
  }

  if (peek() === "") throw new UsageError(`${name} is empty`);
  const shape = items("", 0);
  return { words, shape };
}

/** Whether line breaks only lay out a list that has commas or brackets of its own. */
function isWrapped(lines: string[]): boolean {
  const first = lines[0].replace(new RegExp(QUOTED, "g"), "");
  const leavesOpen = /^[[(]/.test(first) && first.split(/[[(]/).length > first.split(/[\])]/).length;
  return leavesOpen || lines.slice(1).every((line, i) => lines[i].endsWith(",") || line.startsWith(","));
}

/** Such a line is more likely a list with a comment, a fence or other lists around it than an item. */
const NO_ITEM = /^(```|\[$|\[\s*["'[]|\[[^\]]*,(.*\])?,?$)/;

/** A line is an item as it stands, but for the quotes that JSON or a spreadsheet put round all of it. */
function wordOfLine(line: string): Word {
  if (!/^".*"$/.test(line)) return { text: line, quoted: false };
  try {
    return { text: JSON.parse(line) as string, quoted: true };
  } catch {
    const isField = /^"(?:[^"]|"")*"$/.test(line);
    return { text: isField ? line.slice(1, -1).replaceAll('""', '"') : line, quoted: isField };
  }
}

/** How NumPy writes an array, and how it prints one. */
const NUMPY_ARRAY = /^\s*(?:np\.|numpy\.)?array\((\[[^]*\])\)\s*$/;

/** The first word of `range(1, 7)`, which the comma has cut off. */
const isCutCall = ({ text, quoted }: Word): boolean =>
  !quoted && /^[\w.]+\(/.test(text) && text.split("(").length > text.split(")").length;

/**
 * Reads a list in any of its forms: with commas, with an item on each line, or with the spaces that PowerShell puts in
 * place of the commas between numbers.
 *
 * @param isNumber - Whether a word is a number of the kind that is wanted.
 * @param keepsAsides - As for {@link splitList}.
 */
export function splitItems(
  name: string,
  given: string,
  isNumber: (word: string) => boolean,
  keepsAsides = false,
): Words {
  const text = given.replace(NUMPY_ARRAY, "$1");
  const lines = text.split(/[\r\n]/).flatMap((line) => line.trim() || []);
  if (lines.length > 1 && !isWrapped(lines)) {
    const stray = lines.find((line) => NO_ITEM.test(line));
    if (stray) {
      throw new UsageError(
        `${name} has the line ${quote(stray)} among others; give one list alone, or put an item in double quotes`,
      );
    }
    return { words: lines.map(wordOfLine), shape: [lines.length], byLines: true };
  }
  const parts = text.trim().split(/[ \t]+/);
  // "1 +2j" is one number, and in "1 000" the space groups digits.
  if (parts.length > 1 && parts.every(isNumber) && !isNumber(text.trim())) {
    if (parts.slice(1).some(hasLeadingZero)) {
      throw new UsageError(
        `${name} is ambiguous, got ${quote(text)}; write one number as 1000, and a list as 1,2`,
      );
    }
    return { words: parts.map((part) => ({ text: part, quoted: false })), shape: [parts.length] };
  }
  const list = splitList(name, text, keepsAsides && text.search(/[,[]/) >= 0);
  if (list.words.length > 0 && isCutCall(list.words[0])) {
    throw new UsageError(
      `${name} must be a list, got the Python expression ${quote(text)}; write its items, as 1,2,3`,
    );
  }
  return list;
}
