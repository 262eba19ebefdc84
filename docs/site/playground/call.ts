/** The call that the settings describe. The worker makes it, and the lines of code spell it. */
import type { Literal } from "./literal.js";
import { readParameter, readSeed, readSize } from "./read.js";
import { entryOf, type Settings } from "./settings.js";

export interface Call {
  bits: Settings["bits"];
  /** A string stands for its bytes. */
  seed: Literal;
  method: string;
  keywords: Record<string, Literal>;
  /** Says so if the call is smaller than the settings ask. */
  remark?: string;
}

/** 160 MB of doubles, which a phone can still spare. */
const MAX_VALUES = 20_000_000;

const counted = (count: number): string => count.toLocaleString("en");

/** The length of a list's last axis. */
function widthOf(value: Literal | undefined): number {
  if (!Array.isArray(value)) return 1;
  return Array.isArray(value[0]) ? widthOf(value[0]) : value.length;
}

/** @throws If a field cannot be read, or the result might not fit in a browser's tab. */
export function callOf(settings: Settings): Call {
  const entry = entryOf(settings);
  const keywords: Call["keywords"] = {};
  for (const [key, text] of Object.entries(settings.parameters)) {
    const value = readParameter(entry, key, text);
    if (value !== undefined) keywords[key] = value;
  }

  const size = readSize(settings.size);
  if (size > MAX_VALUES) {
    throw new RangeError(
      `size must be at most ${counted(MAX_VALUES)} in the playground, got ${settings.size}`,
    );
  }
  const width = entry.vector ? widthOf(keywords[entry.vector]) : 1;
  const most = Math.floor(MAX_VALUES / width);
  keywords.size = Math.min(size, most);
  const remark =
    size > most
      ? `The size is cut to ${counted(most)}: each draw has ${width} values, and the playground holds ${counted(MAX_VALUES)}.`
      : undefined;

  if (settings.dtype) keywords.dtype = settings.dtype;
  return {
    bits: settings.bits,
    seed: readSeed(settings.seed),
    method: settings.distribution,
    keywords,
    remark,
  };
}
