// Binomial and Poisson counts with a mean of 10 or more, by the transformed rejection BTRS of Hormann, "The generation of
// binomial random variates" (1993). The Poisson is the limit in which p is 0.
//
// A count near 2^31 does not fit a float32, and its log-factorial has no digit left after the point. So floats hold only
// distances from the mode, and nothing large is ever subtracted.

// What Stirling's formula lacks of log Gamma(x), for a whole x >= 1.
fn philox_stirling_error(x: f32) -> f32 {
  let y = 1.0 / (x * x);
  return select((1.0 / 12.0 - y * (1.0 / 360.0 - y * (1.0 / 1260.0))) / x, 0.08106146679532726, x < 1.5);
}

// log(f(mode + away) / f(mode)), where f is the Poisson's mass function for the mean mode + excess. The terms are
// arranged as in Loader, "Fast and accurate computation of binomial probabilities" (2000).
fn philox_poisson_log_ratio(mode: i32, excess: f32, away: i32) -> f32 {
  let at_mode = f32(mode) + 1.0;
  let at_count = f32(mode + away) + 1.0;
  let w = (excess - 1.0) / (2.0 * at_mode + excess - 1.0);
  let log_mean = 2.0 * w * (1.0 + w * w * (1.0 / 3.0 + w * w * 0.2));
  let z = f32(away) / (at_mode + at_count);
  let stirling = philox_stirling_error(at_mode) - philox_stirling_error(at_count);
  return f32(away) * (log_mean - z) + z - (2.0 * at_count - 1.0) * philox_atanh_excess(z) + stirling;
}

// The mean is mode + excess, and the count is at most n.
fn philox_many_events(s: philox_source, n: i32, p: f32, mode: i32, excess: f32) -> i32 {
  let deviation = sqrt((f32(mode) + excess) * (1.0 - p));
  let b = 1.15 + 2.53 * deviation;
  let a = -0.0873 + 0.0248 * b + 0.01 * p;
  // Where the deviation is large, rounding favours some counts over their neighbours. A random shift of up to a
  // thousandth of it evens that out. The test is made on the shifted count, so the law stays exact if the hat still covers
  // it: hence the paper's hat is raised by 1%, and its squeeze lowered by 2%.
  let blur = i32(deviation * 0x1p-10f);
  let hat = 1.01 * (2.83 + 5.1 / b) * deviation;
  let squeeze = 0.98 * (0.92 - 4.2 / b);

  var words = vec4(0u);
  for (var attempt = 0u; attempt < philox_attempts; attempt++) {
    words = words.zwxy;
    if (attempt % 2u == 0u) {
      words = philox_block(s);
    }
    let edge = 0.5 * philox_positive(words.x);
    let reach = (2.0 * a / edge + b) * (0.5 - edge);
    // Less than 1e-30 of the mass lies out there, where the ratio of two counts may not fit a float32.
    if (reach > 12.0 * deviation + 40.0) {
      continue;
    }
    let shift = i32(words.y & 0xffu) * (2 * blur + 1) / 256 - blur;
    let away = i32(floor(select(reach, -reach, (words.x & 1u) != 0u) + excess + 0.5)) + shift;
    let v = philox_positive(words.y);
    if (away < -mode || away > n - mode) {
      continue;
    }
    if (edge >= 0.07 && v <= squeeze) {
      return mode + away;
    }
    // A binomial is a Poisson count of successes and another of failures, given their sum.
    var log_ratio = philox_poisson_log_ratio(mode, excess, away);
    if (p > 0.0) {
      log_ratio += philox_poisson_log_ratio(n - mode, -excess, -away);
    }
    if (log(v * hat / (a / (edge * edge) + b)) <= log_ratio) {
      return mode + away;
    }
  }
  return -1;
}
