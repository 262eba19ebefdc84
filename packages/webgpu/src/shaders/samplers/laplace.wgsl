// The standard Laplace, of density exp(-|x|) / 2: an exponential with a sign.

fn philox_laplace_of(word: u32) -> f32 {
  let x = philox_exponential_of(word);
  return select(x, -x, (word & 1u) != 0u);
}

fn philox_laplace(s: philox_source) -> f32 {
  return philox_laplace_of(philox_word(s));
}
