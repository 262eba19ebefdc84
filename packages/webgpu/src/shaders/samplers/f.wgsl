// Fisher's F, for degrees of freedom in [1e-30, 1e30]: the ratio of two chi-squares, each over its mean.

fn philox_f_bits(s: philox_source, dfnum: f32, dfden: f32) -> u32 {
  let above = philox_gamma_in_parts(s, 0.5 * dfnum);
  let below = philox_gamma_in_parts(s, 0.5 * dfden);
  let numerator = philox_fence(above.body / dfnum);
  let denominator = philox_fence(below.body / dfden);
  // With few degrees of freedom both gammas underflow, but the logarithm of their ratio is still known.
  var bits = philox_exp_bits(log(numerator) - log(denominator) + (below.decay - above.decay));
  if (min(dfnum, dfden) >= 2.0) {
    bits = bitcast<u32>(numerator / denominator);
  }
  let valid = above.valid && below.valid && philox_within(dfnum, 1e-30, 1e30) && philox_within(dfden, 1e-30, 1e30);
  return philox_nan_unless(valid, bits);
}

fn philox_f(s: philox_source, dfnum: f32, dfden: f32) -> f32 {
  return bitcast<f32>(philox_f_bits(s, dfnum, dfden));
}
