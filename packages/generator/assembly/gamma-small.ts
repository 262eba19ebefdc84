/**
 * Gammas of a shape between 0 and 1, by rejection from a power law joined to an exponential tail. An attempt takes a
 * uniform, and then an exponential.
 */
import { FIRSTS, FOURTHS, MIN_BATCH, SECONDS, THIRDS } from "./batch";
import { nextExponential } from "./exponential";
import { nextDouble } from "./core";
import { log, logBlock, pick, pow, powBlock } from "./maths";

export function nextSmallGamma(shape: f64): f64 {
  while (true) {
    const u = inline.always(nextDouble());
    const e = nextExponential();
    const y = u <= 1 - shape ? 0 : -log((1 - u) / shape);
    const x = pow(u <= 1 - shape ? u : 1 - shape + shape * y, 1 / shape);
    if (x <= e + y) return x;
  }
}

/** The same, `attempts` at once. Returns the end of the accepted values. */
function attempt(to: usize, attempts: i32, shape: f64): usize {
  const end = usize(attempts) << 3;
  for (let at: usize = 0; at < end; at += 8) {
    const u = inline.always(nextDouble());
    store<f64>(at, u, FIRSTS);
    store<f64>(at, inline.always(nextExponential()), SECONDS);
    store<f64>(at, (1 - u) / shape, THIRDS);
  }
  logBlock(THIRDS, FOURTHS, attempts);
  for (let at: usize = 0; at < end; at += 8) {
    const u = load<f64>(at, FIRSTS);
    const y = pick(u <= 1 - shape, 0, -load<f64>(at, FOURTHS));
    store<f64>(at, pick(u <= 1 - shape, u, 1 - shape + shape * y), FIRSTS);
    store<f64>(at, load<f64>(at, SECONDS) + y, SECONDS);
  }
  powBlock(FIRSTS, 1 / shape, THIRDS, attempts);
  for (let at: usize = 0; at < end; at += 8) {
    store<f64>(to, load<f64>(at, THIRDS));
    to += usize(load<f64>(at, THIRDS) <= load<f64>(at, SECONDS)) << 3;
  }
  return to;
}

export function fillSmallGammas(to: usize, end: usize, shape: f64): void {
  while (i32(end - to) >> 3 >= MIN_BATCH) to = attempt(to, i32(end - to) >> 3, shape);
  for (; to < end; to += 8) store<f64>(to, nextSmallGamma(shape));
}
