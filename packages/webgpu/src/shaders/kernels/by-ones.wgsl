// The draws that take a varying number of words: each value has a thread and a stream. A method supplies `value_of`.

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = number_of(thread);
  if (index >= call.count) {
    return;
  }
  let given = fetch(vec4(index));
  var s = stream_at(call.first + index, 0u);
  var value = INVALID;
  if (given.valid.x) {
    value = value_of(0u, &s, given.a.x, given.b.x, given.c.x);
  }
  output[word_of(call.output, call.first + index)] = value;
  sign_receipt(index);
}
