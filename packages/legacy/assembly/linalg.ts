/**
 * The cubic loops of `src/linalg/`, on vectors of doubles. Lengths and steps are in bytes. A SIMD lane is a row or a
 * column of its own, and every sum runs from its first term to its last, so both builds give the same bits.
 */

/** y += factor·x. It may do so for one more double, which is padding. */
export function addMultiple(y: usize, factor: f64, x: usize, length: usize): void {
  const end = y + length;
  if (ASC_FEATURE_SIMD) {
    const factors = f64x2.splat(factor);
    for (; y < end; y += 16, x += 16) v128.store(y, addProduct(v128.load(y), factors, v128.load(x)));
  } else {
    for (; y < end; y += 8, x += 8) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
  }
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Writes the products of v with four vectors, `step` apart. One sum alone would wait for each of its additions. */
export function fourDots(to: usize, x: usize, step: usize, v: usize, length: usize): void {
  let a: f64 = 0;
  let b: f64 = 0;
  let c: f64 = 0;
  let d: f64 = 0;
  for (const end = x + length; x < end; x += 8, v += 8) {
    const weight = load<f64>(v);
    a += weight * load<f64>(x);
    b += weight * load<f64>(x + step);
    c += weight * load<f64>(x + 2 * step);
    d += weight * load<f64>(x + 3 * step);
  }
  store<f64>(to, a);
  store<f64>(to, b, 8);
  store<f64>(to, c, 16);
  store<f64>(to, d, 24);
}

/**
 * Applies a list of rotations to their vectors, from byte `start` to the cache line of `end`. An entry is four doubles: the addresses
 * of x and y, then c and s. (x, y) becomes (c·x + s·y, c·y − s·x).
 */
export function rotate(list: usize, listEnd: usize, start: usize, end: usize): void {
  for (; list < listEnd; list += 32) {
    let x = usize(load<f64>(list)) + start;
    let y = usize(load<f64>(list, 8)) + start;
    const stop = x + end - start;
    if (ASC_FEATURE_SIMD) {
      const c = v128.load64_splat(list, 16);
      const s = v128.load64_splat(list, 24);
      for (; x < stop; x += 64, y += 64) {
        const x0 = v128.load(x);
        const y0 = v128.load(y);
        const x1 = v128.load(x, 16);
        const y1 = v128.load(y, 16);
        const x2 = v128.load(x, 32);
        const y2 = v128.load(y, 32);
        const x3 = v128.load(x, 48);
        const y3 = v128.load(y, 48);
        v128.store(x, addProduct(f64x2.mul(c, x0), s, y0));
        v128.store(x, addProduct(f64x2.mul(c, x1), s, y1), 16);
        v128.store(x, addProduct(f64x2.mul(c, x2), s, y2), 32);
        v128.store(x, addProduct(f64x2.mul(c, x3), s, y3), 48);
        v128.store(y, f64x2.sub(f64x2.mul(c, y0), f64x2.mul(s, x0)));
        v128.store(y, f64x2.sub(f64x2.mul(c, y1), f64x2.mul(s, x1)), 16);
        v128.store(y, f64x2.sub(f64x2.mul(c, y2), f64x2.mul(s, x2)), 32);
        v128.store(y, f64x2.sub(f64x2.mul(c, y3), f64x2.mul(s, x3)), 48);
      }
    } else {
      const c = load<f64>(list, 16);
      const s = load<f64>(list, 24);
      for (; x < stop; x += 8, y += 8) {
        const first = load<f64>(x);
        const second = load<f64>(y);
        store<f64>(x, c * first + s * second);
        store<f64>(y, c * second - s * first);
      }
    }
  }
}

/**
 * Writes four columns of A·B, with the four doubles at `shift` added to each row. It may round `rows` up to a multiple of
 * four. The result's rows are `toStep` apart, and B's `depth` rows `step`. A's entries are `down` apart in a column, and
 * `across` in a row.
 */
export function fourColumns(
  to: usize,
  toStep: usize,
  shift: usize,
  a: usize,
  down: usize,
  across: usize,
  b: usize,
  step: usize,
  rows: i32,
  depth: usize,
): void {
  const end = b + depth * step;
  if (ASC_FEATURE_SIMD) {
    for (; rows > 0; rows -= 4, a += 4 * down) {
      // Sixteen sums stay in registers, and share each load.
      let left0 = f64x2.splat(0);
      let right0 = left0;
      let left1 = left0;
      let right1 = left0;
      let left2 = left0;
      let right2 = left0;
      let left3 = left0;
      let right3 = left0;
      for (let x = a, y = b; y < end; x += across, y += step) {
        const left = v128.load(y);
        const right = v128.load(y, 16);
        let weight = v128.load64_splat(x);
        left0 = addProduct(left0, weight, left);
        right0 = addProduct(right0, weight, right);
        weight = v128.load64_splat(x + down);
        left1 = addProduct(left1, weight, left);
        right1 = addProduct(right1, weight, right);
        weight = v128.load64_splat(x + 2 * down);
        left2 = addProduct(left2, weight, left);
        right2 = addProduct(right2, weight, right);
        weight = v128.load64_splat(x + 3 * down);
        left3 = addProduct(left3, weight, left);
        right3 = addProduct(right3, weight, right);
      }
      to = putRow(to, shift, left0, right0) + toStep;
      to = putRow(to, shift, left1, right1) + toStep;
      to = putRow(to, shift, left2, right2) + toStep;
      to = putRow(to, shift, left3, right3) + toStep;
    }
  } else {
    for (; rows > 0; rows--, a += down, to += toStep) {
      let first: f64 = 0;
      let second: f64 = 0;
      let third: f64 = 0;
      let fourth: f64 = 0;
      for (let x = a, y = b; y < end; x += across, y += step) {
        const weight = load<f64>(x);
        first += weight * load<f64>(y);
        second += weight * load<f64>(y, 8);
        third += weight * load<f64>(y, 16);
        fourth += weight * load<f64>(y, 24);
      }
      store<f64>(to, load<f64>(shift) + first);
      store<f64>(to, load<f64>(shift, 8) + second, 8);
      store<f64>(to, load<f64>(shift, 16) + third, 16);
      store<f64>(to, load<f64>(shift, 24) + fourth, 24);
    }
  }
}

function putRow(to: usize, shift: usize, left: v128, right: v128): usize {
  v128.store(to, f64x2.add(v128.load(shift), left));
  v128.store(to, f64x2.add(v128.load(shift, 16), right), 16);
  return to;
}
