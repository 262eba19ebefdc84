// The standard Rayleigh, of distribution function 1 - exp(-x^2 / 2), by inversion. It lies between 2.1e-5 and 6.66.

fn philox_rayleigh_of(word: u32) -> f32 {
  return sqrt(2.0 * philox_exponential_of(word));
}

fn philox_rayleigh(s: philox_source) -> f32 {
  return philox_rayleigh_of(philox_word(s));
}
