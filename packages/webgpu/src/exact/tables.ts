/** The `Tables` of tables.wgsl: NumPy's layers, and the constants of exp.wgsl and log.wgsl, computed in integers. */
import {
  EXPONENTIAL_F,
  EXPONENTIAL_K,
  EXPONENTIAL_W,
  NORMAL_F,
  NORMAL_K,
  NORMAL_W,
} from "../ziggurat-tables.js";

/** The working precision, in bits after the point. */
const PRECISION = 96n;
const LOG_TERMS = 9;
const TAYLOR_TERMS = 7;

/**
 * The cubic for 2^x in NumPy's `expf`, from Arm's optimized-routines (MIT licence). That function is not always
 * correctly rounded, so a better polynomial would now and then accept a point that NumPy rejects.
 */
const EXPF_CUBIC = [1, 0.6931471806916203, 0.2402284522445722, 0.05550361559341535];

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** log(a / b) for a >= b, by the series of 2 atanh((a - b) / (a + b)). */
function logOfRatio(a: bigint, b: bigint): bigint {
  let sum = 0n;
  let power = ((a - b) << PRECISION) / (a + b);
  for (let n = 1n; power > 0n; n += 2n) {
    sum += power / n;
    power = (power * (a - b) * (a - b)) / ((a + b) * (a + b));
  }
  return 2n * sum;
}

/** The terms of the series of exp(x), until they vanish. */
function expTerms(x: bigint): bigint[] {
  const terms = [];
  for (let term = 1n << PRECISION, n = 1n; term !== 0n; term = (term * x) / (n++ << PRECISION))
    terms.push(term);
  return terms;
}

/** Rounds to 64-bit fixed point, as two words. */
function fixed(value: bigint, integerBits: number): number[] {
  const rounded = ((value >> (PRECISION - BigInt(65 - integerBits))) + 1n) >> 1n;
  return [Number(rounded & 0xffffffffn), Number(rounded >> 32n)];
}

function layers(k: readonly number[], w: readonly number[], f: readonly number[]): number[] {
  const bottoms = new Float32Array(Uint32Array.from(f).buffer);
  const heights = new Uint32Array(bottoms.map((bottom, i) => (i > 0 ? bottoms[i - 1] - bottom : 0)).buffer);
  return range(256).flatMap((i) => [k[i], w[i], f[i], heights[i]]);
}

/** For each 128th of [1/2, 1), the greatest number of 256ths whose product with all of it stays within 1. */
function logs(): number[] {
  return range(64).flatMap((i) => {
    const reciprocal = Math.floor((256 * 128) / (65 + i));
    return [...fixed(logOfRatio(BigInt(reciprocal), 256n), 5), reciprocal, 0];
  });
}

export function makeTables(): Uint32Array<ArrayBuffer> {
  const ln2 = logOfRatio(2n, 1n);
  const powers = range(32).map((i) => expTerms((-ln2 * BigInt(i)) / 32n).reduce((sum, term) => sum + term));
  const cubic = EXPF_CUBIC.map((coefficient) => BigInt(coefficient * Number(1n << PRECISION)));
  return Uint32Array.from([
    ...layers(NORMAL_K, NORMAL_W, NORMAL_F),
    ...layers(EXPONENTIAL_K, EXPONENTIAL_W, EXPONENTIAL_F),
    ...logs(),
    ...range(LOG_TERMS).flatMap((i) => fixed((1n << PRECISION) / BigInt(i + 1), 5)),
    ...[...powers, ...expTerms(ln2).slice(0, TAYLOR_TERMS), ...cubic].flatMap((value) => fixed(value, 1)),
  ]);
}
