/** Draws a list of numbers as the words that were typed, for the formats that people read. The order is the same. */
import type { Entry } from "../command/catalogue.js";
import type { Population } from "../command/population.js";
import type { Block, Result } from "./result.js";

export interface AsTyped {
  args: Record<string, unknown>;
  /** The type of the numbers, and the way back to them, for a histogram. */
  dtype: Result["dtype"];
  toNumbers(block: Block): Block;
}

/** Returns nothing unless the call's items are numbers. */
export function asTyped({ signature }: Entry, args: Record<string, unknown>): AsTyped | undefined {
  if (signature.result !== "items") return undefined;
  const [name] = signature.positional;
  const { data, shape, typed } = args[name] as Partial<Population>;
  if (!data || !typed) return undefined;
  const numbers = new Map(typed.map((word, i) => [word, data[i]]));
  const numberOf = (word: string): never => numbers.get(word) as never;
  const isReal = data instanceof Float64Array;
  return {
    args: { ...args, [name]: { data: typed, shape } },
    dtype: isReal ? "float64" : "int64",
    toNumbers: (block) =>
      isReal
        ? Float64Array.from(block as string[], numberOf)
        : BigInt64Array.from(block as string[], numberOf),
  };
}
