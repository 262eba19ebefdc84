// The log-normal: exp of a normal with a mean within 1e30 of 0 and a standard deviation sigma in [0, 1e30].

fn philox_lognormal_of(normal: f32, mean: f32, sigma: f32) -> f32 {
  return philox_exp(mean + sigma * normal);
}

fn philox_lognormal(s: philox_source, mean: f32, sigma: f32) -> f32 {
  let valid = philox_within(mean, -1e30, 1e30) && philox_within(sigma, 0.0, 1e30);
  return philox_nan_unless(valid, philox_lognormal_of(philox_standard_normal(s), mean, sigma));
}
