// The draws that take one word each: a thread turns one block into four values. A value that needs more, which is rare,
// goes on in a stream of its own, from block 1.
//
// A method supplies `prepare`, for the block's words together, and `value_of`.

fn value_at(index: u32, word: u32, a: u32, b: u32) -> u32 {
  var s = stream_at(index, 1u);
  return value_of(word, &s, a, b);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let start = 4u * number_of(thread);
  if (start >= call.count) {
    return;
  }
  let indices = start + vec4(0u, 1u, 2u, 3u);
  var a = Fetched(vec4(0u), vec4(true));
  var b = a;
  if (PARAMETERS > 0u) {
    a = fetch(call.a, true, indices);
  }
  if (PARAMETERS > 1u) {
    b = fetch(call.b, false, indices);
  }
  let index = call.first + start;
  let words = prepare(philox4x32(counter_at(index / 4u, 0u), call.key));
  let drawn = vec4(
    value_at(index, words.x, a.bits.x, b.bits.x),
    value_at(index + 1u, words.y, a.bits.y, b.bits.y),
    value_at(index + 2u, words.z, a.bits.z, b.bits.z),
    value_at(index + 3u, words.w, a.bits.w, b.bits.w),
  );
  let values = select(vec4(INVALID), drawn, a.valid & b.valid);
  // Beyond the end, the first value is written again, which costs less than a branch for each.
  let inside = indices < vec4(call.count);
  let at = call.output_start + select(vec4(start), indices, inside);
  let kept = select(values.xxxx, values, inside);
  output[at.x] = kept.x;
  output[at.y] = kept.y;
  output[at.z] = kept.z;
  output[at.w] = kept.w;
  sign_receipt(start);
}
