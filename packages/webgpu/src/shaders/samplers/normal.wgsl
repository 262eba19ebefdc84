// The standard normal, by Box and Muller, "A note on the generation of random normal deviates" (1958). It lies within
// 6.66 of 0.

// Two independent values.
fn philox_normals_of(words: vec2<u32>) -> vec2<f32> {
  // WGSL lets log(1) be a little above 0.
  return sqrt(max(-2.0 * log(philox_positive(words.y)), 0x1p-31f)) * philox_direction(words.x);
}

fn philox_standard_normal(s: philox_source) -> f32 {
  let first = philox_word(s);
  return philox_normals_of(vec2(first, philox_word(s))).x;
}
