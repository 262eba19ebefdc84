import { WORDS, type Sampler, type WordStream } from "@nprand/core/internal";
import { below, belowWord } from "../integers.js";
import { method } from "../method.js";
import { toPopulation, type Sequence } from "../population.js";

export interface ChoiceMethod {
  /**
   * Returns one item of an array, a typed array or a `range`, or one code point of a string.
   *
   * @throws `RangeError` if `seq` is empty.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).choice(["rock", "paper", "scissors"]); // => "scissors"
   * ```
   */
  choice<Item>(seq: Sequence<Item> | { seq: Sequence<Item> }): Item;
}

const NAME = "choice";

const general = method({ name: NAME, positional: ["seq"], required: 1 }, (stream, { seq }) => {
  const { count, at } = toPopulation(NAME, "seq", seq);
  if (count === 0) throw new RangeError(`${NAME}: seq must not be empty`);
  return stream.attempt(NAME, () => at(below(NAME, stream, count)));
});

/** The array may be a proxy, so even reading an item can throw. */
function itemOfArray(stream: WordStream, items: unknown[], count: number): unknown {
  return items[belowWord(NAME, stream, count)];
}

export function choice(this: Sampler, ...args: unknown[]): unknown {
  const stream = this?.[WORDS];
  const seq = args[0];
  const count = Array.isArray(seq) ? seq.length : 0;
  return stream !== undefined && args.length === 1 && count > 0
    ? stream.attempt(NAME, itemOfArray, undefined, stream, seq as unknown[], count)
    : general.apply(this, args);
}
