// `choice` with weights. Each thread turns one block into four values.

// For each item, the least 53-bit uniform that is not below its running sum, as an integer. recipes.ts computes them.
@group(0) @binding(2) var<storage, read> thresholds: array<Fixed>;

// The number of thresholds that the output's uniform reaches. It never reaches the last, which is 2^53.
fn item_of(word: vec2<u32>) -> u32 {
  let point = Fixed((word.x >> 11u) | (word.y << 21u), word.y >> 11u);
  let count = arrayLength(&thresholds);
  var item = 0u;
  for (var step = 1u << firstLeadingBit(count); step > 0u; step /= 2u) {
    item += select(step, 0u, fixed_less(point, thresholds[min(item + step, count) - 1u]));
  }
  return item;
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn weighted(@builtin(global_invocation_id) id: vec3<u32>) {
  let block = block_of(id.x);
  let words = words_of(block);
  let items = vec4(item_of(words.low.xy), item_of(words.low.zw), item_of(words.high.xy), item_of(words.high.zw));
  put_four(4u * block - batch.first / 2u, items);
}
