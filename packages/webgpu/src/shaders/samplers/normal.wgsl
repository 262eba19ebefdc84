// The standard normal, by Box and Muller, "A note on the generation of random normal deviates" (1958). It lies within
// 6.66 of 0.

// Two independent values.
fn philox_normals_of(words: vec2<u32>) -> vec2<f32> {
  return sqrt(2.0 * philox_exponential_of(words.x)) * philox_direction(words.y);
}

fn philox_standard_normal(s: philox_source) -> f32 {
  let first = philox_word(s);
  return philox_normals_of(vec2(first, philox_word(s))).x;
}
