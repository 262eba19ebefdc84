/**
 * SHA-512 (FIPS 180-4), for seeds that are text or bytes. The web's own is asynchronous. A 64-bit word is two items of
 * an `Int32Array`, high half first.
 */

const ROUNDS = 80;
const BLOCK_BYTES = 128;

/** The first 64 bits after the point in a root of each of the first primes, which is how the standard defines them. */
function rootsOfPrimes(count: number, degree: 2n | 3n): Int32Array {
  const halves: bigint[] = [];
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < count; n++) {
    if (primes.some((prime) => n % prime === 0n)) continue;
    primes.push(n);
    // Newton's method, from above.
    let root = 1n << 68n;
    for (let last = root + 1n; root < last;) {
      last = root;
      const lowerPower = degree === 2n ? root : root * root;
      const next = ((degree - 1n) * root + (n << (64n * degree)) / lowerPower) / degree;
      if (next < root) root = next;
    }
    halves.push(root >> 32n, root);
  }
  return Int32Array.from(halves, (half) => Number(BigInt.asIntN(32, half)));
}

let constants: { initial: Int32Array; rounds: Int32Array } | undefined;

/** One half of a word that is rotated right by under 32 bits. Beyond that, the halves change places. */
const turn = (half: number, other: number, bits: number): number => (half >>> bits) | (other << (32 - bits));

// The standard's Σ0, Σ1, σ0 and σ1, for the half `x` of a word. The last two shift zeros into the high half.
const sum0 = (x: number, y: number): number => turn(x, y, 28) ^ turn(y, x, 2) ^ turn(y, x, 7);
const sum1 = (x: number, y: number): number => turn(x, y, 14) ^ turn(x, y, 18) ^ turn(y, x, 9);
const sigma0 = (x: number, y: number, above: number): number =>
  turn(x, y, 1) ^ turn(x, y, 8) ^ turn(x, above, 7);
const sigma1 = (x: number, y: number, above: number): number =>
  turn(x, y, 19) ^ turn(y, x, 29) ^ turn(x, above, 6);

/** Stores a sum of high halves and a sum of unsigned low halves as one word. */
function put(words: Int32Array, at: number, high: number, low: number): void {
  words[at] = high + Math.floor(low / 2 ** 32);
  words[at + 1] = low;
}

/** Extends a block's 16 words to 80. */
function schedule(w: Int32Array): void {
  for (let i = 32; i < 2 * ROUNDS; i += 2) {
    const high = w[i - 32] + w[i - 14] + sigma0(w[i - 30], w[i - 29], 0) + sigma1(w[i - 4], w[i - 3], 0);
    const mixed =
      (sigma0(w[i - 29], w[i - 30], w[i - 30]) >>> 0) + (sigma1(w[i - 3], w[i - 4], w[i - 4]) >>> 0);
    put(w, i, high, (w[i - 31] >>> 0) + (w[i - 13] >>> 0) + mixed);
  }
}

/** The eight working words slide down `v` by one in each round, so that none is moved. They end at its start. */
function compress(hash: Int32Array, w: Int32Array, k: Int32Array, v: Int32Array): void {
  const choose = (e: number): number => (v[e] & v[e + 2]) ^ (~v[e] & v[e + 4]);
  const majority = (a: number): number => (v[a] & v[a + 2]) ^ (v[a] & v[a + 4]) ^ (v[a + 2] & v[a + 4]);
  v.set(hash, 2 * ROUNDS);
  for (let i = 0, a = 2 * ROUNDS; a > 0; i += 2, a -= 2) {
    const e = a + 8;
    const high = v[e + 6] + k[i] + w[i] + sum1(v[e], v[e + 1]) + choose(e);
    const mixed = (sum1(v[e + 1], v[e]) >>> 0) + (choose(e + 1) >>> 0);
    const low = (v[e + 7] >>> 0) + (k[i + 1] >>> 0) + (w[i + 1] >>> 0) + mixed;
    put(v, e - 2, high + v[e - 2], low + (v[e - 1] >>> 0));
    const more = (sum0(v[a + 1], v[a]) >>> 0) + (majority(a + 1) >>> 0);
    put(v, a - 2, high + sum0(v[a], v[a + 1]) + majority(a), low + more);
  }
  for (let i = 0; i < 16; i += 2) put(hash, i, hash[i] + v[i], (hash[i + 1] >>> 0) + (v[i + 1] >>> 0));
}

/** The digest of under 2^29 bytes, as 16 big-endian words. */
export function sha512(message: Uint8Array): Int32Array {
  constants ??= { initial: rootsOfPrimes(8, 2n), rounds: rootsOfPrimes(ROUNDS, 3n) };
  const padded = new Uint8Array(BLOCK_BYTES * Math.ceil((message.length + 17) / BLOCK_BYTES));
  padded.set(message);
  padded[message.length] = 0x80;
  const view = new DataView(padded.buffer);
  view.setUint32(padded.length - 4, 8 * message.length);

  const hash = constants.initial.slice();
  const words = new Int32Array(2 * ROUNDS);
  const working = new Int32Array(2 * ROUNDS + 16);
  for (let start = 0; start < padded.length; start += BLOCK_BYTES) {
    for (let i = 0; i < 32; i++) words[i] = view.getInt32(start + 4 * i);
    schedule(words);
    compress(hash, words, constants.rounds, working);
  }
  return hash;
}
