// The draws that take a fixed number of words. Each thread turns one block into eight words of output.

fn block_of(thread: u32) -> u32 {
  let at_the_edges = thread + select(0u, batch.interior, thread >= WORKGROUP_SIZE);
  return select(at_the_edges, thread + WORKGROUP_SIZE, INTERIOR);
}

// Before the batch's first word the index wraps around, so one comparison guards both ends.
fn put(index: u32, word: u32) {
  if (INTERIOR || index < batch.output_count) {
    output[batch.output_start + index] = word;
  }
}

fn put_four(index: u32, four: vec4<u32>) {
  put(index, four.x);
  put(index + 1u, four.y);
  put(index + 2u, four.z);
  put(index + 3u, four.w);
}

fn put_block(block: u32, low: vec4<u32>, high: vec4<u32>) {
  let index = 8u * block - batch.first;
  put_four(index, low);
  put_four(index + 4u, high);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn raw(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  put_block(block, words.low, words.high);
}

// The bits of the double (word >> 11) / 2^53.
fn double_of(word: vec2<u32>) -> vec2<u32> {
  let low = word.x & 0xfffff800u;
  let tiny = word.y == 0u;
  let bits = select(vec2(low, word.y), vec2(0u, low), tiny);
  let zeros = countLeadingZeros(bits.y);
  let top = (bits.y << zeros) | ((bits.x >> 1u) >> (31u - zeros));
  // The leading 1 adds itself to the exponent.
  let exponent = select(1021u, 989u, tiny) - zeros;
  let result = vec2((top << 21u) | ((bits.x << zeros) >> 11u), (exponent << 20u) + (top >> 11u));
  return select(result, vec2(0u), bits.y == 0u);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn doubles(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  let low = vec4(double_of(words.low.xy), double_of(words.low.zw));
  put_block(block, low, vec4(double_of(words.high.xy), double_of(words.high.zw)));
}

fn floats_of(words: vec4<u32>) -> vec4<u32> {
  return vec4(
    transform(bitcast<u32>(philox_uniform(words.x))),
    transform(bitcast<u32>(philox_uniform(words.y))),
    transform(bitcast<u32>(philox_uniform(words.z))),
    transform(bitcast<u32>(philox_uniform(words.w))),
  );
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn floats(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  put_block(block, floats_of(words.low), floats_of(words.high));
}

fn inverted_of(words: vec4<u32>) -> vec4<u32> {
  return vec4(
    minus_log1p_of_minus(words.x),
    minus_log1p_of_minus(words.y),
    minus_log1p_of_minus(words.z),
    minus_log1p_of_minus(words.w),
  );
}

// Standard exponentials, by inverting the distribution function.
@compute @workgroup_size(WORKGROUP_SIZE)
fn inverted(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  put_block(block, inverted_of(words.low), inverted_of(words.high));
}

// With a power of two for the number of integers, Lemire's method rejects nothing and keeps a word's top bits.
fn integers_of(words: vec4<u32>) -> vec4<u32> {
  let top_bits = words >> vec4(32u - countTrailingZeros(batch.scale));
  return batch.offset + select(top_bits, vec4(0u), batch.scale == 1u);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn integers(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  put_block(block, integers_of(words.low), integers_of(words.high));
}
