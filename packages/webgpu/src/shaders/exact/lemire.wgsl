// Bounded integers, by Lemire's "Fast random integer generation in an interval" (2019). An attempt is one word.

fn first_try(word: u32) -> FirstTry {
  let scaled = philox_mul32(word, batch.scale);
  return FirstTry(batch.offset + scaled.y, scaled.x >= batch.reject_below);
}

fn finish_attempt(at: u32) -> Attempt {
  return Attempt(at + 1u, false, 0u);
}
