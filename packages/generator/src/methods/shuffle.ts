import {
  checkAxis,
  checkMovable,
  checkWritable,
  method,
  readSequence,
  type Method,
  type Shuffleable,
} from "@nprand/core/internal";
import { shuffleSlices } from "../sampling/shuffling.js";

export interface ShuffleMethod {
  /**
   * Puts the items of `x` in a uniformly random order, in place.
   *
   * - `x`: an array, whose items move whole whatever they are; a typed array; or an `NDArray`.
   * - `axis = 0`: the axis of an `NDArray` whose slices move.
   *
   * @returns Nothing. `permutation` returns a shuffled copy.
   * @throws `TypeError` if `x` is no array or is frozen, and `RangeError` if it lacks the axis.
   * @example
   * ```ts
   * const cards = ["A", "K", "Q", "J"];
   * rng.shuffle(cards);
   * cards; // => ["J", "Q", "K", "A"]
   * ```
   */
  shuffle(
    x:
      | Shuffleable
      | {
          /** The array to shuffle in place. */
          x: Shuffleable;
          /**
           * The axis of an `NDArray` whose slices move. By default 0.
           */
          axis?: number | null;
        },
    axis?:
      | number
      | null
      | {
          /** The axis of an `NDArray` whose slices move. By default 0. */
          axis?: number | null;
        },
  ): void;
}

export const shuffle: Method = method(
  {
    name: "shuffle",
    positional: ["x", "axis"],
    required: 1,
    defaults: { axis: 0 },
    result: "items",
    inPlace: true,
  },
  (stream, [givenX, axis]) => {
    const x = readSequence("shuffle", "x", givenX);
    const { outer, length, inner } = checkAxis("shuffle", x, axis);
    checkWritable("shuffle", "x", x.data);
    // NumPy draws nothing for an empty array, however long the axis.
    const places = x.data.length && length;
    checkMovable("shuffle", "x", x.data, places);
    shuffleSlices("shuffle", stream, x.data, outer, places, inner);
  },
);
