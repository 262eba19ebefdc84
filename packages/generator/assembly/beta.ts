/**
 * The beta distribution.
 *
 * - With a or b above 1, the share of the first of two gammas.
 * - Otherwise Jöhnk (1964): an attempt takes two uniforms.
 * - With both below 3e-103, a double can only be 0 or 1, and one uniform decides.
 */
import { FIRSTS, FOURTHS, SECONDS, THIRDS } from "./batch";
import { begin, commit, nextDouble, parameter, runLength, outAt } from "./core";
import { exp, log, log1p, powBlock } from "./maths";
import { drawTerms, setShape, term } from "./terms";
import { fillUniformPairs } from "./uniform";
import { nextGamma } from "./gamma";

/** x / (x + y) where a power underflowed. */
function shareInLogarithms(u: f64, v: f64, a: f64, b: f64): f64 {
  const excess = log(u) / a - log(v) / b;
  return excess > 0 ? exp(-log1p(exp(-excess))) : exp(excess - log1p(exp(excess)));
}

/** Makes Jöhnk's attempts, and returns the end of the accepted values. */
function attempt(to: usize, attempts: i32, a: f64, b: f64): usize {
  fillUniformPairs(FIRSTS, SECONDS, attempts);
  powBlock(FIRSTS, 1 / a, THIRDS, attempts);
  powBlock(SECONDS, 1 / b, FOURTHS, attempts);
  for (let at: usize = 0; at < usize(attempts) << 3; at += 8) {
    const u = load<f64>(at, FIRSTS);
    const v = load<f64>(at, SECONDS);
    const x = load<f64>(at, THIRDS);
    const y = load<f64>(at, FOURTHS);
    store<f64>(to, x > 0 && y > 0 ? x / (x + y) : shareInLogarithms(u, v, a, b));
    to += (usize(x + y <= 1) & usize(u + v > 0)) << 3;
  }
  return to;
}

function fillByJohnk(to: usize, end: usize, a: f64, b: f64): void {
  if (a < 3e-103 && b < 3e-103) for (; to < end; to += 8) store<f64>(to, f64((a + b) * nextDouble() < a));
  while (to < end) to = attempt(to, i32(end - to) >> 3, a, b);
}

function isJohnk(i: i32): bool {
  return parameter(0, i) <= 1 && parameter(1, i) <= 1;
}

function singleBeta(a: f64, b: f64): f64 {
  if (a <= 1 && b <= 1) {
    fillByJohnk(outAt(0), outAt(1), a, b);
    return load<f64>(outAt(0));
  }
  const first = nextGamma(a);
  return first / (first + nextGamma(b));
}

export function betaOne(slot: usize, a: f64, b: f64): f64 {
  begin(slot);
  return commit(slot, singleBeta(a, b));
}

export function beta(n: i32): void {
  for (let i = 0; i < n;) {
    const first = i;
    for (; i < n && !inline.always(isJohnk(i)); i++) {
      setShape(2 * i, parameter(0, i));
      setShape(2 * i + 1, parameter(1, i));
    }
    drawTerms(2 * first, 2 * i);
    for (let k = first; k < i; k++) store<f64>(outAt(k), term(2 * k) / (term(2 * k) + term(2 * k + 1)));
    if (i == n) return;
    fillByJohnk(outAt(i), outAt(i + runLength(n)), parameter(0, i), parameter(1, i));
    i += runLength(n);
  }
}
