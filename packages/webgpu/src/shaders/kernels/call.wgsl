// What every kernel of GpuSampler is told, and how it reads parameters and writes values. recorder.ts is the other side.
//
// Numbers and buffers go through one pipeline, so that a compiler cannot round the two differently.

const NUMBER = 0u;
const IN_PLACE = 2u;

struct Parameter {
  // NUMBER, IN_PLACE, or else the parameter's own binding.
  source: u32,
  // A number's bits, or where the values start in the binding.
  word: u32,
  // 0 if one value in the binding serves all.
  stride: u32,
  // 1, or else the receipt of the call that draws the values, as it stood before this one.
  ready: u32,
  // The least and greatest valid values, by `philox_rank`.
  ranks: vec2<i32>,
  padding: vec2<u32>,
}

struct Call {
  key: vec2<u32>,
  // How many calls the sampler has made before.
  frame: vec2<u32>,
  // This dispatch writes `count` of the call's values, from the `first`.
  first: u32,
  count: u32,
  output_start: u32,
  receipt: u32,
  // For a method's own use.
  extra: vec4<u32>,
  a: Parameter,
  b: Parameter,
}

@group(0) @binding(0) var<uniform> call: Call;
@group(0) @binding(1) var<storage, read_write> receipts: array<u32>;
@group(0) @binding(2) var<storage, read_write> output: array<u32>;
@group(0) @binding(3) var<storage, read> a_values: array<u32>;
@group(0) @binding(4) var<storage, read> b_values: array<u32>;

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
    receipts[call.receipt] = call.a.ready & call.b.ready;
  }
}

struct Fetched {
  bits: vec4<u32>,
  valid: vec4<bool>,
}

// Returns `call.a` or `call.b` for four values of the dispatch.
fn fetch(parameter: Parameter, is_a: bool, indices: vec4<u32>) -> Fetched {
  if (parameter.source == NUMBER) {
    return Fetched(vec4(parameter.word), vec4(true));
  }
  let at = parameter.word + parameter.stride * min(indices, vec4(call.count - 1u));
  var bits: vec4<u32>;
  if (parameter.source == IN_PLACE) {
    bits = vec4(output[at.x], output[at.y], output[at.z], output[at.w]);
  } else if (is_a) {
    bits = vec4(a_values[at.x], a_values[at.y], a_values[at.z], a_values[at.w]);
  } else {
    bits = vec4(b_values[at.x], b_values[at.y], b_values[at.z], b_values[at.w]);
  }
  let magnitudes = bitcast<vec4<i32>>(bits & vec4(0x7fffffffu));
  let ranks = select(magnitudes, -magnitudes, bits >= vec4(0x80000000u));
  return Fetched(bits, (ranks >= vec4(parameter.ranks.x)) & (ranks <= vec4(parameter.ranks.y)));
}
