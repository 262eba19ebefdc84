// What every kernel of GpuSampler is told. recorder.ts is the other side.

// Where values lie in a binding: in rows of `columns`, which start `stride` words apart. With a stride of 0, one row
// serves for all.
struct Places {
  // The word of value 0. It wraps around if the binding starts at a later value.
  origin: u32,
  columns: u32,
  stride: u32,
}

const NUMBER = 0u;
const IN_PLACE = 2u;

struct Parameter {
  // For a NUMBER, `origin` holds its bits.
  @size(16) places: Places,
  // NUMBER, IN_PLACE, or else the parameter's own binding.
  source: u32,
  // 1, or else the receipt of the call that draws the values, as it stood before this one.
  ready: u32,
  // The least and greatest valid values, by `philox_rank`.
  ranks: vec2<i32>,
}

struct Call {
  key: vec2<u32>,
  // How many calls the sampler has made before.
  frame: vec2<u32>,
  // For a method's own use.
  extra: vec2<u32>,
  // This dispatch makes `count` of the call's draws, from the `first`. In an earlier pass, `first` is its first thread.
  first: u32,
  count: u32,
  @size(16) output: Places,
  @size(16) receipt: u32,
  a: Parameter,
  b: Parameter,
  c: Parameter,
}

@group(0) @binding(0) var<uniform> call: Call;
@group(0) @binding(1) var<storage, read_write> receipts: array<u32>;
@group(0) @binding(3) var<storage, read> a_values: array<u32>;

// The words that hold the values with these indices in the call.
fn words_of(places: Places, indices: vec4<u32>) -> vec4<u32> {
  // Division is slow, and most calls need none. Without ROWS not even the test is compiled, which makes gammas 8% faster
  // on lavapipe.
  if (!ROWS || places.columns == 1u) {
    return places.origin + indices * places.stride;
  }
  let rows = indices / places.columns;
  return places.origin + indices + rows * (places.stride - places.columns);
}

fn word_of(places: Places, index: u32) -> u32 {
  return words_of(places, vec4(index)).x;
}

// A dispatch has at most 65,535 workgroups in a row, so a large one has several rows.
struct Thread {
  @builtin(global_invocation_id) id: vec3<u32>,
  @builtin(num_workgroups) workgroups: vec3<u32>,
}

fn number_of(thread: Thread) -> u32 {
  return thread.id.x + thread.id.y * thread.workgroups.x * WORKGROUP_SIZE;
}

fn counter_at(index: u32, block: u32) -> vec4<u32> {
  return vec4(index, call.frame.x, block, call.frame.y);
}

fn stream_at(index: u32, block: u32) -> philox_stream_state {
  return philox_stream_state(counter_at(index, block), call.key, vec4(0u), 0u);
}

fn sign_receipt(index: u32) {
  if (index == 0u) {
    receipts[call.receipt] = call.a.ready & call.b.ready & call.c.ready;
  }
}
