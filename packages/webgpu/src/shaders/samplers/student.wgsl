// Student's t with df degrees of freedom, in [1e-30, 1e30]: a normal over the root of a chi-square's mean.

fn philox_standard_t_bits(s: philox_source, df: f32) -> u32 {
  let normal = philox_normals_of(philox_block(s).xy).x;
  let parts = philox_gamma_in_parts(s, 0.5 * df);
  let plain = abs(normal) * sqrt(0.5 * df / parts.body);
  // The gamma underflows long before the result overflows, so its decay is added as a logarithm.
  let magnitude = select(philox_exp_bits(log(plain) + 0.5 * parts.decay), bitcast<u32>(plain), parts.decay == 0.0);
  let bits = magnitude | (bitcast<u32>(normal) & 0x80000000u);
  return philox_nan_unless(parts.valid && philox_within(df, 1e-30, 1e30), bits);
}

fn philox_standard_t(s: philox_source, df: f32) -> f32 {
  return bitcast<f32>(philox_standard_t_bits(s, df));
}
