// The draws that take a varying number of words: each value has a thread and a stream. A method supplies `value_of`.

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = number_of(thread);
  if (index >= call.count) {
    return;
  }
  let given = fetch(vec4(index));
  var s = stream_at(call.first + index, 0u);
  let value = value_of(0u, &s, given.a.x, given.b.x);
  output[call.output_start + index] = select(INVALID, value, given.valid.x);
  sign_receipt(index);
}
