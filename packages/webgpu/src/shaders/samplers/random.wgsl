// Uniform in [0, 1): a multiple of 2^-24, the same on every GPU.

fn philox_random(s: philox_source) -> f32 {
  return philox_uniform(philox_word(s));
}

// Uniform in [low, high). However the sum is regrouped and rounded, a value outside that range gives `low`.
fn philox_uniform_between(word: u32, low: f32, high: f32) -> f32 {
  let x = max(low + (high - low) * philox_fence(philox_uniform(word)), low);
  return select(low, x, x < high);
}
