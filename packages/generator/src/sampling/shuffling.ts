/** Fisher and Yates' shuffle, from the last item down. The kernel draws the partners, and we move the items. */
import {
  indexJob,
  allocateToOverwrite,
  copyWords,
  swapper,
  type Items,
  type WordStream,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { withTable } from "./table.js";

/** Makes the swaps from number `start` on, with the first `count` of `partners`. */
type Move = (partners: Uint32Array, count: number, start: number) => void;

/**
 * Has `move` shuffle `length` places, `rounds` times over. Setting an item of a plain array may run the user's code, as a
 * proxy's does. So there all partners are drawn first, and the generator is free again while the items move.
 */
function shuffle(
  method: string,
  stream: WordStream,
  data: Items,
  length: number,
  rounds: number,
  move: Move,
): void {
  const total = length < 2 ? 0 : (length - 1) * rounds;
  const draw = (take: Move): void =>
    kernels.run(method, stream, (instance) => {
      const partners = instance.view<Uint32Array>("uint32");
      instance.blocks(indexJob("partners", total, length - 1, 1), (count, start) =>
        take(partners, count, start),
      );
    });
  if (!Array.isArray(data) || data.length === 0) return draw(move);
  withTable(method, total, (all) =>
    stream.attempt(method, () => {
      draw((partners, count, start) => copyWords(partners, 0, count, all, start));
      move(all, total, 0);
    }),
  );
}

/** Shuffles the slices along an axis of `[outer, length, inner]` data as wholes. */
export function shuffleSlices(
  method: string,
  stream: WordStream,
  data: Items,
  outer: number,
  length: number,
  inner: number,
): void {
  const swap = swapper(data, inner, inner);
  shuffle(method, stream, data, length, 1, (partners, count, start) => {
    for (let o = 0; o < outer; o++) swap(length - 1 - start, partners, count, o * length * inner);
  });
}

/** Shuffles each line along an axis of `[outer, length, inner]` data on its own, in C order. */
export function shuffleLines(
  stream: WordStream,
  data: Items,
  outer: number,
  length: number,
  inner: number,
): void {
  const swap = swapper(data, inner, 1);
  let line = 0;
  let top = length - 1;
  shuffle("permuted", stream, data, length, outer * inner, (partners, count) => {
    for (let from = 0; from < count;) {
      const swaps = Math.min(top, count - from);
      const offset = line % inner;
      swap(top, partners, swaps, (line - offset) * length + offset, from);
      from += swaps;
      top -= swaps;
      if (top > 0) continue;
      top = length - 1;
      line++;
    }
  });
}

const LONG_RANGE = 1024;

/** The integers below `length` in a random order. */
export function shuffledRange(stream: WordStream, length: number): Float64Array {
  const items = allocateToOverwrite("permutation", Float64Array, [length], "x") as Float64Array;
  // The items of a long range wait as words in the result's own lower half, and so miss the cache less often.
  const waiting = length > LONG_RANGE ? new Uint32Array(items.buffer, 0, length) : undefined;
  if (waiting) for (let i = 0; i < length; i++) waiting[i] = i;
  else for (let i = 0; i < length; i++) items[i] = i;
  shuffle("permutation", stream, items, length, 1, (partners, count, start) =>
    waiting
      ? deal(items, waiting, length - 1 - start, partners, count)
      : swapNumbers(items, length - 1 - start, partners, count),
  );
  if (waiting) items[0] = waiting[0];
  return items;
}

/** As `swapNumbers`, but each item that has found its place goes to `items`, over words that no longer wait. */
function deal(
  items: Float64Array,
  waiting: Uint32Array,
  top: number,
  partners: Uint32Array,
  count: number,
): void {
  for (let k = 0; k < count; k++) {
    const item = waiting[partners[k]];
    waiting[partners[k]] = waiting[top - k];
    items[top - k] = item;
  }
}

/** Swaps the item at `top - k` with that at `partners[k]`. With no NaN to keep, it needs no view of the bits. */
export function swapNumbers(items: Float64Array, top: number, partners: Uint32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    const item = items[top - k];
    items[top - k] = items[partners[k]];
    items[partners[k]] = item;
  }
}
