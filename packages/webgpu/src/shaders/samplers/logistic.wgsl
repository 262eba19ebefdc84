// The standard logistic, of distribution function 1 / (1 + exp(-x)), by inversion.

fn philox_logistic_of(word: u32) -> f32 {
  return log(philox_positive(word) / philox_positive(~word));
}

fn philox_logistic(s: philox_source) -> f32 {
  return philox_logistic_of(philox_word(s));
}
