// The draws that take a varying number of words: each value has a thread and a stream. A method supplies `value_of`.

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = number_of(thread);
  if (index >= call.count) {
    return;
  }
  let a = fetch(call.a, true, vec4(index));
  let b = fetch(call.b, false, vec4(index));
  var s = stream_at(call.first + index, 0u);
  let value = value_of(0u, &s, a.bits.x, b.bits.x);
  output[call.output_start + index] = select(INVALID, value, a.valid.x && b.valid.x);
  sign_receipt(index);
}
