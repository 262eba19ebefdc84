/** The indices of `choice` without `p`. */
import { indexJob, gather, type Items, type Instance } from "@nprand/core/internal";
import { swapNumbers } from "./shuffling.js";
import { withTable } from "./table.js";

function fill(instance: Instance, kernel: string, a: number, b: number, indices: Float64Array): void {
  instance.fill("choice", indexJob(kernel, indices.length, a, b), indices);
}

export function drawIndices(instance: Instance, population: number, indices: Float64Array): void {
  fill(instance, "integers64", 0, population, indices);
}

/** `count` items, of at most 2^32, at the indices that `drawIndices` would give, without keeping those. */
export function drawItems(instance: Instance, items: Items, count: number, target: Items): void {
  const indices = instance.view<Uint32Array>("uint32");
  instance.blocks(indexJob("integers32", count, 0, items.length), (count, start) =>
    gather(items, indices, count, target, start),
  );
}

/**
 * Has `swap` shuffle the last `count` of `length` places: the place `top - k` with the one at `partners[k]`. Unlike
 * `shuffle`, NumPy bounds these partners as `integers` does.
 */
function shuffleEnd(
  instance: Instance,
  length: number,
  count: number,
  swap: (top: number, partners: Uint32Array, swaps: number) => void,
): void {
  const partners = instance.view<Uint32Array>("uint32");
  instance.blocks(indexJob("fallingBounds", Math.min(count, length - 1), length - 1, -1), (swaps, start) =>
    swap(length - 1 - start, partners, swaps),
  );
}

/** The end of a shuffle of all the indices. */
function endOfShuffle(instance: Instance, population: number, indices: Float64Array): void {
  const first = population - indices.length;
  // Each place holds its index XOR the place, so a table of zeros stands for them all in order.
  withTable("choice", population, (moved) => {
    shuffleEnd(instance, population, indices.length, (top, partners, swaps) => {
      for (let k = 0; k < swaps; k++) {
        const partner = partners[k];
        indices[top - k - first] = (moved[partner] ^ partner) >>> 0;
        moved[partner] = moved[top - k] ^ (top - k) ^ partner;
      }
    });
    if (first === 0) indices[0] = moved[0];
  });
}

/** Floyd's algorithm: draw up to each of the last indices, and take that index itself if the draw is not new. */
function floyd(instance: Instance, population: number, indices: Float64Array): void {
  const first = population - indices.length;
  fill(instance, "movingBounds", first, 1, indices);
  // A `Set` is slower, and holds only 2^24 items. Draws are uniform already, so their low bits serve as the hash.
  const mask = -1 >>> Math.clz32(Math.min(2 * indices.length, 2 ** 31 - 1) | 1);
  // Where in `indices` each index stands, counted from 1.
  withTable("choice", mask + 1, (places) => {
    for (let k = 0; k < indices.length; k++) {
      let slot = indices[k] & mask;
      while (places[slot] !== 0) {
        if (indices[places[slot] - 1] === indices[k]) slot = (indices[k] = first + k) & mask;
        else slot = (slot + 1) & mask;
      }
      places[slot] = k + 1;
    }
  });
}

export function drawDistinctIndices(
  instance: Instance,
  population: number,
  indices: Float64Array,
  shuffle: boolean,
): void {
  const count = indices.length;
  // These thresholds are NumPy's, and choose the values.
  if (population > 10000 && count > Math.floor(population / (shuffle ? 50 : 20))) {
    return endOfShuffle(instance, population, indices);
  }
  floyd(instance, population, indices);
  if (shuffle)
    shuffleEnd(instance, count, count, (top, partners, swaps) => swapNumbers(indices, top, partners, swaps));
}
