/**
 * The two functions that the normal needs, for the arguments that it has. `Math.exp` and `Math.log1p` differ between
 * engines in the last bit. These give the bits of glibc's, as NumPy does, so their order of operations must stay.
 */
import { ROOT_OF_TWO } from "./tables.js";

/** For each j below 128: the double nearest to 2^(j/128), and its relative error. */
const powers: [nearest: number, error: number][] = [];

function fillPowers(): void {
  for (let exact = 1n << 128n; powers.length < 128; exact = (exact * ROOT_OF_TWO) >> 128n) {
    const nearest = BigInt(Number(exact));
    powers.push([Number(nearest) / 2 ** 128, Number(((exact - nearest) << 128n) / nearest) / 2 ** 128]);
  }
}

/** e^x for x from -20 to 0, by the method of Arm's optimized-routines: e^x = 2^(k/128)·e^r, with a series for the small r. */
export function exp(x: number): number {
  if (powers.length < 128) fillPowers();
  // Adding 1.5·2^52 rounds to an integer. The other constants are 128 / log 2, and its reciprocal in two parts.
  const k = x * 184.6649652337873 + 6755399441055744 - 6755399441055744;
  const r = x - k * 0.005415212348111709 - k * 1.2864023111638346e-14;
  const [nearest, error] = powers[k & 127];
  const scale = nearest / (1 << -(k >> 7));
  const r2 = r * r;
  const quadratic = error + r + r2 * (0.49999999999996786 + r * 0.16666666666665886);
  return scale + scale * (quadratic + r2 * r2 * (0.0416666808410674 + r * 0.008333335853059549));
}

/**
 * log(1 - u) for a uniform u, which is a multiple of 2^-53 below 1. It is fdlibm's `log1p`: 1 - u = 2^k·(1 + f) with
 * 1 + f near 1, and log(1 + f) is a series in s = f / (2 + f).
 */
export function logOneMinus(u: number): number {
  if (u < 1 / 2 ** 29) return -u - u * u * 0.5;
  let k = 0;
  let mantissa = 1 - u;
  // The bound is about √½.
  for (; mantissa < 1482910 / 2 ** 21; k--) mantissa *= 2;
  const f = mantissa - 1;
  const halfSquare = 0.5 * f * f;
  // k·log 2, in two parts.
  const high = k * 0.6931471803691238;
  const low = k * 1.9082149292705877e-10;
  if (k < 0 && f >= -1.5 / 2 ** 20 && f < 1 / 2 ** 20)
    return high - (halfSquare * (1 - (2 / 3) * f) - low - f);

  const s = f / (2 + f);
  const z = s * s;
  const z2 = z * z;
  const z4 = z2 * z2;
  const series =
    z * 0.6666666666666735 +
    z2 * (0.3999999999940942 + z * 0.2857142874366239) +
    z4 * (0.22222198432149784 + z * 0.1818357216161805) +
    z4 * z2 * (0.15313837699209373 + z * 0.14798198605116586);
  return high - (halfSquare - (s * (halfSquare + series) + low) - f);
}
