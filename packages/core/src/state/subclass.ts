/**
 * A subclass that overrides `fill` keeps its base class's name and state, and may give other words. If it does, its
 * checkpoint also holds a hash of them, by which `revive` tells the two apart.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import { writeCheckpoint } from "./checkpoint.js";

type Fill = (words: Uint32Array) => void;

/** The members that every release's bit generators have. */
interface Bits {
  state: unknown;
  fill: Fill;
}

/** A hash of the next 2,048 words of a `fill`. The bit generator stays where it is. */
function hashOf(bits: Bits, fill: Fill): number {
  // Reading the state also brings the fields to the position consumed.
  const { state } = bits;
  const words = new Uint32Array(2048);
  try {
    fill.call(bits, words);
  } finally {
    bits.state = state;
  }
  return words.reduce((hash, word) => (Math.imul(hash, 31) + word) >>> 0);
}

/** The hash of a bit generator's next words, or `undefined` if they are its base class's. */
export function subclassHash(bitGenerator: object): number | undefined {
  const bits = bitGenerator as Bits;
  let base = bits.fill;
  for (let link = bits; link.fill as Fill | undefined; link = Object.getPrototypeOf(link) as Bits)
    base = link.fill;
  if (base === bits.fill) return undefined;
  const hash = hashOf(bits, bits.fill);
  return hash === hashOf(bits, base) ? undefined : hash;
}

/** @param state - The bit generator's, perhaps with a cached normal. */
export function checkpointOf(bitGenerator: { readonly seedSeq: ISeedSequence }, state: object): string {
  const subclass = subclassHash(bitGenerator);
  return writeCheckpoint(subclass === undefined ? state : { ...state, subclass }, bitGenerator.seedSeq);
}
