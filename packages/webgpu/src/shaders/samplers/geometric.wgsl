// The geometric: the trials up to the first success, of probability p in [2^-26, 1]. The least p keeps it within int32.
//
// It is an exponential rounded up. Float32 cannot tell neighbouring counts apart when p is tiny, so then the exponential
// only counts whole groups of 2^k failures. The failures in the last group are independent of that, and nearly uniform.

// The chance of k failures in a row is exp(-k * rate). `chances` are p and 1 - p.
fn philox_failure_rate(chances: vec2<f32>) -> f32 {
  return philox_minus_log(chances.x, max(chances.y, 1e-30));
}

fn philox_groups_failed(word: u32, chances: vec2<f32>, group: u32) -> u32 {
  return u32(i32(philox_exponential_of(word) / (philox_failure_rate(chances) * f32(group))));
}

// `word` is enough from p = 2^-8 up. Below that, `s` gives the rest.
fn philox_geometric_of(word: u32, s: philox_source, chances: vec2<f32>) -> i32 {
  if (!philox_within(chances.x, 0x1p-26f, 1.0)) {
    return -1;
  }
  let group = 1u << u32(max(127 - 8 - (philox_rank(chances.x) >> 23u), 0));
  let failures = group * philox_groups_failed(word, chances, group);
  if (group == 1u) {
    return i32(failures) + 1;
  }
  for (var attempt = 0u; attempt < philox_attempts; attempt++) {
    let words = philox_block(s);
    let more = words.x & (group - 1u);
    if (philox_exponential_of(words.y) > philox_failure_rate(chances) * f32(more)) {
      return i32(failures + more) + 1;
    }
  }
  return -1;
}

fn philox_geometric(s: philox_source, p: f32) -> i32 {
  let word = philox_word(s);
  return philox_geometric_of(word, s, vec2(p, 1.0 - p));
}
