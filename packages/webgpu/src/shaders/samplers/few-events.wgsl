// Binomial and Poisson counts with a mean below 10, by inversion.
//
// The chance of no event is exp(-hazard), and that of k + 1 events is that of k times (mean_odds - k * odds) / (k + 1).
// The Poisson is the limit in which `odds` is 0.

fn philox_few_events(s: philox_source, most: i32, hazard: f32, mean_odds: f32, odds: f32) -> i32 {
  var words = philox_block(s);
  // The time of the first event takes two words, so that a chance as small as 1e-15 still has four digits.
  let u = (f32(words.x) + philox_positive(words.y)) * 0x1p-32f;
  if (philox_minus_log(u, philox_positive(~words.x)) >= hazard) {
    return 0;
  }
  // The chances of 1, 2, ... events, given that there is one, are taken from a word as integers, so no tail is lost to a
  // running sum's rounding. They are made to fall short of 1, and a word beyond them all is drawn again. So an error in
  // this common factor changes nothing.
  let any_event = select(exp(hazard) - 1.0, hazard * (1.0 + 0.5 * hazard), hazard < 0.01);
  let first = mean_odds / any_event * (0x1p32f - 0x1p22f);
  for (var attempt = 0u; attempt < philox_attempts; attempt++) {
    var left = words.z;
    var chance = first;
    for (var k = 1; k <= min(most, 64) && chance >= 0.5; k++) {
      let width = u32(chance + 0.5);
      if (left < width) {
        return k;
      }
      left -= width;
      chance *= (mean_odds - f32(k) * odds) / f32(k + 1);
    }
    words = philox_block(s);
  }
  return -1;
}
