// NumPy's float32 standard exponential. A word holds an unused bit, then the layer in 8 bits, then 23 bits of x.
// A point in a wedge or in the tail takes one more word.

const FIRST_LAYER = 256u;
const TAIL_START = 0x40f64ec9u; // 7.69711747013105

fn layer_of(word: u32) -> u32 {
  return (word >> 1u) & 0xffu;
}

fn first_try(word: u32) -> FirstTry {
  return point_in_layer(layer_of(word), word >> 9u);
}

// NumPy's expf(-x).
fn density(x: u32) -> u32 {
  return round_normal(exp_of_minus(fixed_of(x, 3), EXPF_CUBIC));
}

fn finish_attempt(at: u32) -> Attempt {
  let word = word_at(at);
  let layer = layer_of(word);
  let next = word_at(at + 1u);
  if (layer == 0u) {
    return Attempt(at + 2u, true, float_add(TAIL_START, minus_log1p_of_minus(next)));
  }
  let x = first_try(word).value;
  return Attempt(at + 2u, height_in_layer(layer, next) < density(x), x);
}
