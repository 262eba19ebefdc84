/**
 * The normal distribution, by the polar method: Marsaglia and Bray, "A Convenient Method for Generating Normal
 * Variables" (1964). An attempt takes two doubles for a point in the square. A point inside the unit circle gives two
 * normals: the second coordinate's is used first, and the other is cached, across calls too.
 */
import { BLOCK, OUT } from "../../core/assembly/block";
import { Address } from "../../core/assembly/memory-map";
import { begin, commit } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { AHEAD, consume, get, peek, put } from "./doubles";
import { logInPlace } from "./maths/elementary";
import { logs } from "./maths/logs";
import { locateAndScale } from "./transform";

/** JavaScript copies a `RandomState`'s cached normal here before a call, and back after it. */
const CACHED_NORMAL: usize = usize(Address.CachedNormal);

/** The squared distance of each point from the origin, and its logarithm. */
const SQUARES: usize = memory.data(8 * BLOCK + 16, 16);
const LOGS: usize = memory.data(8 * BLOCK + 16, 16);

export function hasCachedNormal(): bool {
  return get(CACHED_NORMAL, 0) != 0;
}

export function cacheNormal(value: f64): void {
  put(CACHED_NORMAL, 0, 1);
  put(CACHED_NORMAL, 1, value);
}

export function clearCache(): void {
  put(CACHED_NORMAL, 0, 0);
  put(CACHED_NORMAL, 1, 0);
}

/** Whether 0 < `square` < 1, in one comparison. */
function isInside(square: f64): bool {
  return reinterpret<u64>(square) - 1 < 0x3fefffffffffffff;
}

/** What a point's coordinates are multiplied by. */
function polarFactor(square: f64): f64 {
  return sqrt((-2 * inline.always(logInPlace(square))) / square);
}

export function nextNormal(): f64 {
  if (hasCachedNormal()) {
    const cached = get(CACHED_NORMAL, 1);
    clearCache();
    return cached;
  }
  while (true) {
    const x = 2 * inline.always(nextDouble()) - 1;
    const y = 2 * inline.always(nextDouble()) - 1;
    const square = x * x + y * y;
    if (!isInside(square)) continue;
    const factor = inline.always(polarFactor(square));
    cacheNormal(factor * x);
    return factor * y;
  }
}

/** Writes the point of two uniform draws as pair `i` of `to`. Returns 1 if it is accepted, and else 0. */
export function placePoint(to: usize, i: i32, u: f64, v: f64): i32 {
  const x = u + u - 1;
  const y = v + v - 1;
  const square = x * x + y * y;
  store<f64>(to + (usize(i) << 4), y);
  store<f64>(to + (usize(i) << 4), x, 8);
  put(SQUARES, i, square);
  return i32(isInside(square));
}

/** Turns accepted points into pairs of normals. It may overwrite one more pair. */
export function pointsToNormals(to: usize, points: i32): void {
  logs(SQUARES, LOGS, points);
  const end = usize(points) << 3;
  if (ASC_FEATURE_SIMD) {
    const minusTwo = v128.load64_splat(memory.data<f64>([-2]));
    for (let at: usize = 0; at < end; at += 16, to += 32) {
      const factors = f64x2.sqrt(f64x2.div(f64x2.mul(minusTwo, v128.load(at, LOGS)), v128.load(at, SQUARES)));
      v128.store(to, f64x2.mul(v128.shuffle<u64>(factors, factors, 0, 0), v128.load(to, 0, 8)), 0, 8);
      v128.store(to, f64x2.mul(v128.shuffle<u64>(factors, factors, 1, 1), v128.load(to, 16, 8)), 16, 8);
    }
  } else {
    for (let at: usize = 0; at < end; at += 8, to += 16) {
      const factor = sqrt((-2 * load<f64>(at, LOGS)) / load<f64>(at, SQUARES));
      store<f64>(to, factor * load<f64>(to));
      store<f64>(to, factor * load<f64>(to, 8), 8);
    }
  }
}

/** Draws at most `2 * BLOCK` values. */
export function normals(to: usize, n: i32): void {
  if (hasCachedNormal()) {
    store<f64>(to, nextNormal());
    to += 8;
    n--;
  }
  const points = n >> 1;
  if (points > 0) {
    for (let done = 0; done < points;) {
      // No more attempts than points are missing, so all of them are consumed.
      const attempts = peek(2 * (points - done)) >> 1;
      for (let i = 0; i < attempts; i++) {
        done += inline.always(placePoint(to, done, get(AHEAD, 2 * i), get(AHEAD + 8, 2 * i)));
      }
      consume(2 * attempts);
      if (attempts == 0) done += placePoint(to, done, nextDouble(), nextDouble());
    }
    pointsToNormals(to, points);
    clearCache();
  }
  if (n & 1) put(to, n - 1, nextNormal());
}

export function standardNormalOne(slot: usize): f64 {
  begin(slot);
  return commit(slot, nextNormal());
}

export function standardNormal(n: i32): void {
  normals(OUT, n);
}

export function normalOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  return commit(slot, loc + scale * nextNormal());
}

export function normal(n: i32): void {
  normals(OUT, n);
  locateAndScale(n);
}
