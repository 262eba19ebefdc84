// The beta, of density proportional to x^(a - 1) (1 - x)^(b - 1), for a and b in [1e-30, 1e30]: X / (X + Y) for two gammas.

fn philox_beta_bits(s: philox_source, a: f32, b: f32) -> u32 {
  let first = philox_gamma_in_parts(s, a);
  let second = philox_gamma_in_parts(s, b);
  // With tiny shapes both gammas underflow, but the logarithm of their ratio is still known.
  let plain = first.decay == second.decay;
  let lead = select(log(first.body) - log(second.body) + (second.decay - first.decay), first.body - second.body, plain);
  let odds = select(philox_exp(-abs(lead)), min(first.body, second.body) / max(first.body, second.body), plain);
  let share = odds / (1.0 + odds);
  let valid = first.valid && second.valid && min(philox_rank(a), philox_rank(b)) >= philox_rank(1e-30);
  return philox_nan_unless(valid, bitcast<u32>(select(1.0 - share, share, lead < 0.0)));
}

fn philox_beta(s: philox_source, a: f32, b: f32) -> f32 {
  return bitcast<f32>(philox_beta_bits(s, a, b));
}
