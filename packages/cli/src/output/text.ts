/** Lines, CSV and JSON. A number has the fewest digits that read back as the same double. */
import { elementCount } from "@nprand/core/internal";
import { readDouble } from "../command/numbers.js";
import { countOf, type Block, type Result } from "../draw/result.js";

/** Turns the blocks of one result, in order, into a file's contents. */
export interface Encoder {
  head: Iterable<Uint8Array | string>;
  encode(block: Block): Uint8Array | string;
}

type TextFormat = "text" | "csv" | "json";
type Spell = (block: Block, i: number) => string;

/** The lists of an empty result may be too many to hold, and are written in parts of this length. */
const PART_LENGTH = 2 ** 16;

/** `String` drops the sign of zero, and Python reads `-0` as an integer, which has none. */
const decimal = (x: number): string => (Object.is(x, -0) ? "-0.0" : `${x}`);

/** JSON has no word for infinity, but its readers round `1e999` to it. */
function jsonNumber(x: number): string {
  return Number.isFinite(x) ? decimal(x) : Number.isNaN(x) ? "null" : x > 0 ? "1e999" : "-1e999";
}

/** A spreadsheet runs a cell that starts so, unless it is a number. Some take the full-width signs too. */
const FORMULA = /^[\t\r]|^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/;

function csvField(item: string): string {
  const text = FORMULA.test(item) && readDouble(item) === undefined ? `'${item}` : item;
  // Many spreadsheets start a new cell at a semicolon or a tab.
  return /^$|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function spellString(format: TextFormat, inRows: boolean, item: string): string {
  if (format === "csv") return csvField(item);
  const blurs = inRows ? /^$|^"|\s/ : /^"|[\r\n]/;
  return format === "json" || blurs.test(item) ? JSON.stringify(item) : item;
}

function speller(format: TextFormat, { dtype, shape }: Result): Spell {
  const json = format === "json";
  const number = json ? jsonNumber : decimal;
  if (dtype === "str") {
    // A list has few items, and each may come out millions of times.
    const spelt = new Map<string, string>();
    return (block, i) => {
      const item = block[i] as string;
      let text = spelt.get(item);
      if (text === undefined) spelt.set(item, (text = spellString(format, shape.length > 1, item)));
      return text;
    };
  }
  if (dtype === "bool" && json) return (block, i) => (block[i] ? "true" : "false");
  if (dtype === "float64" || dtype === "float32") return (block, i) => number(block[i] as number);
  if (dtype !== "complex128") return (block, i) => `${block[i]}`;
  return (block, i) => {
    const [real, imag] = [number(block[2 * i] as number), number(block[2 * i + 1] as number)];
    return json ? `{"real":${real},"imag":${imag}}` : `${real}${imag[0] === "-" ? "" : "+"}${imag}j`;
  };
}

/** The nested lists of a shape that holds no values. */
function* emptyLists([length, ...inner]: number[]): Iterable<string> {
  yield "[";
  for (let i = 0; i < length; i++) {
    if (i > 0) yield ",";
    yield* emptyLists(inner);
  }
  yield "]";
}

/** For each k, what follows a value that ends k axes. The last entry ends the result. */
function separators(format: TextFormat, rank: number): string[] {
  return Array.from({ length: rank + 1 }, (_, ended) => {
    if (format !== "json") return ended > 0 || rank <= 1 ? "\n" : format === "csv" ? "," : " ";
    if (ended === rank) return `${"]".repeat(rank)}\n`;
    return `${"]".repeat(ended)},${ended > 0 || rank === 1 ? "\n" : ""}${"[".repeat(ended)}`;
  });
}

export function textEncoder(format: TextFormat, result: Result): Encoder {
  const { shape } = result;
  const spell = speller(format, result);
  const after = separators(format, shape.length);
  const lengths = shape.toReversed();
  const place = lengths.map(() => 0);

  function* head(): Iterable<string> {
    if (elementCount(shape) > 0) return yield "[".repeat(shape.length);
    let text = "";
    for (const mark of emptyLists(shape)) {
      text += mark;
      if (text.length < PART_LENGTH) continue;
      yield text;
      text = "";
    }
    yield `${text}\n`;
  }

  function encode(block: Block): string {
    let text = "";
    for (let i = 0, count = countOf(result, block); i < count; i++) {
      let ended = 0;
      while (ended < place.length && ++place[ended] === lengths[ended]) place[ended++] = 0;
      text += spell(block, i) + after[ended];
    }
    return text;
  }
  return { head: format === "json" ? head() : [], encode };
}
