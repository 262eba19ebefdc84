// The Poisson, of mass function lam^k exp(-lam) / k!, for lam in [0, 1e9].

fn philox_poisson(s: philox_source, lam: f32) -> i32 {
  if (!philox_within(lam, 0.0, 1e9)) {
    return -1;
  }
  if (lam < 10.0) {
    return philox_few_events(s, 0x7fffffff, lam, lam, 0.0);
  }
  return philox_many_events(s, 0x7fffffff, 0.0, i32(lam), fract(lam));
}
