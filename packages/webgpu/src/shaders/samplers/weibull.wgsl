// The Weibull, of distribution function 1 - exp(-x^a), for a in [0, 1e30], by inversion. As in NumPy, a = 0 gives 0.

fn philox_weibull_of(word: u32, a: f32) -> f32 {
  // From 1e-30 down, every value is 0 or infinite, with the same chances.
  let x = philox_exp(log(philox_exponential_of(word)) / max(a, 1e-30));
  return philox_replace(x, 0u, philox_rank(a) == 0);
}

fn philox_weibull(s: philox_source, a: f32) -> f32 {
  return philox_nan_unless(philox_within(a, 0.0, 1e30), philox_weibull_of(philox_word(s), a));
}
