// The binomial: the successes in n trials of probability p, for any n >= 0 and p in [0, 1].

// -log(1 - p), for p in [0, 1): the rate of a Poisson process that has an event in unit time with the probability p.
fn philox_hazard(p: f32) -> f32 {
  let z = p / (2.0 - p);
  return 2.0 * (z + philox_atanh_excess(z));
}

// For p up to 1/2.
fn philox_rarer_outcomes(s: philox_source, n: i32, p: f32) -> i32 {
  if (f32(n) * p < 10.0) {
    let odds = p / (1.0 - p);
    return philox_few_events(s, n, f32(n) * philox_hazard(p), f32(n) * odds, odds);
  }
  // n p, with 32 bits after the point. Here p is above 2^-28, so two words hold all of its bits.
  let scaled = p * 0x1p32f;
  let below = philox_mul32(u32(n), u32(fract(scaled) * 0x1p32f)).y;
  let mean = philox_add64(philox_mul32(u32(n), u32(scaled)), vec2(below, 0u));
  let fraction = f32(mean.x) * 0x1p-32f;
  let up = fraction + p >= 1.0;
  return philox_many_events(s, n, p, i32(mean.y) + i32(up), fraction - f32(up));
}

// `chances` are p and 1 - p.
fn philox_binomial_given(s: philox_source, n: i32, chances: vec2<f32>) -> i32 {
  if (n < 0 || !philox_within(chances.x, 0.0, 1.0)) {
    return -1;
  }
  let rarer = philox_rarer_outcomes(s, n, min(chances.x, chances.y));
  return select(rarer, n - rarer, chances.y < chances.x && rarer >= 0);
}

fn philox_binomial(s: philox_source, n: i32, p: f32) -> i32 {
  return philox_binomial_given(s, n, vec2(p, 1.0 - p));
}
