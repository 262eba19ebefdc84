// The log-normal: exp of a normal with a mean within 1e30 of 0 and a standard deviation sigma in [0, 1e30].

fn philox_lognormal(s: philox_source, mean: f32, sigma: f32) -> f32 {
  let valid = philox_within(mean, -1e30, 1e30) && philox_within(sigma, 0.0, 1e30);
  return bitcast<f32>(philox_nan_unless(valid, philox_exp_bits(mean + sigma * philox_standard_normal(s))));
}
