// Pass 1, with a thread for each block.

// Returns 1 if the word is doubtful.
fn try_word(position: u32, word: u32) -> u32 {
  let attempt = first_try(word);
  words[position] = word;
  values[position] = attempt.value;
  return u32(!attempt.sure);
}

fn try_four(position: u32, four: vec4<u32>) -> u32 {
  return try_word(position, four.x) + 2u * try_word(position + 1u, four.y) +
    4u * try_word(position + 2u, four.z) + 8u * try_word(position + 3u, four.w);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn try_words(@builtin(global_invocation_id) id: vec3<u32>) {
  let position = 8u * id.x;
  if (position >= batch.end) {
    return;
  }
  let block = words_of(id.x);
  let doubtful = try_four(position, block.low) + 16u * try_four(position + 4u, block.high);
  let before_first = (1u << min(max(batch.first, position) - position, 8u)) - 1u;
  marks[id.x] = Marks(doubtful & ~before_first, CONSUMED * before_first, 0u);
}
