// The Weibull, of distribution function 1 - exp(-x^a), for a in [0, 1e30], by inversion. As in NumPy, a = 0 gives 0.

fn philox_weibull_bits(word: u32, a: f32) -> u32 {
  // From 1e-30 down, every value is 0 or infinite, with the same chances.
  let bits = philox_exp_bits(log(philox_exponential_of(word)) / max(a, 1e-30));
  return select(bits, 0u, philox_rank(a) == 0);
}

fn philox_weibull(s: philox_source, a: f32) -> f32 {
  return bitcast<f32>(philox_nan_unless(philox_within(a, 0.0, 1e30), philox_weibull_bits(philox_word(s), a)));
}
