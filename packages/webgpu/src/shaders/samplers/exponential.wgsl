// The standard exponential, of density exp(-x), by inversion. It lies between 2^-32 and 22.2.

// -log(1 - u), given both u and 1 - u. Taylor's series keeps a small result's relative error below 2e-7, which the
// distributions that take its logarithm or a high power of it need.
fn philox_minus_log(u: f32, complement: f32) -> f32 {
  let series = u + u * u * (0.5 + u * (1.0 / 3.0 + u * (0.25 + u * 0.2)));
  return select(-log(complement), series, u < 0.0625);
}

// The word's lowest bit is not used.
fn philox_exponential_of(word: u32) -> f32 {
  return philox_minus_log(philox_positive(word), philox_positive(~word));
}

fn philox_exponential(s: philox_source) -> f32 {
  return philox_exponential_of(philox_word(s));
}
