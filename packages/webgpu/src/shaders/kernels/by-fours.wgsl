// The draws that take one word each: a thread turns a block into four values. A value that needs more, which is rare,
// goes on in a stream of its own, from block 1.
//
// A method supplies `prepare`, for a block's words together, `first_try`, and `value_of` for where that is not sure.

struct FirstTry {
  value: u32,
  sure: bool,
}

// Returns the values of the dispatch from `start`.
fn draw_four(start: u32) -> vec4<u32> {
  let given = fetch(start + vec4(0u, 1u, 2u, 3u));
  let index = call.first + start;
  let words = prepare(philox4x32(counter_at(index / 4u, 0u), call.key));
  let x = first_try(words.x, given.a.x, given.b.x, given.c.x);
  let y = first_try(words.y, given.a.y, given.b.y, given.c.y);
  let z = first_try(words.z, given.a.z, given.b.z, given.c.z);
  let w = first_try(words.w, given.a.w, given.b.w, given.c.w);
  var values = vec4(x.value, y.value, z.value, w.value);
  let sure = vec4(x.sure, y.sure, z.sure, w.sure);
  if (!all(sure)) {
    for (var lane = 0u; lane < 4u; lane++) {
      if (!sure[lane]) {
        var s = stream_at(index + lane, 1u);
        let value = value_of(words[lane], &s, given.a[lane], given.b[lane], given.c[lane]);
        values = select(values, vec4(value), vec4(0u, 1u, 2u, 3u) == vec4(lane));
      }
    }
  }
  return select(vec4(INVALID), values, given.valid);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let start = 4u * number_of(thread);
  if (start < call.count) {
    put_four(start, draw_four(start));
    sign_receipt(start);
  }
}
