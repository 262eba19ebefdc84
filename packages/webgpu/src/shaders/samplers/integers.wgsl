// Uniform integers below a count, where 0 stands for 2^32, by Lemire, "Fast random integer generation in an interval"
// (2019). They have no bias, and are the same on every GPU.

fn philox_scaled_word(word: u32, count: u32) -> u32 {
  return select(philox_mul32(word, count).y, word, count == 0u);
}

// `first` makes the first attempt, and `s` any others.
fn philox_integers_of(first: u32, s: philox_source, count: u32) -> u32 {
  var word = first;
  if (word * count < count) {
    let reject_below = (0u - count) % count;
    for (var attempt = 0u; attempt < philox_attempts && word * count < reject_below; attempt++) {
      word = philox_word(s);
    }
  }
  return philox_scaled_word(word, count);
}

fn philox_integers(s: philox_source, count: u32) -> u32 {
  let word = philox_word(s);
  return philox_integers_of(word, s, count);
}
