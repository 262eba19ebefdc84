/**
 * BTPE: Kachitvichyanukul and Schmeiser, "Binomial Random Variate Generation" (1988), for p ≤ 1/2. An attempt takes two
 * doubles, and falls in a triangle, two parallelograms or two exponential tails. Names are the paper's.
 */
import { nextDouble } from "../../core/assembly/words";
import { get, put } from "./doubles";
import { log, toInt64 } from "./maths/elementary";
import { claim, MEMO_ENTRIES, placeOf, vacate } from "./memo";

/** An entry of the memo. */
@unmanaged
class Hat {
  /** The key, which `claim` writes. */
  keyN: i64;
  keyP: f64;
  mode: i64;
  xm: f64;
  xl: f64;
  xr: f64;
  c: f64;
  lambdaL: f64;
  lambdaR: f64;
  p1: f64;
  p2: f64;
  p3: f64;
  p4: f64;
  /** A bit for each of the ratios that follow, set once it is computed. */
  known: u64;
}

/** Up to this far from the mode, a candidate is always tested by its exact ratio. */
const NEAR = 20;
const ENTRY_BYTES = offsetof<Hat>() + 8 * (2 * NEAR + 1);
const MEMO: usize = memory.data(MEMO_ENTRIES * ENTRY_BYTES, 8);

function prepare(hat: Hat, n: i64, p: f64): void {
  const q = 1 - p;
  const fm = f64(n) * p + p;
  hat.known = 0;
  hat.mode = toInt64(floor(fm));
  hat.p1 = floor(2.195 * sqrt(f64(n) * p * q) - 4.6 * q) + 0.5;
  hat.xm = f64(hat.mode) + 0.5;
  hat.xl = hat.xm - hat.p1;
  hat.xr = hat.xm + hat.p1;
  hat.c = 0.134 + 20.5 / (15.3 + f64(hat.mode));
  const left = (fm - hat.xl) / (fm - hat.xl * p);
  const right = (hat.xr - fm) / (hat.xr * q);
  hat.lambdaL = left * (1 + left / 2);
  hat.lambdaR = right * (1 + right / 2);
  hat.p2 = hat.p1 * (1 + 2 * hat.c);
  hat.p3 = hat.p2 + hat.c / hat.lambdaL;
  hat.p4 = hat.p3 + hat.c / hat.lambdaR;
}

/** f(y) / f(mode), factor by factor. */
function ratioToMode(n: i64, p: f64, mode: i64, y: i64): f64 {
  const s = p / (1 - p);
  const a = s * f64(n + 1);
  let ratio = 1.0;
  for (let i = mode + 1; i <= y; i++) ratio *= a / f64(i) - s;
  for (let i = y + 1; i <= mode; i++) ratio /= a / f64(i) - s;
  return ratio;
}

function nearRatio(hat: Hat, n: i64, p: f64, y: i64): f64 {
  const ratios = changetype<usize>(hat) + offsetof<Hat>();
  const index = i32(y - hat.mode) + NEAR;
  if (!((hat.known >> u64(index)) & 1)) {
    put(ratios, index, ratioToMode(n, p, hat.mode, y));
    hat.known |= u64(1) << u64(index);
  }
  return get(ratios, index);
}

/** The tail of Stirling's series. 13680 should be 13860: the slip is part of the frozen stream. */
function stirling(x: f64): f64 {
  const square = x * x;
  return (13680 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

function accepts(hat: Hat, n: i64, p: f64, y: i64, v: f64): bool {
  const mode = hat.mode;
  const q = 1 - p;
  const variance = f64(n) * p * q;
  const distance = abs(y - mode);
  const k = f64(distance);
  if (distance <= NEAR) return !(v > inline.always(nearRatio(hat, n, p, y)));
  if (!(k < variance / 2 - 1)) return !(v > ratioToMode(n, p, mode, y));

  const rho = (k / variance) * ((k * (k / 3 + 0.625) + 0.16666666666666666) / variance + 0.5);
  // Squared as an integer, which wraps as NumPy's does.
  const t = f64(-distance * distance) / (2 * variance);
  const logV = log(v);
  if (logV < t - rho) return true;
  if (logV > t + rho) return false;

  const x1 = f64(y) + 1;
  const f1 = f64(mode) + 1;
  const z = f64(n) + 1 - f64(mode);
  const w = f64(n) - f64(y) + 1;
  const logRatio =
    hat.xm * log(f1 / x1) + (f64(n - mode) + 0.5) * log(z / w) + f64(y - mode) * log((w * p) / (x1 * q));
  // The last two terms should be subtracted. They too are frozen.
  return !(logV > logRatio + stirling(f1) + stirling(z) + stirling(x1) + stirling(w));
}

export function btpe(n: i64, p: f64): i64 {
  const entry = MEMO + placeOf(n, p, MEMO_ENTRIES) * ENTRY_BYTES;
  const hat = changetype<Hat>(entry);
  if (vacate(entry, n, p)) {
    prepare(hat, n, p);
    claim(entry, n, p);
  }
  while (true) {
    const u = inline.always(nextDouble()) * hat.p4;
    let v = inline.always(nextDouble());
    if (u <= hat.p1) return toInt64(floor(hat.xm - hat.p1 * v + u));
    let y: i64;
    if (u <= hat.p2) {
      const x = hat.xl + (u - hat.p1) / hat.c;
      v = v * hat.c + 1 - abs(f64(hat.mode) - x + 0.5) / hat.p1;
      if (v > 1) continue;
      y = toInt64(floor(x));
    } else if (u <= hat.p3) {
      y = toInt64(floor(hat.xl + log(v) / hat.lambdaL));
      if (y < 0 || v == 0) continue;
      v = v * (u - hat.p2) * hat.lambdaL;
    } else {
      y = toInt64(floor(hat.xr - log(v) / hat.lambdaR));
      if (y > n || v == 0) continue;
      v = v * (u - hat.p3) * hat.lambdaR;
    }
    if (accepts(hat, n, p, y, v)) return y;
  }
}
