// Functions for where WGSL promises too little: its log may be off by 2^-21 near 1, its sin and cos by 2^-11 anywhere,
// and a result that overflows may be anything.

// exp(x), which stays at 3.39e38 from x = 88.72 up.
fn philox_exp(x: f32) -> f32 {
  return exp(clamp(x, -104.0, 88.72));
}

// exp(x), which is infinite from there.
fn philox_exp_bits(x: f32) -> u32 {
  return select(bitcast<u32>(philox_exp(x)), philox_infinity, x > 88.72);
}

// atanh(z) - z, for |z| < 1. Up to 1/3 it is Taylor's series, whose relative error is below 1e-7.
fn philox_atanh_excess(z: f32) -> f32 {
  let y = z * z;
  let high = 1.0 / 9.0 + y * (1.0 / 11.0 + y * (1.0 / 13.0 + y * (1.0 / 15.0)));
  let series = z * y * (1.0 / 3.0 + y * (1.0 / 5.0 + y * (1.0 / 7.0 + y * high)));
  return select(0.5 * log((1.0 + z) / (1.0 - z)) - z, series, abs(z) < 0.34);
}

// A uniform point on the unit circle. The top 30 bits give an angle within pi/4 of an axis, where Taylor's series are
// right to 3e-8, and the other two choose the axis. Neither coordinate is ever 0.
fn philox_direction(word: u32) -> vec2<f32> {
  let x = f32(bitcast<i32>((word & 0xfffffffcu) | 2u)) * (0.7853981633974483 * 0x1p-31f);
  let y = x * x;
  let sine = x + x * y * (-1.0 / 6.0 + y * (1.0 / 120.0 + y * (-1.0 / 5040.0 + y * (1.0 / 362880.0))));
  let cosine = 1.0 + y * (-0.5 + y * (1.0 / 24.0 + y * (-1.0 / 720.0 + y * (1.0 / 40320.0))));
  let point = select(vec2(cosine, sine), vec2(sine, cosine), (word & 1u) != 0u);
  return select(point, -point, (word & 2u) != 0u);
}
