/**
 * The Poisson distribution.
 *
 * - Below mean 10, Knuth's product: the count k takes k + 1 uniforms. Mean 0 draws nothing.
 * - From 10, `ptrs.ts`.
 */
import { FIRSTS, SECONDS, THIRDS } from "./batch";
import {
  begin,
  BLOCK,
  commit,
  cursor,
  mantissa,
  mantissaMask,
  mantissaShift,
  nextDouble,
  pairsReady,
  parameter,
  runLength,
  setCursor,
  outAt,
  toNumber,
  TWO_TO_MINUS_53,
  windowEnd,
} from "./core";
import { exp, expBlock, logBlock } from "./maths";
import { fillPtrs, nextPtrs, SMALL_MEAN } from "./ptrs";
import { convertPairs } from "./uniform";

function byProduct(limit: f64): i64 {
  const mask = mantissaMask();
  const shift = mantissaShift();
  let count: i64 = 0;
  let product: f64 = 1;
  // Within the window the loop holds no call, and so keeps its cursor in a register.
  let at = cursor();
  for (const last = windowEnd() - 8; at <= last; at += 8, count++) {
    product *= f64(mantissa(load<u64>(at), mask, shift)) * TWO_TO_MINUS_53;
    if (product > limit) continue;
    setCursor(at + 8);
    return count;
  }
  setCursor(at);
  while ((product *= nextDouble()) > limit) count++;
  return count;
}

/**
 * `byProduct` over the window with no branch at the end of a count, which could not be predicted: every uniform writes
 * the count so far, and a mask starts the next. Returns the end of the finished counts.
 */
function byProductsReady(to: usize, end: usize, limit: f64): usize {
  // A count takes 11 uniforms at most on average.
  const stop = FIRSTS + (usize(pairsReady(min(BLOCK, 2 * i32(end - to)))) << 3);
  convertPairs(cursor(), FIRSTS, stop);
  const limits = f64x2.splat(limit);
  let product = f64x2.splat(0);
  let continues = product;
  let count: i64 = 0;
  let at = FIRSTS;
  for (; at < stop; at += 8) {
    if (to == end) break;
    const u = v128.load64_splat(at);
    // No product exceeds u, so this starts again from u once a count has ended.
    product = f64x2.pmax(f64x2.mul(product, u), v128.andnot(u, continues));
    continues = f64x2.gt(product, limits);
    const mask = i64x2.extract_lane(continues, 0);
    store<i64>(to, count);
    to += 8 & ~usize(mask);
    count = (count + 1) & mask;
  }
  setCursor(cursor() + (at - FIRSTS) - (usize(count) << 3));
  return to;
}

export function nextPoisson(lam: f64): i64 {
  return lam >= 10 ? nextPtrs(lam, NaN) : lam == 0 ? 0 : byProduct(exp(-lam));
}

/** exp(-mean), for the latest mean of a single draw. */
let latestMean: f64 = 0;
let latestLimit: f64 = 1;

function singlePoisson(lam: f64): f64 {
  if (lam >= 10 || lam == 0) return toNumber(nextPoisson(lam));
  if (lam != latestMean) {
    latestLimit = exp(-lam);
    latestMean = lam;
  }
  return f64(inline.always(byProduct(latestLimit)));
}

export function poissonOne(slot: usize, lam: f64): f64 {
  begin(slot);
  return commit(slot, singlePoisson(lam));
}

/** One mean for each value. The exponentials and logarithms of the small means are computed first, in bulk. */
function fillWithVariedMeans(n: i32): void {
  let limit = FIRSTS;
  let logarithm = THIRDS;
  for (let i = 0; i < n; i++) {
    const lam = parameter(0, i);
    store<f64>(limit, -lam);
    store<f64>(logarithm, lam);
    limit += usize(lam < 10) << 3;
    logarithm += (usize(lam >= 10) & usize(lam <= SMALL_MEAN)) << 3;
  }
  expBlock(FIRSTS, i32(limit - FIRSTS) >> 3);
  logBlock(THIRDS, SECONDS, i32(logarithm - THIRDS) >> 3);
  limit = FIRSTS - 8;
  logarithm = SECONDS - 8;
  for (let i = 0; i < n; i++) {
    const lam = parameter(0, i);
    if (lam < 10) {
      limit += 8;
      store<i64>(outAt(i), lam == 0 ? 0 : byProduct(load<f64>(limit)));
    } else {
      store<i64>(outAt(i), nextPtrs(lam, lam <= SMALL_MEAN ? load<f64>((logarithm += 8)) : NaN));
    }
  }
}

export function poisson(n: i32): void {
  const lam = parameter(0, 0);
  if (runLength(n) == 1 || lam == 0) return fillWithVariedMeans(n);
  if (lam >= 10) return fillPtrs(outAt(0), outAt(n), lam);
  const limit = exp(-lam);
  for (let to = outAt(0), end = outAt(n); to < end; to += 8) {
    if (ASC_FEATURE_SIMD) to = byProductsReady(to, end, limit);
    if (to < end) store<i64>(to, byProduct(limit));
  }
}
