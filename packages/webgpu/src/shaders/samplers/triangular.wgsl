// The triangular, for left <= mode <= right and left < right, all within 1e30 of 0, by inversion. Each side is measured
// from its own end, where the density is small, so values there keep their digits.

fn philox_triangular_bits(word: u32, left: f32, mode: f32, right: f32) -> u32 {
  let width = max(right - left, 1.2e-38);
  let rising = philox_fence((mode - left) / width);
  let falling = philox_fence((right - mode) / width);
  let below = philox_positive(word);
  let on_left = below <= rising;
  let distance = width * sqrt(select(philox_positive(~word) * falling, below * rising, on_left));
  let x = clamp(select(right - distance, left + distance, on_left), left, right);
  let ranks = vec3(philox_rank(left), philox_rank(mode), philox_rank(right));
  return philox_nan_unless(ranks.x <= ranks.y && ranks.y <= ranks.z && ranks.x < ranks.z, bitcast<u32>(x));
}

fn philox_triangular(s: philox_source, left: f32, mode: f32, right: f32) -> f32 {
  let valid = philox_within(left, -1e30, 1e30) && philox_within(right, -1e30, 1e30);
  return bitcast<f32>(philox_nan_unless(valid, philox_triangular_bits(philox_word(s), left, mode, right)));
}
