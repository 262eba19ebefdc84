// A thread's own stream, and what every sampler does with its words and parameters.

struct philox_stream_state {
  // The third word counts the blocks taken.
  counter: vec4<u32>,
  key: vec2<u32>,
  // What `philox_word` has left of a block.
  words: vec4<u32>,
  left: u32,
}

alias philox_source = ptr<function, philox_stream_state>;

// Every sampler accepts over half of its attempts, so fewer than one draw in 2^64 runs out of them.
const philox_attempts = 64u;

fn philox_stream(key: vec2<u32>, thread: u32, frame: u32) -> philox_stream_state {
  return philox_stream_state(vec4(thread, frame, 0u, 0u), key, vec4(0u), 0u);
}

fn philox_block(s: philox_source) -> vec4<u32> {
  let words = philox4x32((*s).counter, (*s).key);
  (*s).counter.z += 1u;
  return words;
}

fn philox_word(s: philox_source) -> u32 {
  if ((*s).left == 0u) {
    (*s).words = philox_block(s);
    (*s).left = 4u;
  }
  let words = (*s).words;
  (*s).words = words.yzwx;
  (*s).left -= 1u;
  return words.x;
}

// A uniform in (0, 1] that keeps 31 bits of the word where it is small, which is where tails come from.
fn philox_positive(word: u32) -> f32 {
  return (f32(i32(word >> 1u)) + 0.5) * 0x1p-31f;
}

// An integer that is ordered as the floats are, with NaN beyond the infinities. A compiler may assume that no float is
// NaN, so parameters are tested as integers.
fn philox_rank(x: f32) -> i32 {
  let bits = bitcast<i32>(x);
  return select(bits, -(bits & 0x7fffffff), bits < 0);
}

fn philox_within(x: f32, least: f32, greatest: f32) -> bool {
  return philox_rank(x) >= philox_rank(least) && philox_rank(x) <= philox_rank(greatest);
}

// WGSL leaves a float that is NaN or infinite undefined. So a result that may be either is made as bits, by a function
// whose name ends in `_bits`, and GpuSampler stores those. Only the functions for users' shaders turn them into floats.
const philox_nan = 0x7fc00000u;
const philox_infinity = 0x7f800000u;

fn philox_nan_unless(valid: bool, bits: u32) -> u32 {
  return select(philox_nan, bits, valid);
}

// Returns x. A compiler may regroup products as it likes, but not across a call of `min`.
fn philox_fence(x: f32) -> f32 {
  return min(x, 3.4e38);
}

// A probability p and 1 - p. A float32 near 1 has few digits of 1 - p, so JavaScript passes such a p as p - 1.
fn philox_chances(passed: f32) -> vec2<f32> {
  return select(vec2(passed, 1.0 - passed), vec2(1.0 + passed, -passed), passed < 0.0);
}
