/** Pearson's chi-square test of a sample against a distribution function. */
import { gamma, type Cdf } from "./laws.js";

export type Sample = Float32Array | Int32Array | Uint32Array;

/** By chance alone, one test in 100,000 fails at this level. */
export const LEVEL = 1e-5;

const LEAST_EXPECTED = 20;
const TAIL = [1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01];
const QUANTILES = [
  ...TAIL,
  ...Array.from({ length: 49 }, (_, i) => (i + 1) / 50),
  ...TAIL.map((q) => 1 - q).reverse(),
];

/** Returns the p-value of counts. Without two cells there is nothing to test, which must not pass. */
export function chiSquare(counts: ArrayLike<number>, expected: (cell: number) => number): number {
  let statistic = 0;
  for (let k = 0; k < counts.length; k++) statistic += (counts[k] - expected(k)) ** 2 / expected(k);
  return counts.length < 2 ? 0 : 1 - gamma((counts.length - 1) / 2)(statistic / 2);
}

const LEAST_NORMAL = 0x800000;
const INFINITY = 0x7f800000;

/**
 * The bound between a float32 and the next, for the floats in order. A GPU may flush denormals, so they count as one
 * value with 0.
 */
function floatBound(rank: number): number {
  const bits = LEAST_NORMAL + (rank < 0 ? -rank - 1 : rank);
  const [below, above] = new Float32Array(Uint32Array.of(bits, bits + 1).buffer);
  return ((rank < 0 ? -1 : 1) * (below + above)) / 2;
}

/** The bounds of cells at the law's own quantiles, each with enough expected values. */
function boundsOf(cdf: Cdf, sample: Sample): number[] {
  const floats = sample instanceof Float32Array;
  const bound = floats ? floatBound : (k: number) => k;
  const limit = floats ? INFINITY - LEAST_NORMAL - 2 : 2 ** 32;
  const least = LEAST_EXPECTED / sample.length;
  const bounds: number[] = [];
  let below = 0;
  for (const q of QUANTILES) {
    let [low, high] = [-limit, limit];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      [low, high] = cdf(bound(middle)) < q ? [middle, high] : [low, middle];
    }
    // A value with much of the mass has a cell to itself. Any other float's share hangs on its last bit.
    const heavy = !floats || cdf(bound(high)) - cdf(bound(low)) > 0.01;
    for (const x of heavy ? [bound(low), bound(high)] : [bound(high)]) {
      if (cdf(x) - below < least || 1 - cdf(x) < least) continue;
      bounds.push(x);
      below = cdf(x);
    }
  }
  return bounds;
}

/** Returns the p-value, or 0 for a sample with a NaN or with a value that the law cannot give. */
export function fit(sample: Sample, cdf: Cdf): number {
  const bounds = boundsOf(cdf, sample);
  const counts = new Float64Array(bounds.length + 1);
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < sample.length; i++) {
    const x = sample[i];
    let cell = 0;
    for (let step = 64; step > 0; step >>= 1)
      if (cell + step <= bounds.length && x > bounds[cell + step - 1]) cell += step;
    counts[cell]++;
    least = Math.min(least, x);
    greatest = Math.max(greatest, x);
  }
  const floats = sample instanceof Float32Array;
  const finite = (x: number): number => Math.min(Math.max(x, -3e38), 3e38);
  const margin = (x: number): number => 1e-6 * Math.abs(finite(x)) + 2e-38;
  const above = floats ? finite(least) + margin(least) : least;
  const before = floats ? finite(greatest) - margin(greatest) : greatest - 1;
  if (!(cdf(above) > 0 && cdf(before) < 1)) return 0;
  const below = [0, ...bounds.map(cdf), 1];
  return chiSquare(counts, (k) => sample.length * (below[k + 1] - below[k]));
}
