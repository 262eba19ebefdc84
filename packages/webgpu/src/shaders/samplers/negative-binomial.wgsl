// The negative binomial: the failures before success n, for n in [1e-30, 1e30] and p in [1e-8, 1]. It is a Poisson whose
// mean is a gamma of the shape n and the scale (1 - p) / p.
//
// That gamma never exceeds n + 10 sqrt(n) + 35 times its scale, which must be at most 1e9, the Poisson's limit.

// `chances` are p and 1 - p.
fn philox_negative_binomial_given(s: philox_source, n: f32, chances: vec2<f32>) -> i32 {
  if (!philox_within(n, 1e-30, 1e30) || !philox_within(chances.x, 1e-8, 1.0)) {
    return -1;
  }
  let scale = philox_fence(chances.y / chances.x);
  // The margin lets through all that JavaScript, in doubles, found within the limit.
  if (scale * (n + 10.0 * sqrt(n) + 35.0) > 1.0001e9) {
    return -1;
  }
  // 0x4e6e6b28 is 1e9. The bits of positive floats are in the floats' order.
  let mean = philox_gamma_bits(s, n, scale);
  return select(philox_poisson(s, bitcast<f32>(min(mean & 0x7fffffffu, 0x4e6e6b28u))), -1, mean == philox_nan);
}

fn philox_negative_binomial(s: philox_source, n: f32, p: f32) -> i32 {
  return philox_negative_binomial_given(s, n, vec2(p, 1.0 - p));
}
