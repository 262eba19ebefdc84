// The power distribution, of distribution function x^a on [0, 1], for a in [1e-30, 1e30], by inversion: exp(-E / a) for
// an exponential E. A tiny a gives many zeros, and a huge one many ones.

fn philox_power_of(word: u32, a: f32) -> f32 {
  let y = philox_exponential_of(~word) / a;
  // Near 1, the error that WGSL allows in exp would span several floats.
  let z = min(y, 0.01);
  return select(philox_exp(-y), 1.0 - philox_fence(z * (1.0 - z * (0.5 - z * (1.0 / 6.0)))), y < 0.01);
}

fn philox_power(s: philox_source, a: f32) -> f32 {
  let bits = bitcast<u32>(philox_power_of(philox_word(s), a));
  return bitcast<f32>(philox_nan_unless(philox_within(a, 1e-30, 1e30), bits));
}
