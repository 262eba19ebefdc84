// Pass 2, with a thread for each chunk.
//
// A thread cannot know where the chain of attempts enters its chunk. It starts RUN_UP words early, as if an attempt
// started there. Two chains stay apart only for as long as they meet nothing but doubtful words, so by the seam it is
// almost surely in step with the true one.

const_assert CHUNK_BLOCKS == 32u && RUN_UP <= 8u;

// Returns a bit for each block of the chunk that has a doubtful word. With it the search for the next needs no loop, in
// which every thread would wait for the one with the farthest to go.
fn doubtful_blocks(start: u32) -> u32 {
  var blocks = 0u;
  for (var i = CHUNK_BLOCKS; i > 0u; i--) {
    blocks = 2u * blocks + u32(marks[start / 8u + i - 1u].doubtful != 0u);
  }
  return blocks;
}

// Returns the first doubtful position from `at` in the chunk or its run-up, or else the first after the chunk.
fn next_doubtful(at: u32, start: u32, blocks: u32) -> u32 {
  if (at >= start + CHUNK_WORDS) {
    return at;
  }
  let block = at / 8u;
  let here = marks[block].doubtful >> (at % 8u);
  if (here != 0u) {
    return at + firstTrailingBit(here);
  }
  let passed = block + 1u - start / 8u;
  let later = select(blocks >> passed, 0u, passed == CHUNK_BLOCKS);
  if (later == 0u) {
    return start + CHUNK_WORDS;
  }
  let found = block + 1u + firstTrailingBit(later);
  return 8u * found + firstTrailingBit(marks[found].doubtful);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn walk_chunks(@builtin(global_invocation_id) id: vec3<u32>) {
  let start = id.x * CHUNK_WORDS;
  let end = start + CHUNK_WORDS;
  if (start >= batch.end) {
    return;
  }
  let blocks = doubtful_blocks(start);
  var entry = start;
  var at = next_doubtful(max(start, RUN_UP) - RUN_UP, start, blocks);
  while (at < end) {
    let attempt = finish_attempt(at);
    let finished = attempt.end <= batch.end;
    let accepted = finished && attempt.accepted;
    if (at < start) {
      entry = select(at, max(start, attempt.end), finished);
    } else if (accepted) {
      values[at] = attempt.value;
    }
    for (var word = max(at + u32(accepted), start); word < min(attempt.end, end); word++) {
      marks[word / 8u].dropped |= select(CONSUMED, REJECTED, word == at) << (word % 8u);
    }
    // The chain stops here, and the next batch makes this attempt again.
    if (!finished) {
      break;
    }
    at = next_doubtful(attempt.end, start, blocks);
  }
  var count = 0u;
  for (var block = start / 8u; block < end / 8u; block++) {
    marks[block].values_before = count;
    count += countOneBits(~marks[block].dropped & 0xffu);
  }
  chunks[id.x] = Chunk(entry, at, count, 0u);
}
