/** The states of nprand's own bit generators, between NumPy's dicts and the words that their kernels take. */
import type { ISeedSequence } from "@nprand/seedsequence";
import { typedArrayName } from "./arrays.js";
import { conform, isRecord } from "./state/shape.js";

/** A small state as signed 32-bit words, low word first. Nothing is cheaper to keep and to copy than such an array. */
export type StateWords = number[];

const scratch = /* @__PURE__ */ new ArrayBuffer(8);
const scratch64 = /* @__PURE__ */ new BigUint64Array(scratch);
const scratch32 = /* @__PURE__ */ new Int32Array(scratch);

/** Splits 64-bit integers into words. */
export function toWords(integers: ArrayLike<bigint>): StateWords {
  const words = new Array<number>(2 * integers.length);
  for (let i = 0; i < integers.length; i++) {
    scratch64[0] = integers[i];
    words[2 * i] = scratch32[0];
    words[2 * i + 1] = scratch32[1];
  }
  return words;
}

/** Joins the words from `start` up to `end` into 64-bit integers. */
export function fromWords(words: StateWords, start: number, end: number): BigUint64Array<ArrayBuffer> {
  const integers = new BigUint64Array((end - start) / 2);
  for (let i = 0; i < integers.length; i++) {
    scratch32[0] = words[start + 2 * i];
    scratch32[1] = words[start + 2 * i + 1];
    integers[i] = scratch64[0];
  }
  return integers;
}

/** The lowest `count` 64-bit digits of an integer in two's complement, low digit first. */
export function toDigits(integer: bigint, count: number): bigint[] {
  return Array.from({ length: count }, (_, i) => BigInt.asUintN(64, integer >> BigInt(64 * i)));
}

/** The integer whose 64-bit digits these are, low digit first. */
export function fromDigits(digits: BigUint64Array): bigint {
  return digits.reduceRight((integer, digit) => (integer << 64n) | digit, 0n);
}

/** Asks a seed sequence for 64-bit integers, and refuses any other answer: the sequence may be the user's own. */
export function seedIntegers(name: string, seedSeq: ISeedSequence, count: number): BigUint64Array {
  const seed = seedSeq.generateState(count, "uint64");
  if (typedArrayName(seed) === "BigUint64Array" && seed.length === count) return seed;
  return conform(name, "seed.generateState()", seed, new BigUint64Array(count));
}

/**
 * Replaces `state` in one of NumPy's dicts by what `read` makes of that dict: the form that `restoreState` takes. What
 * is no dict of this generator is returned as it is, for the base class to refuse.
 */
export function translateState<T>(
  name: string,
  value: T,
  read: (dict: Record<string, unknown>) => unknown,
): T {
  return isRecord(value) && value.bit_generator === name ? { ...value, state: read(value) } : value;
}
