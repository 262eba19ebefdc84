/** Legacy seeding, which sets the Mersenne Twister's key directly and uses no seed sequence. */
import {
  checkCount,
  checkKeywords,
  checkNotText,
  isList,
  isPlainObject,
  readNDArray,
  show,
  showShape,
  type NDArrayLike,
  type TypedArray,
} from "@nprand/core/internal";
import { keyOfInteger, keyOfWords } from "./key.js";

/** An integer from 0 to 2^32 − 1, or a list of them. Nothing takes entropy from the system. */
export type LegacySeed =
  number | bigint | readonly (number | bigint)[] | TypedArray | NDArrayLike | null | undefined;

const LARGEST_WORD = 4294967295;

/** Takes the one argument of a method as it is, or as a keyword. */
export function unwrap(method: string, name: string, given: unknown): unknown {
  return isPlainObject(given) && !("data" in given) ? checkKeywords(method, given, [name])[name] : given;
}

export function keyFromSeed(method: string, seed: unknown): Uint32Array {
  checkNotText(method, "seed", seed, "an integer or a list of integers");
  const array = readNDArray(method, "seed", seed);
  const words = array ? array.data : seed;
  if (!isList(words)) {
    if (typeof seed === "number" || typeof seed === "bigint") {
      return keyOfInteger(checkCount(method, "seed", seed, LARGEST_WORD));
    }
    throw new TypeError(`${method}: seed must be an integer or a list of integers, got ${show(seed)}`);
  }
  if (words.length === 0) throw new RangeError(`${method}: seed must not be empty, got []`);
  if (array && array.shape.filter((length) => length > 1).length > 1) {
    throw new RangeError(`${method}: seed must be 1-dimensional, got the shape ${showShape(array.shape)}`);
  }
  const checked = new Uint32Array(words.length);
  for (let i = 0; i < checked.length; i++) {
    const word = words[i];
    if (isList(word)) throw new RangeError(`${method}: seed must be 1-dimensional, got ${show(seed)}`);
    checked[i] = checkCount(method, `seed[${i}]`, word, LARGEST_WORD);
  }
  // NumPy takes an ndarray of one value for an integer, but a list of one value for a list.
  return checked.length === 1 && !Array.isArray(seed) ? keyOfInteger(checked[0]) : keyOfWords(checked);
}
