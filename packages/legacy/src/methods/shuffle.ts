import {
  checkMovable,
  checkWritable,
  method,
  readSequence,
  type Method,
  type Shuffleable,
} from "@nprand/core/internal";
import { shuffleRows } from "../shuffling.js";

export interface ShuffleMethod {
  /**
   * Shuffles an array in place, or an `NDArray` along its first axis.
   *
   * - `x`: an array, whose items move whole whatever they are; a typed array; or an `NDArray`.
   *
   * @returns Nothing. `permutation` returns a shuffled copy.
   * @example
   * ```ts
   * const cards = ["a", "b", "c"];
   * new RandomState(0).shuffle(cards);
   * cards; // => ["c", "b", "a"]
   * ```
   */
  shuffle(
    x:
      | Shuffleable
      | {
          /** The array to shuffle in place. */
          x: Shuffleable;
        },
  ): void;
}

export const shuffle: Method = method(
  { name: "shuffle", positional: ["x"], required: 1, result: "items", inPlace: true },
  (stream, [x]) => {
    const { data, shape } = readSequence("shuffle", "x", x);
    if (shape.length === 0)
      throw new TypeError("shuffle: x must have at least one dimension, got the shape []");
    checkWritable("shuffle", "x", data);
    // An array with no values draws nothing, even if it has rows.
    const rows = data.length === 0 ? 0 : shape[0];
    checkMovable("shuffle", "x", data, rows);
    shuffleRows("shuffle", stream, data, rows);
  },
);
