/** The indices that shuffling and sampling without replacement draw. JavaScript moves the items. */
import { BLOCK, close32, integerParameter, open32, OUT, outAt, windowEnd } from "./core";
import { nextUpTo } from "./integers";
import { slot32 } from "./transform";

/**
 * The indices to swap with in Fisher and Yates' shuffle, as `u32`: one from 0 to `top`, for each `top` from parameter 0
 * down to parameter 1, which is at least 1. Then the round repeats. An attempt masks one 32-bit draw, and is rejected if
 * above `top`. All rounds together may pass 2^32 indices, so `start` is a double.
 */
export function partners(n: i32, start: f64): void {
  const first = u32(integerParameter(0, 0));
  const last = u32(integerParameter(1, 0));
  let top = first - u32(u64(start) % u64(first - last + 1));
  for (let to = OUT, end = slot32(n); to < end;) {
    let at = open32();
    const stop = min(windowEnd(), at + (end - to));
    // A quarter of the attempts are rejected, so each is written and only an accepted one advances `to`.
    const mask = u32(0xffffffff) >> clz(top);
    if (top - max(last, (mask >> 1) + 1) > (stop - at) >> 2) {
      // Neither the mask nor the round can change here, which halves the time of an attempt.
      for (; at < stop; at += 4) {
        const accepted = u32((load<u32>(at) & mask) <= top);
        store<u32>(to, load<u32>(at) & mask);
        to += accepted << 2;
        top -= accepted;
      }
    }
    for (; at < stop; at += 4) {
      const index = load<u32>(at) & (u32(0xffffffff) >> clz(top));
      const accepted = u32(index <= top);
      store<u32>(to, index);
      to += accepted << 2;
      top -= accepted;
      if (top < last) top = first;
    }
    close32(at);
  }
}

/** As `integers`, an index from 0 to `top`, for a `top` that starts at parameter 0 and moves by parameter 1. */
export function movingBounds(n: i32, start: u32): void {
  const step = integerParameter(1, 0);
  let top = integerParameter(0, 0) + step * i64(start);
  for (let to = OUT, end = outAt(n); to < end; to += 8, top += step) {
    if (top > 0 && top < 0xffffffff - BLOCK) {
      const first = open32();
      let at = first;
      for (const stop = windowEnd(); at < stop && to < end && top > 0; at += 4, to += 8, top += step) {
        const product = u64(load<u32>(at)) * u64(top + 1);
        if (i64(u32(product)) <= top) break;
        store<u64>(to, product >> 32);
      }
      if (at != first) close32(at);
      if (to == end) return;
    }
    store<u64>(to, nextUpTo(top));
  }
}

/** The same as `u32`, for a shuffle. */
export function fallingBounds(n: i32, start: u32): void {
  movingBounds(n, start);
  for (let i = 0; i < n; i++) store<u32>(slot32(i), load<u32>(outAt(i)));
}
