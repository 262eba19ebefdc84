/** Fisher and Yates' shuffle, from the last row down. The kernel draws the partners, and `items.ts` moves the items. */
import {
  indexJob,
  allocate,
  allocateToOverwrite,
  type Items,
  type Instance,
  type WordStream,
} from "@nprand/core/internal";
import { rowSwapper, swapIndices, type Swap } from "./items.js";
import { kernels } from "./kernels.js";

const SHORT = 4096;
/** An array for a short call's indices, which costs more to make than to fill. A call within a call makes its own. */
let kept: Uint32Array | undefined;

/** Lends `length` or more integers. An error blames the parameter `name`. */
function withIndices(
  method: string,
  name: string,
  length: number,
  use: (indices: Uint32Array) => void,
): void {
  if (length > SHORT) return use(allocate(method, Uint32Array, [length], name));
  const indices = kept ?? new Uint32Array(SHORT);
  kept = undefined;
  use(indices);
  kept = indices;
}

function drawSwaps(instance: Instance, rows: number, swap: Swap): void {
  const partners = instance.view<Uint32Array>("uint32");
  instance.blocks(indexJob("partners", rows - 1, rows - 1, 0), (count, start) =>
    swap(rows - 1 - start, partners, count),
  );
}

/**
 * Shuffles `rows` of equal length in place. Setting an item of a plain array may run the user's code, as a proxy's does. So
 * there all partners are drawn first, and the generator is free again while the items move.
 */
export function shuffleRows(method: string, stream: WordStream, data: Items, rows: number): void {
  const swap = rowSwapper(data, data.length && data.length / rows);
  if (!Array.isArray(data) || data.length === 0) {
    return kernels.run(method, stream, (instance) => drawSwaps(instance, rows, swap));
  }
  withIndices(method, "x", rows, (all) =>
    stream.attempt(method, () => {
      kernels.run(method, stream, (instance) =>
        drawSwaps(instance, rows, (top, partners, count) => {
          const start = rows - 1 - top;
          if (count === partners.length) all.set(partners, start);
          else for (let k = 0; k < count; k++) all[start + k] = partners[k];
        }),
      );
      swap(rows - 1, all, rows - 1);
    }),
  );
}

/** Lends the integers below `length`, which the parameter `name` gave, in a random order at the start of an array. */
export function withShuffledRange(
  method: string,
  name: string,
  instance: Instance,
  length: number,
  use: (order: Uint32Array) => void,
): void {
  withIndices(method, name, length, (order) => {
    for (let i = 0; i < length; i++) order[i] = i;
    drawSwaps(instance, length, (top, partners, count) => swapIndices(order, top, partners, count));
    use(order);
  });
}

/** The first `count` of those, as doubles. Shuffling half as many bytes misses the cache less often. */
export function shuffledRange(
  method: string,
  name: string,
  instance: Instance,
  length: number,
  count: number,
): Float64Array {
  const result = allocateToOverwrite(method, Float64Array, [count], name) as Float64Array;
  withShuffledRange(method, name, instance, length, (order) => {
    for (let i = 0; i < count; i++) result[i] = order[i];
  });
  return result;
}
