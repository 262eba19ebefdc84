/**
 * The algorithms as NumPy states them, with its order of operations and the papers' own squeezes, and with none of our
 * shortcuts. Each function takes the parameters, and returns what makes one attempt.
 */
import { cos, exp, log, log1p, pow } from "@nprand/math";
import { LOG_FACTORIALS, zigguratsOf } from "../../packages/generator/test/tables.js";
import type { Plain } from "./script.js";

const { abs, ceil, floor, fround, min, sqrt } = Math;

// `tables.test.ts` shows that these are NumPy's tables.
const table = await zigguratsOf("embedded");
const ziggurat = (name: string) => ({
  core: new BigUint64Array(table(`${name}_K`)),
  width: new Float64Array(table(`${name}_W`)),
  height: new Float64Array(table(`${name}_F`)),
});
export const NORMAL = ziggurat("NORMAL");
export const EXPONENTIAL = ziggurat("EXPONENTIAL");
export const NORMAL_WIDTH_32 = new Float32Array(table("NORMAL_W32"));

/** A layer above the base of a ziggurat: its core, or else its wedge. */
function fromLayer({ core, width, height }, layer: number, size: bigint, density, next) {
  const x = Number(size) * width[layer];
  if (size < core[layer]) return x;
  return (height[layer - 1] - height[layer]) * next() + height[layer] < density(x) ? x : undefined;
}

export const normalDraw = (layer: number, size: bigint, negative = false): bigint =>
  (size << 9n) | BigInt(layer + (negative ? 256 : 0));

export function normal(next): number | undefined {
  const draw = next();
  const x = fromLayer(NORMAL, Number(draw & 255n), draw >> 9n, (x) => exp(-0.5 * x * x), next);
  return x && (draw & 256n ? -x : x);
}

export const exponentialDraw = (layer: number, size: bigint): bigint => (size << 11n) | BigInt(layer << 3);

export function exponential(next): number | undefined {
  const draw = next();
  return fromLayer(EXPONENTIAL, Number((draw >> 3n) & 255n), draw >> 11n, (x) => exp(-x), next);
}

/** Marsaglia and Tsang's test of the normal `x`. */
function gammaFrom(x: number, shape: number, next): number | undefined {
  const d = shape - 1 / 3;
  const root = 1 + (1 / sqrt(9 * d)) * x;
  if (root <= 0) return undefined;
  const v = root * root * root;
  const u = next();
  return u < 1 - 0.0331 * (x * x) * (x * x) || log(u) < 0.5 * x * x + d * (1 - v + log(v))
    ? d * v
    : undefined;
}

export function gamma(shape: number): Plain {
  return (next) => gammaFrom(normal(next)!, shape, next);
}

/** A point in the unit circle gives two normals, and so two attempts. */
export function legacyGamma(shape: number): Plain {
  return (next) => {
    const [x, y] = [2 * next() - 1, 2 * next() - 1];
    const square = x * x + y * y;
    const factor = sqrt((-2 * log(square)) / square);
    return [y, x].flatMap((coordinate) => gammaFrom(factor * coordinate, shape, next) ?? []);
  };
}

/**
 * In float32, for a normal from a layer's core. C's `logf` has a relative error of up to 2^-25 before it rounds, which
 * `bias` imitates: at 1 the test accepts as much as it could, and at -1 as little.
 */
export function gammaF32(shape: number, bias = 0): Plain {
  const d = fround(fround(shape) - fround(1 / 3));
  const c = fround(1 / fround(sqrt(fround(9 * d))));
  const logf = (x: number, direction: number) => fround(log(x) + direction * abs(log(x)) * 2 ** -25);
  return (next) => {
    const { word } = next();
    const x = fround((word >>> 9) * NORMAL_WIDTH_32[word & 255]) * (word & 256 ? -1 : 1);
    const root = fround(1 + fround(c * x));
    if (root <= 0) return undefined;
    const v = fround(fround(root * root) * root);
    const u = (next().word >>> 8) / 2 ** 24;
    const square = fround(x * x);
    const accepted =
      u < fround(1 - fround(fround(fround(0.0331) * square) * square)) ||
      u === 0 ||
      logf(u, -bias) < fround(0.5 * square + fround(d * fround(fround(1 - v) + logf(v, bias))));
    return accepted ? fround(d * v) : undefined;
  };
}

const STIRLING = [
  -1.3924322169059, 1.796443723688307e-1, -2.955065359477124e-2, 6.41025641025641e-3, -1.917526917526918e-3,
  8.417508417508418e-4, -5.952380952380952e-4, 7.936507936507937e-4, -2.777777777777778e-3,
  8.333333333333333e-2,
];

function logGamma(x: number): number {
  if (x <= 2) return 0;
  if (x < 7) return logGamma(x + 1) - log(x);
  const series = STIRLING.reduce((sum, term) => sum * ((1 / x) * (1 / x)) + term);
  return series / x + 0.5 * 1.8378770664093453 + (x - 0.5) * log(x) - x;
}

function logFactorial(k: number): number {
  const correction = (1 / k) * (1 / 12 - 1 / (360 * k * k));
  return LOG_FACTORIALS[k] ?? (k + 0.5) * log(k) - k + (0.9189385332046728 + correction);
}

/** Knuth's product below a mean of 10, and Hörmann's PTRS from there. */
export function poisson(lam: number): Plain {
  const b = 0.931 + 2.53 * sqrt(lam);
  const a = -0.059 + 0.02483 * b;
  return (next) => {
    if (lam < 10) {
      let count = 0;
      for (let product = next(); product > exp(-lam); product *= next()) count++;
      return count;
    }
    const [u, v] = [next() - 0.5, next()];
    const us = 0.5 - abs(u);
    const k = floor(((2 * a) / us + b) * u + lam + 0.43);
    if (us >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
    if (k < 0 || (us < 0.013 && v > us)) return undefined;
    const height = log(v) + log(1.1239 + 1.1328 / (b - 3.4)) - log(a / (us * us) + b);
    return height <= -lam + k * log(lam) - logGamma(k + 1) ? k : undefined;
  };
}

function binomialBySearch(n: number, p: number, legacy: boolean): Plain {
  const bound = min(n, n * p + 10 * sqrt(n * p * (1 - p) + 1));
  return (next) => {
    let u = next();
    let mass = exp(n * (legacy ? log(1 - p) : log1p(-p)));
    for (let k = 0; k <= bound; k++) {
      if (u <= mass) return k;
      u -= mass;
      mass = ((n - k) * p * mass) / ((k + 1) * (1 - p));
    }
    return undefined;
  };
}

/** BTPE's test of a candidate `y` at the height `v`. `RandomState` keeps two slips in Stirling's terms. */
function btpeAccepts(n: number, p: number, y: number, v: number, legacy: boolean): boolean {
  const q = 1 - p;
  const m = floor(n * p + p);
  const variance = n * p * q;
  const k = abs(y - m);
  if (k <= 20 || k >= variance / 2 - 1) {
    let ratio = 1;
    for (let i = m + 1; i <= y; i++) ratio *= ((p / q) * (n + 1)) / i - p / q;
    for (let i = y + 1; i <= m; i++) ratio /= ((p / q) * (n + 1)) / i - p / q;
    return v <= ratio;
  }
  const rho = (k / variance) * ((k * (k / 3 + 0.625) + 0.16666666666666666) / variance + 0.5);
  const t = (-k * k) / (2 * variance);
  if (log(v) < t - rho) return true;
  if (log(v) > t + rho) return false;
  const [lead, sign] = legacy ? [13680, 1] : [13860, -1];
  const error = (x, xx = x * x) => (lead - (462 - (132 - (99 - 140 / xx) / xx) / xx) / xx) / x / 166320;
  const [x1, f1, z, w] = [y + 1, m + 1, n + 1 - m, n - y + 1];
  const main = (m + 0.5) * log(f1 / x1) + (n - m + 0.5) * log(z / w) + (y - m) * log((w * p) / (x1 * q));
  return log(v) <= main + error(f1) + error(z) + sign * error(x1) + sign * error(w);
}

function btpe(n: number, p: number, legacy: boolean): Plain {
  const peak = n * p + p;
  const m = floor(peak);
  const p1 = floor(2.195 * sqrt(n * p * (1 - p)) - 4.6 * (1 - p)) + 0.5;
  const [left, right] = [m + 0.5 - p1, m + 0.5 + p1];
  const c = 0.134 + 20.5 / (15.3 + m);
  const slopes = [(peak - left) / (peak - left * p), (right - peak) / (right * (1 - p))];
  const [rateLeft, rateRight] = slopes.map((slope) => slope * (1 + slope / 2));
  const p2 = p1 * (1 + 2 * c);
  const p3 = p2 + c / rateLeft;
  const p4 = p3 + c / rateRight;
  const tested = (y, v) => (y >= 0 && y <= n && btpeAccepts(n, p, y, v, legacy) ? y : undefined);
  return (next) => {
    const [u, v] = [next() * p4, next()];
    if (u <= p1) return floor(m + 0.5 - p1 * v + u);
    if (u > p3) return tested(floor(right - log(v) / rateRight), v * (u - p3) * rateRight);
    if (u > p2) return tested(floor(left + log(v) / rateLeft), v * (u - p2) * rateLeft);
    const x = left + (u - p1) / c;
    const height = v * c + 1 - abs(m - x + 0.5) / p1;
    return height > 1 ? undefined : tested(floor(x), height);
  };
}

export function binomial(n: number, p: number, legacy: boolean): Plain {
  const rarer = min(p, 1 - p);
  const plain = (n * rarer <= 30 ? binomialBySearch : btpe)(n, rarer, legacy);
  return (next) => {
    const count = plain(next) as number | undefined;
    return count === undefined || p <= 0.5 ? count : n - count;
  };
}

export function geometric(p: number, legacy: boolean): Plain {
  return (next) => {
    if (p < 1 / 3) return ceil(legacy ? log1p(-next()) / log(1 - p) : -exponential(next)! / log1p(-p));
    const u = next();
    let trials = 1;
    for (let mass = p, sum = p; u > sum; sum += mass *= 1 - p) trials++;
    return trials;
  };
}

/** Stadlober's HRUA, for no more good items than bad, and a sample of 11 or more but at most half of them all. */
export function hypergeometric(good: number, bad: number, sample: number, legacy: boolean): Plain {
  const total = good + bad;
  const p = good / total;
  const deviation = sqrt(
    ((total - sample) * sample * p * (legacy ? 1 - p : bad / total)) / (total - 1) + 0.5,
  );
  const centre = sample * p + 0.5;
  const bound = min(min(sample, good) + 1, floor(centre + 16 * deviation));
  const f = legacy ? (k) => logGamma(k + 1) : logFactorial;
  const cost = (k) => f(k) + f(good - k) + f(sample - k) + f(bad - sample + k);
  const costOfMode = cost(floor(((sample + 1) * (good + 1)) / (total + 2)));
  return (next) => {
    const u = next();
    const x = centre + ((1.7155277699214135 * deviation + 0.8989161620588988) * (next() - 0.5)) / u;
    if (!(x >= 0 && x < bound)) return undefined;
    const t = costOfMode - cost(floor(x));
    return u * (4 - u) - 3 <= t || (u * (u - t) < 1 && 2 * log(u) <= t) ? floor(x) : undefined;
  };
}

export function zipf(a: number, legacy: boolean): Plain {
  const b = pow(2, a - 1);
  const least = legacy ? 0 : pow(2 ** 63, -(a - 1));
  return (next) => {
    const [u, v] = [next(), next()];
    const x = floor(pow(u * least + (1 - u), -1 / (a - 1)));
    const t = pow(1 + 1 / x, a - 1);
    return x < 2 ** 63 && (v * x * (t - 1)) / (b - 1) <= t / b ? x : undefined;
  };
}

/** Best and Fisher's method for a mean of 0, without its squeeze. The cosine may differ from ours in the last bit. */
export function vonmises(kappa: number): Plain {
  const tau = 1 + sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - sqrt(2 * tau)) / (2 * kappa);
  const s = (1 + rho * rho) / (2 * rho);
  return (next) => {
    const z = cos(Math.PI * next());
    const w = (1 + s * z) / (s + z);
    const y = kappa * (s - w);
    return log(y / next()) + 1 - y >= 0 ? Math.acos(w) * (next() < 0.5 ? -1 : 1) : undefined;
  };
}

/** Lemire's method, with a division for every attempt. */
export function bounded(count: bigint): Plain {
  const whole = count > 2n ** 32n ? 2n ** 64n : 2n ** 32n;
  return (next) => {
    const draw = next();
    const product = BigInt(draw.word ?? draw) * count;
    return product % whole >= whole % count ? product / whole : undefined;
  };
}

/** NumPy's `cdf = p.cumsum(); cdf /= cdf[-1]`. */
export function cumulativeOf(p: ArrayLike<number>): Float64Array {
  let sum = 0;
  const sums = Float64Array.from(p, (share) => (sum += share));
  return sums.map((partial) => partial / sum);
}
