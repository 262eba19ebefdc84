/**
 * The working table of a shuffle or a sample. A new one for each call costs more than a short call's draws. And the
 * collector frees arrays late, so a large one is never in the cache, and takes over twice as long to use as one that is kept.
 */
import { allocate } from "@nprand/core/internal";

/** 8 MB. A larger table outgrows the cache anyway, and is not worth holding on to. */
const MOST_KEPT = 2 ** 21;

let kept: Uint32Array | undefined;

/** Lends `length` or more integers, of which the first `length` are zero. */
export function withTable(method: string, length: number, use: (table: Uint32Array) => void): void {
  const table =
    kept && kept.length >= length
      ? kept.fill(0, 0, length)
      : allocate(method, Uint32Array, [length], method === "choice" ? "a" : "x");
  // The user's code may run meanwhile, and itself take a sample.
  if (table === kept) kept = undefined;
  use(table);
  if (table.length <= MOST_KEPT) kept = table;
}
