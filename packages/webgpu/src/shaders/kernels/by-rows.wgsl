// The draws that are vectors of `call.extra.x` values: each has a thread and a stream. A method supplies `draw_vector`,
// which may use its row of the output as scratch memory, and returns whether its parameters were valid.

fn a_at(index: u32) -> u32 {
  return bits_of(call.a, 0u, vec4(index)).x;
}

fn b_at(index: u32) -> u32 {
  return bits_of(call.b, 1u, vec4(index)).x;
}

fn is_within(bits: u32, bounds: vec2<i32>) -> bool {
  return are_within(vec4(bits), bounds).x;
}

fn load(word: u32) -> f32 {
  return bitcast<f32>(output[word]);
}

fn store(word: u32, x: f32) {
  output[word] = bitcast<u32>(x);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = number_of(thread);
  if (index >= call.count) {
    return;
  }
  let row = call.first + index;
  let start = word_of(call.output, row * call.extra.x);
  var s = stream_at(row, 0u);
  if (!draw_vector(&s, row, start)) {
    for (var i = 0u; i < call.extra.x; i++) {
      output[start + i] = INVALID;
    }
  }
  sign_receipt(index);
}
