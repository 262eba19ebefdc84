/** The logarithmic series, by Kemp's algorithm LK (1981): one uniform, and a second unless the first is at least p. */
import { FIRSTS, FOURTHS, SECONDS, THIRDS } from "./batch";
import { nextDouble, parameter, runLength, outAt } from "./core";
import { expm1Block, log1p, logBlock, toInteger } from "./maths";
import { negate } from "./transform";

/** Makes attempts, and returns the end of the accepted values. */
function attempt(to: usize, attempts: i32, p: f64, logFailure: f64): usize {
  const end = usize(attempts) << 3;
  for (let at: usize = 0; at < end; at += 8) {
    const v = inline.always(nextDouble());
    store<f64>(at, v, FIRSTS);
    // Any q that is not near 0 or 1 will do for an attempt that is already decided.
    store<f64>(at, v < p ? logFailure * inline.always(nextDouble()) : -1, SECONDS);
  }
  expm1Block(SECONDS, attempts);
  negate(SECONDS, SECONDS, attempts);
  logBlock(FIRSTS, THIRDS, attempts);
  logBlock(SECONDS, FOURTHS, attempts);
  for (let at: usize = 0; at < end; at += 8) {
    const v = load<f64>(at, FIRSTS);
    const q = load<f64>(at, SECONDS);
    const large = inline.always(toInteger(floor(1 + load<f64>(at, THIRDS) / load<f64>(at, FOURTHS))));
    const small = 1 + (i64(v < p) & i64(v < q));
    const isLarge = i64(v < p) & i64(v <= q * q);
    const k = small + ((large - small) & -isLarge);
    store<i64>(to, k);
    to += usize(k >= 1) << 3;
  }
  return to;
}

export function logseries(n: i32): void {
  for (let i = 0, run = runLength(n); i < n; i += run) {
    const p = parameter(0, i);
    const logFailure = log1p(-p);
    for (let to = outAt(i), end = outAt(i + run); to < end;)
      to = attempt(to, i32(end - to) >> 3, p, logFailure);
  }
}
