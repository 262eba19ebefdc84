// The Dirichlet: a gamma for each alpha in [0, 1e30], over their sum. Parameter `a` is alpha, which must not be all zeros.
// A row sums to 1 within 1e-7 times its length. An alpha in a buffer that is below 1e-30 counts as 1e-30, unless it is 0.

fn draw_vector(s: philox_source, row: u32, start: u32) -> bool {
  var most = 0;
  for (var i = 0u; i < call.extra.x; i++) {
    let alpha = a_at(i);
    if (!is_within(alpha, call.a.ranks)) {
      return false;
    }
    most = max(most, bitcast<i32>(alpha));
  }
  // If every alpha is below 1, all the gammas may underflow. Then the row holds their logarithms at first.
  let in_logs = most < philox_rank(1.0);
  var greatest = -1e38;
  var valid = most > 0;
  for (var i = 0u; i < call.extra.x; i++) {
    let alpha = bitcast<f32>(a_at(i));
    let parts = philox_gamma_in_parts(s, max(alpha, 1e-30));
    let gamma = parts.body * select(philox_exp(-parts.decay), 1.0, parts.decay == 0.0);
    var x = select(gamma, log(parts.body) - parts.decay, in_logs);
    x = select(x, select(0.0, -1e38, in_logs), philox_rank(alpha) == 0);
    store(start + i, x);
    greatest = max(greatest, x);
    valid = valid && parts.valid;
  }
  var total = 0.0;
  for (var i = 0u; i < call.extra.x; i++) {
    var x = load(start + i);
    if (in_logs) {
      x = select(philox_exp(x - greatest), 0.0, x == -1e38);
      store(start + i, x);
    }
    total += x;
  }
  for (var i = 0u; i < call.extra.x; i++) {
    store(start + i, min(load(start + i) / total, 1.0));
  }
  return valid;
}
