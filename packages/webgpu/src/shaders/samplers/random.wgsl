// Uniform in [0, 1): a multiple of 2^-24, the same on every GPU.

fn philox_random(s: philox_source) -> f32 {
  return philox_uniform(philox_word(s));
}

// Uniform in [low, high). A sum that rounds up to `high` gives `low`.
fn philox_uniform_between(word: u32, low: f32, high: f32) -> f32 {
  let x = low + (high - low) * philox_uniform(word);
  return philox_nan_unless(philox_rank(low) <= philox_rank(high), select(low, x, x < high));
}
