/** Fisher and Yates' shuffle: each item, from the last one down, changes places with one at or before it. */
import type { List } from "./arguments.js";
import { retry, type Stream } from "./stream.js";

/** Returns an index from 0 to `top`. */
type DrawIndex = (top: number) => number;

/** Shuffles the last `count` places, which then hold a random sample of all the items. */
export function shuffleEnd(items: List | Float64Array, count: number, drawIndex: DrawIndex): void {
  const last = items.length - 1;
  // All is drawn before any item moves, since moving may run a user's code, as in a reactive array.
  const partners = new Uint32Array(Math.max(0, Math.min(count, last)));
  for (let k = 0; k < partners.length; k++) partners[k] = drawIndex(last - k);
  for (let k = 0; k < partners.length; k++) {
    const item = items[last - k];
    items[last - k] = items[partners[k]];
    items[partners[k]] = item;
  }
}

/** NumPy bounds these indices in a way of their own: it keeps as many bits as `top` has, and rejects what is above it. */
export function shuffle(stream: Stream, items: List | Float64Array): void {
  shuffleEnd(items, items.length, (top) => {
    for (let tries = 0; ; tries = retry(tries)) {
      const index = (stream.next32() & (-1 >>> Math.clz32(top))) >>> 0;
      if (index <= top) return index;
    }
  });
}
