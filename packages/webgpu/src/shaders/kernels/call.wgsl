// What every kernel of GpuSampler is told, and how it reads parameters. recorder.ts is the other side.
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

// Returns the bits of `call.a` or `call.b` for four values of the dispatch.
fn bits_of(parameter: Parameter, is_a: bool, indices: vec4<u32>) -> vec4<u32> {
  let at = parameter.word + parameter.stride * min(indices, vec4(call.count - 1u));
  if (parameter.source == NUMBER) {
    return vec4(parameter.word);
  }
  if (parameter.source == IN_PLACE) {
    return output_at(at);
  }
  if (is_a) {
    return vec4(a_values[at.x], a_values[at.y], a_values[at.z], a_values[at.w]);
  }
  return vec4(b_values[at.x], b_values[at.y], b_values[at.z], b_values[at.w]);
}

fn are_within(bits: vec4<u32>, bounds: vec2<i32>) -> vec4<bool> {
  let magnitudes = bitcast<vec4<i32>>(bits & vec4(0x7fffffffu));
  let ranks = select(magnitudes, -magnitudes, bits >= vec4(0x80000000u));
  return (ranks >= bounds.xxxx) & (ranks <= bounds.yyyy);
}

struct Given {
  a: vec4<u32>,
  b: vec4<u32>,
  valid: vec4<bool>,
}

// Returns the method's PARAMETERS for four values of the dispatch. Numbers were checked before they came.
fn fetch(indices: vec4<u32>) -> Given {
  var given = Given(vec4(call.a.word), vec4(call.b.word), vec4(true));
  if (PARAMETERS > 0u && (call.a.source | call.b.source) != NUMBER) {
    given.a = bits_of(call.a, true, indices);
    given.valid = are_within(given.a, call.a.ranks);
    if (PARAMETERS > 1u) {
      given.b = bits_of(call.b, false, indices);
      given.valid &= are_within(given.b, call.b.ranks);
    }
  }
  return given;
}
