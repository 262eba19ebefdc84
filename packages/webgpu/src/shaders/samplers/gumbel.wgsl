// The standard Gumbel, of distribution function exp(-exp(-x)), by inversion.

fn philox_gumbel_of(word: u32) -> f32 {
  return -log(philox_exponential_of(word));
}

fn philox_gumbel(s: philox_source) -> f32 {
  return philox_gumbel_of(philox_word(s));
}
