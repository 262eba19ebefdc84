// The von Mises, of density proportional to exp(kappa cos(x - mu)) on [-pi, pi], for kappa in [0, 1e30], by Best and
// Fisher, "Efficient simulation of the von Mises distribution" (1979). mu is within 1e4 of 0, where a float32 still gives
// an angle to 0.0005.
//
// The paper works with cos x, which in float32 is 1 for all angles below 2e-4. Here all is in t = tan(x / 2). The wrapped
// Cauchy proposal is then t = C sqrt(c / (c + 2 kappa)) for a Cauchy C, and it is accepted with the chance y exp(1 - y),
// where y = c + 2 kappa t^2 / (1 + t^2). That is exact for any c > 0, and the paper's c accepts the most.

// WGSL lets its own atan be off by 4096 last places. The angle is halved to below pi/8, where Taylor's series is right to 5e-8.
fn philox_atan(t: f32) -> f32 {
  let reduced = min(abs(t), 1.0) / max(abs(t), 1.0);
  let z = reduced / (1.0 + sqrt(1.0 + reduced * reduced));
  let y = z * z;
  let high = 1.0 / 9.0 - y * (1.0 / 11.0 - y * (1.0 / 13.0 - y * (1.0 / 15.0)));
  let angle = 2.0 * z * (1.0 - y * (1.0 / 3.0 - y * (1.0 / 5.0 - y * (1.0 / 7.0 - y * high))));
  return sign(t) * select(angle, 1.5707963267948966 - angle, abs(t) > 1.0);
}

// The float32 nearest to pi lies above it, so the bound is the one before.
fn philox_wrap(angle: f32) -> f32 {
  return clamp(angle - 6.283185307179586 * round(angle * 0.15915494309189535), -3.1415925, 3.1415925);
}

fn philox_vonmises_bits(s: philox_source, mu: f32, kappa: f32) -> u32 {
  if (philox_within(mu, -1e4, 1e4) && philox_within(kappa, 0.0, 1e30)) {
    let twice = 2.0 * min(kappa, 1e9);
    let c = 0.5 + 0.5 / (sqrt(1.0 + twice * twice) + twice);
    let spread = sqrt(c / (c + 2.0 * kappa));
    var words = vec4(0u);
    for (var attempt = 0u; attempt < philox_attempts; attempt++) {
      words = words.zwxy;
      if (attempt % 2u == 0u) {
        words = philox_block(s);
      }
      let t = philox_fence(spread * philox_cauchy_of(words.x));
      let y = c + 2.0 * kappa * philox_fence(t * t / (1.0 + t * t));
      if (philox_exponential_of(words.y) >= y - 1.0 - log(y)) {
        return bitcast<u32>(philox_wrap(philox_wrap(mu) + 2.0 * philox_atan(t)));
      }
    }
  }
  return philox_nan;
}

fn philox_vonmises(s: philox_source, mu: f32, kappa: f32) -> f32 {
  return bitcast<f32>(philox_vonmises_bits(s, mu, kappa));
}
