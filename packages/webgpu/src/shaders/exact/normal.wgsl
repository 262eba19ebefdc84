// NumPy's float32 standard normal. A word holds the layer in its low 8 bits, then the sign, then 23 bits of x.
// A point in a wedge takes one more word. The tail takes pairs of words until one is accepted (Marsaglia, 1964).

const FIRST_LAYER = 0u;
const TAIL_START = 0x4069dda4u; // 3.6541528853610088
const TAIL_SCALE = 0x3e8c1d53u; // 0.27366123732975827

fn first_try(word: u32) -> FirstTry {
  let point = point_in_layer(word & 0xffu, word >> 9u);
  return FirstTry(point.value | select(0u, SIGN, (word & 0x100u) != 0u), point.sure);
}

// NumPy compares a float32 with the double exp(-x^2 / 2), which is to compare it with that double rounded up.
fn density(x: u32) -> u32 {
  let root = fixed_of(x, 2);
  // The bits of x^2 in Q4.60 are those of its half in Q3.61.
  let exact = exp_of_minus(fixed_mul(root, root), TAYLOR);
  return min(round_normal(Unpacked(exact.significand | 0xffu, exact.exponent)), ONE);
}

fn finish_attempt(at: u32) -> Attempt {
  let word = word_at(at);
  let layer = word & 0xffu;
  if (layer != 0u) {
    let x = first_try(word).value;
    return Attempt(at + 2u, height_in_layer(layer, word_at(at + 1u)) < density(x & ~SIGN), x);
  }
  var end = at + 1u;
  var x = 0u;
  loop {
    x = float_mul_ordinary(TAIL_SCALE, minus_log1p_of_minus(word_at(end)));
    let y = minus_log1p_of_minus(word_at(end + 1u));
    end += 2u;
    if (float_add(y, y) > float_mul_ordinary(x, x) || end > batch.end) {
      break;
    }
  }
  // The tail takes its sign from a bit of x, not from the sign bit.
  return Attempt(end, true, float_add(TAIL_START, x) | select(0u, SIGN, (word & 0x20000u) != 0u));
}
