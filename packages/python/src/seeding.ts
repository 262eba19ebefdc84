/** CPython makes every seed an integer, and seeds the Mersenne Twister by the array of its 32-bit words. */
import { legacyKey } from "@nprand/bitgen-mt19937/internal";
import { checkAttached, checkInteger, show, typedArrayName } from "@nprand/core/internal";
import { randomEntropy } from "@nprand/seedsequence";
import { sha512 } from "./sha512.js";

/** An integer, a fraction, text or bytes. A whole `number` is Python's `int`. With none, the system gives one. */
export type RandomSeed = number | bigint | string | Uint8Array | null | undefined;

const MAX_SEED_BYTES = 2 ** 24;
/** Python hashes a number modulo this prime, in which doubling is a rotation of 61 bits. */
const HASH_MODULUS = 0x1fffffffffffffffn;
const HASH_OF_INFINITY = 314159n;

function checkLength(method: string, name: string, bytes: number): void {
  if (bytes > MAX_SEED_BYTES) {
    throw new RangeError(
      `${method}: ${name} must have at most ${MAX_SEED_BYTES} bytes, got ${bytes} or more`,
    );
  }
}

/** Python's `hash` of a float that is not whole. */
function hashOf(fraction: number): bigint {
  let hash = HASH_OF_INFINITY;
  if (Number.isFinite(fraction)) {
    let [whole, doublings] = [Math.abs(fraction), 0];
    for (; !Number.isInteger(whole); doublings++) whole *= 2;
    hash = (BigInt(whole) << BigInt(61 - (doublings % 61))) % HASH_MODULUS;
  }
  // C keeps -1 for errors.
  return fraction > 0 ? hash : hash === 1n ? -2n : -hash;
}

function wordsOfInteger(method: string, name: string, integer: bigint): Uint32Array {
  const hex = (integer < 0n ? -integer : integer).toString(16);
  checkLength(method, name, Math.ceil(hex.length / 2));
  return Uint32Array.from({ length: Math.ceil(hex.length / 8) }, (_, i) =>
    parseInt(hex.substring(hex.length - 8 * i - 8, hex.length - 8 * i), 16),
  );
}

/** The bytes and then their SHA-512, as one big-endian integer. */
function wordsOfBytes(method: string, name: string, bytes: Uint8Array): Uint32Array {
  checkLength(method, name, bytes.length);
  const words = new Uint32Array(16 + Math.ceil(bytes.length / 4));
  words.set(sha512(bytes).reverse());
  for (let i = 0; i < bytes.length; i++) words[16 + (i >> 2)] |= bytes[bytes.length - 1 - i] << (8 * (i & 3));
  let length = words.length;
  while (length > 1 && words[length - 1] === 0) length--;
  return words.subarray(0, length);
}

/** Jest's jsdom and an AudioWorklet have no `TextEncoder`. These two functions are in the language itself. */
function toUtf8(method: string, name: string, text: string): Uint8Array {
  // With the flag u, only a surrogate without its partner is in this class.
  if (/[\ud800-\udfff]/u.test(text)) {
    throw new RangeError(
      `${method}: ${name} must have no lone surrogate, which UTF-8 lacks, got ${show(text)}`,
    );
  }
  const bytes = unescape(encodeURIComponent(text));
  return new Uint8Array(bytes.length).map((_, i) => bytes.charCodeAt(i));
}

/** Python 2's `hash` of a string on a 64-bit machine, which `version=1` takes for the seed. */
function oldHashOf(seed: string | Uint8Array): bigint {
  const codes = typeof seed === "string" ? Array.from(seed, (point) => point.codePointAt(0) as number) : seed;
  let hash = BigInt(codes[0] ?? 0) << 7n;
  for (const code of codes) hash = BigInt.asUintN(64, hash * 1000003n) ^ BigInt(code);
  return hash ^ BigInt(codes.length);
}

function wordsOfSeed(method: string, name: string, seed: unknown, version: number): Uint32Array {
  if (seed == null) return randomEntropy(8);
  if (typeof seed === "bigint" || Number.isInteger(seed)) {
    return wordsOfInteger(method, name, BigInt(checkInteger(method, name, seed)));
  }
  // Python hashes a NaN by its address.
  if (Number.isNaN(seed))
    throw new RangeError(`${method}: ${name} must not be NaN, which seeds no fixed stream`);
  if (typeof seed === "number") return wordsOfInteger(method, name, BigInt.asUintN(64, hashOf(seed)));
  if (typeof seed !== "string" && typedArrayName(seed) !== "Uint8Array") {
    throw new TypeError(
      `${method}: ${name} must be a number, a bigint, a string or a Uint8Array, got ${show(seed)}`,
    );
  }
  const sequence = seed as string | Uint8Array;
  checkAttached(method, name, sequence);
  checkLength(method, name, sequence.length);
  if (version === 1) return wordsOfInteger(method, name, oldHashOf(sequence));
  return wordsOfBytes(method, name, typeof sequence === "string" ? toUtf8(method, name, sequence) : sequence);
}

/** The Mersenne Twister's key after `seed(seed, version)`. */
export function keyFromSeed(method: string, name: string, seed: unknown, version: unknown = 2): Uint32Array {
  // With another version Python takes a string's `hash`, which differs from one process to the next.
  if (version !== 1 && version !== 2 && version !== 1n && version !== 2n)
    throw new RangeError(`${method}: version must be 1 or 2, got ${show(version)}`);
  return legacyKey(wordsOfSeed(method, name, seed, Number(version)));
}
