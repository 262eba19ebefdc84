// The multinomial: each outcome takes a binomial share of the trials that are left. Parameter `a` is n, up to 2^31 - 1,
// and `b` holds the chances, which must sum to 1 within 1e-4. A row's counts sum to n exactly.
//
// What is left of the chances is summed from the end, not subtracted from 1. So a small chance keeps its digits beside a
// large one, and a chance of 0 gets no count.

fn draw_vector(s: philox_source, row: u32, start: u32) -> bool {
  // `extra.y` is 0 if one row of chances serves for all.
  let first = row * call.extra.y;
  var total = 0.0;
  for (var i = call.extra.x; i > 0u; i--) {
    let chance = b_at(first + i - 1u);
    if (!is_within(chance, call.b.ranks)) {
      return false;
    }
    store(start + i - 1u, total);
    total += bitcast<f32>(chance);
  }
  var left = bitcast<i32>(a_at(row));
  if (left < 0 || abs(total - 1.0) > 1e-4) {
    return false;
  }
  for (var i = 0u; i < call.extra.x; i++) {
    let shares = vec2(bitcast<f32>(b_at(first + i)), load(start + i));
    var count = left;
    if (left > 0 && shares.y > 0.0) {
      count = philox_binomial_given(s, left, min(shares / max(shares.x + shares.y, 1.2e-38), vec2(1.0)));
    }
    if (count < 0) {
      return false;
    }
    output[start + i] = u32(count);
    left -= count;
  }
  return true;
}
