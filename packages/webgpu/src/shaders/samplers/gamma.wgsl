// The gamma, of density x^(shape - 1) exp(-x) / Gamma(shape), for a shape in [0, 1e30], by Marsaglia and Tsang, "A simple
// method for generating gamma variables" (2000).

// The value is body * exp(-decay). Below a shape of 1 it often underflows, but a ratio of two such values need not.
struct philox_gamma_parts {
  body: f32,
  decay: f32,
  valid: bool,
}

// The paper's x^2/2 + d (1 - v + log v) with v = (1 + t)^3, which is 3d (log(1 + t) - t + t^2/2 - t^3/3). The terms cancel
// up to t^4, so for a large shape, where t is small, only the series is of use.
fn philox_gamma_log_acceptance(d: f32, x: f32, t: f32) -> f32 {
  let high = -1.0 / 8.0 + t * (1.0 / 9.0 + t * (-1.0 / 10.0 + t * (1.0 / 11.0)));
  let series = x * x * t * t / 3.0 * (-1.0 / 4.0 + t * (1.0 / 5.0 + t * (-1.0 / 6.0 + t * (1.0 / 7.0 + t * high))));
  return select(3.0 * d * (log(1.0 + t) - t * (1.0 - t * (0.5 - t / 3.0))), series, abs(t) < 0.25);
}

fn philox_gamma_in_parts(s: philox_source, shape: f32) -> philox_gamma_parts {
  if (philox_within(shape, 0.0, 1e30)) {
    let small = shape < 1.0;
    let d = shape + select(-1.0 / 3.0, 2.0 / 3.0, small);
    let c = inverseSqrt(9.0 * d);
    for (var attempt = 0u; attempt < philox_attempts; attempt++) {
      let words = philox_block(s);
      let x = philox_normals_of(words.xy).x;
      let t = c * x;
      if (t > -1.0 && -philox_exponential_of(words.z) < philox_gamma_log_acceptance(d, x, t)) {
        // Rounding 1 + t would leave only every third float.
        let body = select(d * (1.0 + t) * (1.0 + t) * (1.0 + t), d + d * t * (3.0 + t * (3.0 + t)), abs(t) < 0.25);
        return philox_gamma_parts(body, select(0.0, philox_exponential_of(words.w) / max(shape, 1e-31), small), true);
      }
    }
  }
  return philox_gamma_parts(1.0, 0.0, false);
}

fn philox_gamma_bits(s: philox_source, shape: f32, scale: f32) -> u32 {
  let parts = philox_gamma_in_parts(s, shape);
  // In two factors, so that a large scale can bring back a value that would underflow without it.
  let root = select(philox_exp(-0.5 * parts.decay), 1.0, parts.decay == 0.0);
  let first = philox_fence(parts.body * root);
  let second = philox_fence(scale * root);
  // Scaled down, the product cannot overflow.
  let overflows = first * philox_fence(second * 0x1p-100f) > 3.4e38 * 0x1p-100f;
  let bits = select(bitcast<u32>(select(first, 0.0, overflows) * second), philox_infinity, overflows);
  return philox_nan_unless(parts.valid, bits);
}

fn philox_gamma(s: philox_source, shape: f32) -> f32 {
  return bitcast<f32>(philox_gamma_bits(s, shape, 1.0));
}
