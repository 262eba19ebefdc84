/** Blackman and Vigna's xoshiro256**: "Scrambled Linear Pseudorandom Number Generators" (2021). */

/** The four 64-bit words a, b, c and d. */
export interface State {
  s: BigUint64Array;
}

/** The authors' polynomial for 2^128 steps, a bit for each coefficient. */
const JUMP = 0x39abdc4529b1661c_a9582618e03fc9aa_d5a61266f0c9392c_180ec6d33cfd0aban;

/** The upper half of a 64-bit word times a factor below 2^15. */
function upperHalf(low: number, high: number, factor: number): number {
  const carry = (Math.imul(low >>> 16, factor) + (Math.imul(low & 0xffff, factor) >>> 16)) >>> 16;
  return (Math.imul(high, factor) + carry) | 0;
}

function seed(seedSeq: { generateState(count: number, dtype: "uint64"): BigUint64Array }): State {
  return { s: seedSeq.generateState(4, "uint64") };
}

function fill({ s }: State, words: Uint32Array): void {
  // Arithmetic on the words' halves is far quicker than on bigints. The low half comes first.
  const halves = new Int32Array(s.buffer, s.byteOffset, 8);
  let [a0, a1, b0, b1, c0, c1, d0, d1] = halves;
  for (let i = 0; i < words.length; i += 2) {
    // The output is rotl(5b, 7) · 9.
    const x0 = Math.imul(b0, 5);
    const x1 = upperHalf(b0, b1, 5);
    const y0 = (x0 << 7) | (x1 >>> 25);
    words[i] = Math.imul(y0, 9);
    words[i + 1] = upperHalf(y0, (x1 << 7) | (x0 >>> 25), 9);

    // The step: with e = c ^ a and f = d ^ b, the next state is a ^ f, b ^ e, e ^ (b << 17) and rotl(f, 45).
    const e0 = c0 ^ a0;
    const e1 = c1 ^ a1;
    const f0 = d0 ^ b0;
    const f1 = d1 ^ b1;
    c0 = e0 ^ (b0 << 17);
    c1 = e1 ^ ((b1 << 17) | (b0 >>> 15));
    d0 = (f1 << 13) | (f0 >>> 19);
    d1 = (f0 << 13) | (f1 >>> 19);
    a0 ^= f0;
    a1 ^= f1;
    b0 ^= e0;
    b1 ^= e1;
  }
  halves.set([a0, a1, b0, b1, c0, c1, d0, d1]);
}

/** Moves 2^128 outputs ahead. */
function jump(state: State): void {
  const sum = new BigUint64Array(4);
  const output = new Uint32Array(2);
  for (let terms = JUMP; terms > 0n; terms >>= 1n) {
    if (terms & 1n) state.s.forEach((word, i) => (sum[i] ^= word));
    fill(state, output);
  }
  state.s.set(sum);
}

/** The definition, for nprand's `defineBitGenerator` and for its command's `--bit-generator`. */
export const xoshiro256 = { name: "Xoshiro256", bits: 64 as const, seed, fill, jump };

export default xoshiro256;
