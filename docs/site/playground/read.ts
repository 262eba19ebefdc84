/** Reads what is typed into a field. The message of each error starts with the field's name. */
import type { Parameter } from "./catalogue.mjs";
import type { Literal } from "./literal.js";

const SPECIAL: Record<string, number> = { inf: Infinity, infinity: Infinity, nan: NaN };
/** A quoted string, with the curly quotes of phones too; a bracket or comma; or a bare word. */
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|“[^”]*”|‘[^’]*’|[[\](),]|[^\s[\](),]+/g;
const QUOTED = /^(?:".*"|'.*'|“.*”|‘.*’)$/;
const CLOSING = new Map([
  ["[", "]"],
  ["(", ")"],
]);

/** Text that is no number stays text, for the library to refuse in its own words. */
export function readNumber(typed: string): number | bigint | string {
  const text = typed
    .trim()
    .replaceAll("−", "-")
    .replace(/(?<=\d)_(?=\d)|(?<=^[+-]?\d+)n$|np\./g, "");
  const [, sign, word] = /^([+-]?)(inf|infinity|nan)$/.exec(text.toLowerCase()) ?? [];
  if (word) return sign === "-" ? -SPECIAL[word] : SPECIAL[word];
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : typed;
}

function unquote(token: string): string {
  return token.slice(1, -1).replace(/\\(["'\\])/g, "$1");
}

/** Reads items that commas or else spaces separate, as JavaScript, Python or NumPy print them, in brackets or not. */
function readItems(name: string, text: string): Literal[] {
  const tokens = [...(text.replace(/^\s*(np\.)?array(?=\()/, "").match(TOKEN) ?? [])];
  const refuse = (fault: string): never => {
    throw new SyntaxError(`${name} ${fault}, got ${text}`);
  };

  function itemsUntil(end: string | undefined): Literal[] {
    const items: Literal[] = [];
    const gaps = new Set<boolean>();
    let afterComma = false;
    for (let token = tokens.shift(); token !== end; token = tokens.shift()) {
      if (token === undefined || token === "]" || token === ")") return refuse("has unmatched brackets");
      if (token === "," && (afterComma || items.length === 0)) refuse("lacks an item before a comma");
      if (token !== ",") {
        if (items.length > 0) gaps.add(afterComma);
        items.push(itemAt(token));
      }
      afterComma = token === ",";
    }
    // `0,2 0,8` may have decimal commas, and `New York, Paris` two items or three.
    if (gaps.size > 1) refuse("has commas between some items and only spaces between others");
    return items;
  }

  function itemAt(token: string): Literal {
    if (QUOTED.test(token)) return unquote(token);
    if (/^["'“‘]/.test(token)) refuse("has an unclosed quote");
    if (!CLOSING.has(token)) return readNumber(token);
    const items = itemsUntil(CLOSING.get(token));
    return token === "(" && items.length === 1 ? items[0] : items;
  }

  return itemsUntil(undefined);
}

/** As in NumPy, one word among the items makes words of all. */
function asWords(item: Literal): Literal {
  return Array.isArray(item) ? item.map(asWords) : String(item);
}

export function readParameter(name: string, kind: Parameter["kind"], text: string): Literal {
  if (kind === "number" && !/^\s*([[(]|(np\.)?array\()/.test(text)) {
    if (!text.includes(",")) return readNumber(text);
    throw new SyntaxError(`${name} has a comma: write a number as 1000.5 and a list as [1, 5], got ${text}`);
  }
  const items = readItems(name, text);
  const value = items.length === 1 ? items[0] : items;
  const leaves: unknown[] = [value as unknown].flat(64);
  return kind === "items" && leaves.some((item) => typeof item === "string") ? asWords(value) : value;
}

export function readSize(text: string): number {
  const size = readNumber(text.replace(/(?<=\d)[, ](?=\d{3}\b)/g, ""));
  if (typeof size !== "string") return Number(size);
  throw new TypeError(`size must be one number in the playground, got ${JSON.stringify(text)}`);
}

/** A string is text to seed from. */
export function readSeed(text: string): Literal {
  const trimmed = text.trim();
  if (QUOTED.test(trimmed)) return unquote(trimmed);
  if (/^\p{L}/u.test(trimmed)) return trimmed;
  const seed = readParameter("seed", "number", text);
  if (typeof seed !== "string") return seed;
  throw new TypeError(`seed must be an integer, a list of them or a word, got ${JSON.stringify(text)}`);
}
