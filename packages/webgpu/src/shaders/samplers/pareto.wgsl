// The Pareto II (Lomax), of distribution function 1 - (1 + x)^-a, for a in [1e-30, 1e30], by inversion: exp(E / a) - 1
// for an exponential E.

fn philox_pareto_bits(word: u32, a: f32) -> u32 {
  let y = philox_exponential_of(word) / a;
  // Below 1/4 the difference would lose digits, and Taylor's series is right to 5e-8.
  let z = min(y, 0.25);
  let series = z + z * z * (0.5 + z * (1.0 / 6.0 + z * (1.0 / 24.0 + z * (1.0 / 120.0 + z * (1.0 / 720.0)))));
  return select(bitcast<u32>(select(philox_exp(y) - 1.0, series, y < 0.25)), philox_infinity, y > 88.72);
}

fn philox_pareto(s: philox_source, a: f32) -> f32 {
  return bitcast<f32>(philox_nan_unless(philox_within(a, 1e-30, 1e30), philox_pareto_bits(philox_word(s), a)));
}
