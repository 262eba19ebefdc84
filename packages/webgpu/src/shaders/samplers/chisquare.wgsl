// The chi-square with df degrees of freedom, in [1e-30, 1e30]: twice a gamma of the shape df / 2.

fn philox_chisquare(s: philox_source, df: f32) -> f32 {
  return bitcast<f32>(philox_nan_unless(philox_within(df, 1e-30, 1e30), philox_gamma_bits(s, 0.5 * df, 2.0)));
}
