/** `x * factor + shift` in doubles with one rounding, as a fused multiply-add gives it. JavaScript has none. */

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Uint32Array(double.buffer);
const bits = /* @__PURE__ */ new BigUint64Array(double.buffer);

/** What rounding took from `sum`, which is `a + b`. */
function lostInSum(a: number, b: number, sum: number): number {
  const ofB = sum - a;
  return a - (sum - ofB) + (b - ofB);
}

/** The leading 26 bits. */
function head(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** What rounding took from `product`, which is `a * b`: Dekker (1971). */
function lostInProduct(a: number, b: number, product: number): number {
  const aHead = head(a);
  const bHead = head(b);
  return aHead * bHead - product + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
}

/** A double as a multiple of 2^-1074. */
function toUnits(x: number): bigint {
  double[0] = Math.abs(x);
  const exponent = bits[0] >> 52n;
  const units = exponent ? (bits[0] - ((exponent - 1n) << 52n)) << (exponent - 1n) : bits[0];
  return x < 0 ? -units : units;
}

/** For finite operands of any size. It takes some microseconds. */
function inIntegers(x: number, factor: number, shift: number): number {
  const exact = toUnits(x) * toUnits(factor) + (toUnits(shift) << 1074n);
  const size = exact < 0n ? -exact : exact;
  const dropped = BigInt(Math.max(size.toString(2).length - 53, 1074));
  if (dropped > 1074n + 2045n) return exact < 0n ? -Infinity : Infinity;
  // To nearest, with ties to even. A normal out of the 53 bits runs on into the exponent.
  const kept = (size + (1n << (dropped - 1n)) - 1n + ((size >> dropped) & 1n)) >> dropped;
  bits[0] = ((dropped - 1074n) << 52n) + kept;
  return exact < 0n ? -double[0] : double[0];
}

/** Whether a product of two such, and what its rounding loses, are far from overflow and underflow. */
const isModerate = (x: number): boolean => Math.abs(x) > 1e-140 && Math.abs(x) < 1e140;

/**
 * The exact result is a sum of three doubles. The two small ones are added with rounding to odd, which keeps what the
 * last rounding needs: Boldo and Melquiond, "Emulation of FMA and correctly rounded sums" (2008).
 */
export function fusedMultiplyAdd(x: number, factor: number, shift: number): number {
  const product = x * factor;
  if (x === 0 || factor === 0 || !Number.isFinite(x) || !Number.isFinite(factor)) return product + shift;
  if (!Number.isFinite(shift)) return shift;
  if (!isModerate(x) || !isModerate(factor)) return inIntegers(x, factor, shift);
  const sum = product + shift;
  const ofProduct = lostInProduct(x, factor, product);
  const ofSum = lostInSum(product, shift, sum);
  const rest = (double[0] = ofProduct + ofSum);
  const lost = lostInSum(ofProduct, ofSum, rest);
  if (lost !== 0 && (halves[0] & 1) === 0) bits[0] += lost > 0 === rest > 0 ? 1n : -1n;
  return sum + double[0];
}

/** Scales and shifts each value in place. */
export function scale64(values: Float64Array, factor: number, shift: number): void {
  for (let i = 0; i < values.length; i++) {
    values[i] = factor === 1 ? values[i] + shift : fusedMultiplyAdd(values[i], factor, shift);
  }
}
