/**
 * The Poisson distribution. Below a mean of 10, a draw multiplies doubles until their product falls to exp(−lam). From
 * there it is Hörmann's PTRS, "The Transformed Rejection Method for Generating Poisson Random Variables" (1993), whose
 * attempts take two doubles. A mean of 0 draws nothing.
 */
import { BLOCK, isBroadcast, OUT, parameter, outAt } from "../../core/assembly/block";
import { begin, commit, toNumber } from "../../core/assembly/scalar";
import {
  cursor,
  mantissa,
  mantissaMask,
  mantissaShift,
  nextDouble,
  pairsReady,
  setCursor,
  TWO_TO_MINUS_53,
} from "../../core/assembly/words";
import { AHEAD, consume, get, peek, put, WORK } from "./doubles";
import { exp, log, toInt64 } from "./maths/elementary";
import { expOfSum } from "./maths/exp";
import { logGamma } from "./maths/log-gamma";

function multiply(limit: f64): i64 {
  const first = cursor();
  const end = first + (usize(pairsReady(BLOCK)) << 3);
  const mask = mantissaMask();
  const shift = mantissaShift();
  let product = 1.0;
  // A loop with no call keeps its cursor in a register.
  for (let at = first; at < end; at += 8) {
    if ((product *= f64(mantissa(load<u64>(at), mask, shift)) * TWO_TO_MINUS_53) > limit) continue;
    setCursor(at + 8);
    return i64((at - first) >> 3);
  }
  setCursor(end);
  let count = i64((end - first) >> 3);
  while ((product *= nextDouble()) > limit) count++;
  return count;
}

/** Writes `n` results. Where a draw ends is a coin's toss, so each factor gets the same steps, with no branch. */
function multiplyInBulk(n: i32, lam: f64): void {
  const limit = exp(-lam);
  const end = outAt(n);
  for (let to = OUT; to < end;) {
    const ready = peek((n - i32((to - OUT) >> 3)) * (i32(lam) + 2));
    // The index of the current draw's first factor.
    let first = 0;
    let i = 0;
    if (ASC_FEATURE_SIMD) {
      const limits = f64x2.splat(limit);
      let product = f64x2.splat(1);
      let ended = f64x2.splat(0);
      for (; i < ready && to < end; i++) {
        const u = v128.load64_splat(usize(i) << 3, AHEAD);
        // After the end of a draw the product starts again at u, which is the greater of the two.
        product = f64x2.pmax(f64x2.mul(product, u), v128.and(ended, u));
        ended = f64x2.le(product, limits);
        const mask = i32x4.extract_lane(ended, 0);
        store<i64>(to, i64(i - first));
        to += mask & 8;
        first += (i + 1 - first) & mask;
      }
    } else {
      for (let product = 1.0; i < ready && to < end; i++) {
        if ((product *= get(AHEAD, i)) > limit) continue;
        store<i64>(to, i64(i - first));
        to += 8;
        first = i + 1;
        product = 1;
      }
    }
    consume(first);
    if (to < end) {
      store<i64>(to, multiply(limit));
      to += 8;
    }
  }
}

/** More than `roughLog` is ever off by. */
const ROUGHNESS: f64 = 0.031;

/** Read as an integer, a normal double is its logarithm to base 2, short by 0 to 0.0861. */
function roughLog(x: f64): f64 {
  return f64(i32(reinterpret<u64>(x) >> 32) - 0x3ff00000) * 6.610366635894254e-7 + 0.0299;
}

/** Names are the paper's. */
function transformedRejection(lam: f64): i64 {
  const b = 0.931 + 2.53 * sqrt(lam);
  const a = -0.059 + 0.02483 * b;
  const vr = 0.9277 - 3.6224 / (b - 2);
  while (true) {
    const u = inline.always(nextDouble()) - 0.5;
    const v = inline.always(nextDouble());
    const us = 0.5 - abs(u);
    const k = floor(((2 * a) / us + b) * u + lam + 0.43);
    if (i32(us >= 0.07) & i32(v <= vr)) return toInt64(k);
    if (!(k >= 0 && k < 9223372036854775808.0) || (us < 0.013 && v > us)) continue;
    const logMass = -lam + k * logOfMean(lam) - logGamma(k + 1);
    // A rough logarithm settles all but near ties.
    const inverseAlpha = 1.1239 + 1.1328 / (b - 3.4);
    const square = us * us;
    const excess = roughLog((v * inverseAlpha * square) / (a + b * square)) - logMass;
    if (
      abs(excess) > ROUGHNESS && v > 0
        ? excess < 0
        : log(v) + log(inverseAlpha) - log(a / square + b) <= logMass
    )
      return i64(k);
  }
}

let latestMean: f64 = 1;
let latestLog: f64 = 0;

function logOfMean(lam: f64): f64 {
  if (lam != latestMean) {
    latestLog = log(lam);
    latestMean = lam;
  }
  return latestLog;
}

/** A count beyond 64 bits comes out as -2^63. */
export function nextPoisson(lam: f64): i64 {
  if (lam >= 10) return transformedRejection(lam);
  return lam == 0 ? 0 : multiply(exp(-lam));
}

/** exp(-mean), for the latest mean of a single draw. */
let meanOfLimit: f64 = 0;
let latestLimit: f64 = 1;

function singlePoisson(lam: f64): f64 {
  if (lam >= 10 || lam == 0) return toNumber(nextPoisson(lam));
  if (lam != meanOfLimit) {
    latestLimit = exp(-lam);
    meanOfLimit = lam;
  }
  return f64(inline.always(multiply(latestLimit)));
}

export function poissonOne(slot: usize, lam: f64): f64 {
  begin(slot);
  return commit(slot, singlePoisson(lam));
}

/** A product would wait for its limit, so the limits are listed and computed first. */
function withOwnMeans(n: i32): void {
  let listed = 0;
  for (let i = 0; i < n; i++) {
    put(WORK, listed, -parameter(0, i));
    listed += i32(parameter(0, i) < 10);
  }
  for (let k = 0; k < listed; k++) put(WORK, k, inline.always(expOfSum(get(WORK, k), 0)));
  for (let i = 0, k = 0; i < n; i++) {
    const lam = parameter(0, i);
    store<i64>(outAt(i), lam >= 10 ? transformedRejection(lam) : lam == 0 ? 0 : multiply(get(WORK, k)));
    k += i32(lam < 10);
  }
}

export function poisson(n: i32): void {
  const lam = parameter(0, 0);
  if (isBroadcast()) withOwnMeans(n);
  else if (n > 4 && lam > 0 && lam < 10) multiplyInBulk(n, lam);
  else for (let i = 0; i < n; i++) store<i64>(outAt(i), nextPoisson(parameter(0, i)));
}
