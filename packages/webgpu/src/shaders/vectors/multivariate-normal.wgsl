// The multivariate normal: mean + L z for standard normals z. Parameter `a` is the mean. `b` is what covariance.ts found in
// doubles: the order of the components, and then the rows of the triangular factor L in that order. Rounding L to float32
// changes each covariance by about 1e-7 of the product of its two deviations.

fn component(rank: u32) -> u32 {
  return u32(bitcast<f32>(b_at(rank)));
}

fn draw_vector(s: philox_source, row: u32, start: u32) -> bool {
  let dimensions = call.extra.x;
  for (var i = 0u; i < dimensions; i += 4u) {
    let words = philox_block(s);
    let normals = vec4(philox_normals_of(words.xy), philox_normals_of(words.zw));
    for (var lane = 0u; lane < min(dimensions - i, 4u); lane++) {
      store(start + component(i + lane), normals[lane]);
    }
  }
  // From the last, so that each value replaces a normal that no other needs any more.
  for (var count = dimensions; count > 0u; count--) {
    let weights = dimensions + count * (count - 1u) / 2u;
    var sum = 0.0;
    for (var i = 0u; i < count; i++) {
      sum += bitcast<f32>(b_at(weights + i)) * load(start + component(i));
    }
    let mean = a_at(component(count - 1u));
    if (!is_within(mean, call.a.ranks)) {
      return false;
    }
    store(start + component(count - 1u), bitcast<f32>(mean) + philox_fence(sum));
  }
  return true;
}
