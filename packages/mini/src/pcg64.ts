/**
 * O'Neill's PCG XSL-RR 128/64 (2014). A step is `state = state * MULTIPLIER + inc`, modulo 2^128. The output is the XOR of
 * the state's two halves, rotated right by its top six bits.
 */
import { soleArgument } from "./arguments.js";
import { BitGenerator, type BitGeneratorDefinition } from "./bit-generator.js";
import { newSeedSequence, type Seed } from "./seed-sequence.js";

const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;

/** The four 32-bit digits of an integer, lowest first. */
function digitsOf(integer: bigint): Int32Array {
  return Int32Array.of(
    Number(integer & 0xffffffffn),
    Number((integer >> 32n) & 0xffffffffn),
    Number((integer >> 64n) & 0xffffffffn),
    Number(integer >> 96n),
  );
}

/**
 * What a column of a long multiplication carries to the next, modulo 2^32. `Math.imul` gives the column's own `digit`
 * exactly, and doubles give its whole `sum` to within 2^16. Their difference is then so near a multiple of 2^32 that
 * rounding finds it. `sum` comes with 2^31 added, so truncation rounds.
 */
function carryOf(sum: number, digit: number): number {
  return ((sum - (digit >>> 0)) / 2 ** 32) | 0;
}

/** Steps the digits `state` once for every two words. In `bigint`s this takes over ten times as long. */
function generate(state: Int32Array, inc: Int32Array, words: Uint32Array): void {
  // The digits of MULTIPLIER.
  const m0 = 0x9fccf645,
    m1 = 0x4385df64,
    m2 = 0x1fc65da4,
    m3 = 0x2360ed05;
  const c0 = inc[0],
    c1 = inc[1],
    c2 = inc[2],
    c3 = inc[3];
  const start0 = (c0 >>> 0) + 2 ** 31,
    start1 = (c1 >>> 0) + 2 ** 31,
    start2 = (c2 >>> 0) + 2 ** 31;
  let s0 = state[0],
    s1 = state[1],
    s2 = state[2],
    s3 = state[3];
  for (let i = 0; i < words.length; i += 2) {
    // Each column twice: roughly and whole, and then its lowest 32 bits exactly.
    const sum0 = (s0 >>> 0) * m0 + start0;
    const sum1 = (s0 >>> 0) * m1 + (s1 >>> 0) * m0 + start1 + sum0 / 2 ** 32;
    const sum2 = (s0 >>> 0) * m2 + (s1 >>> 0) * m1 + (s2 >>> 0) * m0 + start2 + sum1 / 2 ** 32;
    s3 = (Math.imul(s0, m3) + Math.imul(s1, m2) + Math.imul(s2, m1) + Math.imul(s3, m0) + c3) | 0;
    s2 = (Math.imul(s0, m2) + Math.imul(s1, m1) + Math.imul(s2, m0) + c2) | 0;
    s1 = (Math.imul(s0, m1) + Math.imul(s1, m0) + c1) | 0;
    s0 = (Math.imul(s0, m0) + c0) | 0;
    s1 = (s1 + carryOf(sum0, s0)) | 0;
    s2 = (s2 + carryOf(sum1, s1)) | 0;
    s3 = (s3 + carryOf(sum2, s2)) | 0;

    // The top bit rotates by 32: XOR with both words swaps them. The next five bits rotate by the rest.
    const swap = (s0 ^ s1 ^ s2 ^ s3) & (s3 >> 31);
    const low = s0 ^ s2 ^ swap;
    const high = s1 ^ s3 ^ swap;
    const rotation = (s3 >>> 26) & 31;
    words[i] = (low >>> rotation) | ((high << 1) << (31 - rotation));
    words[i + 1] = (high >>> rotation) | ((low << 1) << (31 - rotation));
  }
  state[0] = s0;
  state[1] = s1;
  state[2] = s2;
  state[3] = s3;
}

const pcg64: BitGeneratorDefinition<{ state: bigint; inc: bigint }> = {
  name: "PCG64",
  bits: 64,

  seed(seedSeq) {
    const [a, b, c, d] = seedSeq.generateState(4, "uint64");
    const inc = BigInt.asUintN(128, (c << 65n) | (d << 1n) | 1n);
    return { state: BigInt.asUintN(128, (inc + ((a << 64n) | b)) * MULTIPLIER + inc), inc };
  },

  fill(lcg, words) {
    const state = digitsOf(lcg.state);
    generate(state, digitsOf(lcg.inc), words);
    lcg.state = state.reduceRight((sum, digit) => (sum << 32n) | BigInt(digit >>> 0), 0n);
  },
};

/** The bit generator that `defaultRng` uses, with the values of `numpy.random.PCG64`. Its period is 2^128. */
export class PCG64 extends BitGenerator {
  /** @param seed - A non-negative integer or a list of them. Without one, 128 bits are taken from the system. */
  constructor(seed?: Seed | { seed?: Seed }) {
    super(pcg64, newSeedSequence("PCG64", soleArgument("PCG64", "seed", seed)));
  }
}
