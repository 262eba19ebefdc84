/** Finds the stream of a bit generator, whichever release it is from. */
import { isPlainObject } from "@nprand/seedsequence/internal";
import type { BitGenerator } from "../bit-generator.js";
import { ForeignStream } from "./foreign.js";
import { STREAM, type WordStream } from "./word-stream.js";

/** Returns `undefined` for a value that is no bit generator. */
export function streamOf(value: unknown): WordStream<BitGenerator> | undefined {
  // A copy by `{ ...bitGenerator }` has the key too.
  if (typeof value !== "object" || value === null || isPlainObject(value)) return undefined;
  const bits = value as BitGenerator;
  return bits[STREAM] ?? (typeof bits.randomRaw === "function" ? new ForeignStream(bits) : undefined);
}

/** For a `method` that must lock a bit generator, which the public interface cannot do. */
export function ownStreamOf(bitGenerator: BitGenerator, method: string): WordStream<BitGenerator> {
  if (STREAM in bitGenerator) return bitGenerator[STREAM];
  throw new TypeError(
    `${method}: the bit generator must be from this release of nprand, since it is locked while the call is pending; ` +
      "make one here, and restore its checkpoint",
  );
}

/** The keys under which the first two releases' `RandomState` keeps its stream. They had no `bitGenerator`. */
const OLD_KEYS = ["nprand.words.1", "nprand.words.2"];

/** The bit generator of a `Generator` or a `RandomState` of any release, or `undefined` for any other value. */
export function bitGeneratorOf(value: unknown): BitGenerator | undefined {
  if (typeof value !== "object" || value === null || isPlainObject(value)) return undefined;
  const sampler = value as { bitGenerator?: BitGenerator } & Record<
    symbol,
    { source: BitGenerator } | undefined
  >;
  return sampler.bitGenerator ?? OLD_KEYS.map((key) => sampler[Symbol.for(key)]?.source).find(Boolean);
}

/** A copy of a bit generator of any release. The first had no `clone`. */
export function cloneOf(bitGenerator: BitGenerator): BitGenerator {
  if (typeof bitGenerator.clone === "function") return bitGenerator.clone();
  const copy = bitGenerator["create"](0);
  copy.restore(bitGenerator.checkpoint());
  return copy;
}
