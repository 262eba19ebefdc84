import {
  checkAttached,
  checkWritable,
  isList,
  show,
  swapper,
  type Items,
  type TypedArray,
} from "@nprand/core/internal";
import { belowWord } from "../integers.js";
import { method } from "../method.js";

export interface ShuffleMethod {
  /**
   * Shuffles an array or a typed array in place.
   *
   * @throws `TypeError` if `x` is a string, a `range` or frozen. `sample(x, x.length)` returns a new order of those.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * const cards = [1, 2, 3, 4, 5];
   * new Random(42).shuffle(cards);
   * cards; // => [4, 2, 3, 5, 1]
   * ```
   */
  shuffle(x: MutableSequence | { x: MutableSequence }): void;
}

/** An array or a typed array. */
export type MutableSequence = unknown[] | TypedArray;

const NAME = "shuffle";
const MAX_PLAIN_LENGTH = 2 ** 26;
const MAX_TYPED_LENGTH = 2 ** 32 - 1;
const BLOCK = 1024;

export const shuffle = method({ name: NAME, positional: ["x"], required: 1 }, (stream, { x }) => {
  if (!isList(x)) throw new TypeError(`${NAME}: x must be an array or a typed array, got ${show(x)}`);
  checkAttached(NAME, "x", x);
  checkWritable(NAME, "x", x as Items);
  const { length } = x;
  const most = Array.isArray(x) ? MAX_PLAIN_LENGTH : MAX_TYPED_LENGTH;
  if (length > most) throw new RangeError(`${NAME}: x must have at most ${most} items, got ${length}`);
  stream.attempt(NAME, () => {
    // As in Python, a setter that draws from this generator does so between two swaps.
    if (Array.isArray(x)) {
      for (let i = length - 1; i > 0; i--) {
        const j = belowWord(NAME, stream, i + 1);
        const item: unknown = x[i];
        x[i] = x[j];
        x[j] = item;
      }
      return;
    }
    const swap = swapper(x as Items, 1, 1);
    const partners = new Uint32Array(Math.min(length, BLOCK));
    for (let top = length - 1; top > 0; top -= BLOCK) {
      const count = Math.min(top, BLOCK);
      for (let k = 0; k < count; k++) partners[k] = belowWord(NAME, stream, top - k + 1);
      swap(top, partners, count, 0);
    }
  });
});
