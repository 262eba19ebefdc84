/**
 * The beta distribution. With both shapes at most 1 it is Jöhnk's method (1964), whose attempts take two doubles.
 * Otherwise it is made of two gammas.
 */
import { isBroadcast, OUT, parameter, SCRATCH } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { AHEAD, consume, get, peek, put, WORK } from "./doubles";
import { gammaPairs, nextGamma } from "./gamma";
import { exp, log, pow } from "./maths/elementary";
import { powers } from "./maths/powers";

/** For an attempt in which both powers underflowed. */
function byLogarithms(u: f64, v: f64, a: f64, b: f64): f64 {
  const logX = log(u) / a;
  const logY = log(v) / b;
  const greater = logX > logY ? logX : logY;
  return exp(logX - greater - log(exp(logX - greater) + exp(logY - greater)));
}

function nextJohnk(a: f64, b: f64): f64 {
  while (true) {
    const u = inline.always(nextDouble());
    const v = inline.always(nextDouble());
    const x = pow(u, 1 / a);
    const sum = x + pow(v, 1 / b);
    if (sum <= 1) return sum > 0 ? x / sum : byLogarithms(u, v, a, b);
  }
}

/** The same for `n` results, in passes with no branch on an attempt's success. */
function johnks(n: i32, a: f64, b: f64): void {
  for (let done = 0; done < n;) {
    const attempts = peek(2 * (n - done)) >> 1;
    for (let i = 0; i < attempts; i++) {
      put(WORK, i, get(AHEAD, 2 * i));
      put(SCRATCH, i, get(AHEAD, 2 * i + 1));
    }
    powers(WORK, attempts, 1 / a);
    powers(SCRATCH, attempts, 1 / b);
    for (let i = 0; i < attempts; i++) {
      const sum = get(WORK, i) + get(SCRATCH, i);
      put(
        OUT,
        done,
        sum > 0 ? get(WORK, i) / sum : byLogarithms(get(AHEAD, 2 * i), get(AHEAD, 2 * i + 1), a, b),
      );
      done += i32(sum <= 1);
    }
    consume(2 * attempts);
    if (attempts == 0) put(OUT, done++, nextJohnk(a, b));
  }
}

function isJohnk(i: i32): bool {
  return parameter(0, i) <= 1 && parameter(1, i) <= 1;
}

function nextBeta(a: f64, b: f64): f64 {
  if (a <= 1 && b <= 1) return nextJohnk(a, b);
  const first = nextGamma(a);
  return first / (first + nextGamma(b));
}

export function betaOne(slot: usize, a: f64, b: f64): f64 {
  begin(slot);
  return commit(slot, nextBeta(a, b));
}

export function beta(n: i32): void {
  let anyJohnk = false;
  for (let i = 0, count = isBroadcast() ? n : 1; i < count && !anyJohnk; i++) anyJohnk = isJohnk(i);
  if (!anyJohnk) {
    gammaPairs(WORK, n, 1);
    for (let i = 0; i < n; i++) put(OUT, i, get(WORK, 2 * i) / (get(WORK, 2 * i) + get(WORK, 2 * i + 1)));
    return;
  }
  if (n > 1 && !isBroadcast()) {
    johnks(n, parameter(0, 0), parameter(1, 0));
    return;
  }
  for (let i = 0; i < n; i++) put(OUT, i, nextBeta(parameter(0, i), parameter(1, i)));
}
