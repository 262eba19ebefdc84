// Uniform integers below a count, where 0 stands for 2^32, by Lemire, "Fast random integer generation in an interval"
// (2019). They have no bias, and are the same on every GPU.

// `word` makes the first attempt, and `s` any others.
fn philox_integers_of(word: u32, s: philox_source, count: u32) -> u32 {
  var scaled = philox_mul32(word, count);
  if (scaled.x < count) {
    let reject_below = (0u - count) % count;
    for (var attempt = 0u; attempt < philox_attempts && scaled.x < reject_below; attempt++) {
      scaled = philox_mul32(philox_word(s), count);
    }
  }
  return select(scaled.y, word, count == 0u);
}

fn philox_integers(s: philox_source, count: u32) -> u32 {
  let word = philox_word(s);
  return philox_integers_of(word, s, count);
}
