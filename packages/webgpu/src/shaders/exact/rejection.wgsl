// What the four passes of a rejection sampler share.
//
// An attempt starts at a word, consumes one word or more, and gives one value or none. What it does depends only on
// where it starts, but where it starts depends on all the attempts before it.
//
//   1. try_words     makes the words, and tries each as if an attempt started there. Most are accepted at once.
//   2. walk_chunks   follows the chain of attempts through each chunk, from a guess at where it enters.
//   3. join_chunks   checks the guesses, numbers the values, and finds where the batch ends.
//   4. write_values  moves the values that were kept to their places.
//
// A sampler supplies `first_try(word) -> FirstTry`, and `finish_attempt(position) -> Attempt` for the doubtful words.

const CHUNK_BLOCKS = CHUNK_WORDS / 8u;

struct FirstTry {
  value: u32,
  sure: bool,
}

struct Attempt {
  // The position after its last word. Beyond the batch's end, the attempt is void.
  end: u32,
  accepted: bool,
  value: u32,
}

// The masks have a bit for each word of a block.
struct Marks {
  doubtful: u32,
  // In the low byte, the words that give no value. In the next, those of them at which no attempt starts.
  dropped: u32,
  // The values that the chunk gives before this block.
  values_before: u32,
}

const REJECTED = 0x001u;
const CONSUMED = 0x101u;

struct Chunk {
  // The positions of the first attempt in the chunk, and of the first after it.
  entry: u32,
  exit: u32,
  count: u32,
  values_before: u32,
}

struct Outcome {
  // These four are copied over those of the next batch. With an `end` of 0 it does nothing, and this outcome stands.
  first: u32,
  end: u32,
  output_start: u32,
  output_count: u32,
  // The position after the last word consumed, and the batch in which it counts.
  position: u32,
  number: u32,
}

@group(0) @binding(3) var<storage, read_write> words: array<u32>;
@group(0) @binding(4) var<storage, read_write> values: array<u32>;
@group(0) @binding(5) var<storage, read_write> marks: array<Marks>;
@group(0) @binding(6) var<storage, read_write> chunks: array<Chunk>;
@group(0) @binding(7) var<storage, read_write> outcome: Outcome;

fn word_at(position: u32) -> u32 {
  return words[min(position, batch.end - 1u)];
}
