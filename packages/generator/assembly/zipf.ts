/**
 * The zeta distribution, cut off at 2^63, by Devroye's rejection (1986, p. 551): an attempt takes two uniforms. From
 * a = 1025 it is 1, and draws nothing.
 */
import { nextDouble, overflow, parameter, runLength, outAt } from "./core";
import { pow, toInteger } from "./maths";
import { CACHE_BYTES, readCache, writeCache } from "./cache";

const LIMIT: f64 = 9223372036854775808.0;
const STEP_CACHE: usize = memory.data(CACHE_BYTES, 32);

/** `power` is a - 1, `b` is 2^power, and `least` is the uniform that gives the limit. */
function nextZipf(power: f64, b: f64, least: f64): i64 {
  while (true) {
    const u = inline.always(nextDouble());
    const v = inline.always(nextDouble());
    const x = floor(pow(u * least + (1 - u), -1 / power));
    if (x > LIMIT || x < 1) continue;
    const k = toInteger(x);
    let step = inline.always(readCache(STEP_CACHE, k, reinterpret<u64>(power)));
    if (step != step) step = writeCache(STEP_CACHE, k, reinterpret<u64>(power), pow(1 + 1 / x, power));
    if ((v * x * (step - 1)) / (b - 1) <= step / b) return k;
  }
}

export function zipf(n: i32): void {
  for (let i = 0; i < n;) {
    const a = parameter(0, i);
    const b = pow(2, a - 1);
    const least = pow(LIMIT, -(a - 1));
    for (const end = i + runLength(n); i < end; i++) {
      const k = a >= 1025 ? 1 : nextZipf(a - 1, b, least);
      if (k < 0) overflow(i);
      store<i64>(outAt(i), k);
    }
  }
}
