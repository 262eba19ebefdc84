// The standard Cauchy, of density 1 / (pi (1 + x^2)): the slope of a uniform direction. It lies within 1.4e9 of 0.

fn philox_cauchy_of(word: u32) -> f32 {
  let point = philox_direction(word);
  return point.y / point.x;
}

fn philox_standard_cauchy(s: philox_source) -> f32 {
  return philox_cauchy_of(philox_word(s));
}
