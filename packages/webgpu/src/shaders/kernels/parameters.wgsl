// How a distribution's kernel reads its parameters. Numbers and buffers go through one pipeline, so that a compiler cannot
// round the two differently.

@group(0) @binding(4) var<storage, read> b_values: array<u32>;
@group(0) @binding(5) var<storage, read> c_values: array<u32>;

// Returns the bits of `call.a`, `call.b` or `call.c`, which `which` counts from 0, for four values of the call.
fn bits_of(parameter: Parameter, which: u32, indices: vec4<u32>) -> vec4<u32> {
  if (parameter.source == NUMBER) {
    return vec4(parameter.places.origin);
  }
  let at = words_of(parameter.places, indices);
  if (parameter.source == IN_PLACE) {
    return output_at(at);
  }
  if (which == 0u) {
    return vec4(a_values[at.x], a_values[at.y], a_values[at.z], a_values[at.w]);
  }
  if (which == 1u) {
    return vec4(b_values[at.x], b_values[at.y], b_values[at.z], b_values[at.w]);
  }
  return vec4(c_values[at.x], c_values[at.y], c_values[at.z], c_values[at.w]);
}

fn are_within(bits: vec4<u32>, bounds: vec2<i32>) -> vec4<bool> {
  let magnitudes = bitcast<vec4<i32>>(bits & vec4(0x7fffffffu));
  let ranks = select(magnitudes, -magnitudes, bits >= vec4(0x80000000u));
  return clamp(ranks, bounds.xxxx, bounds.yyyy) == ranks;
}

struct Given {
  a: vec4<u32>,
  b: vec4<u32>,
  c: vec4<u32>,
  valid: vec4<bool>,
}

// Returns the method's PARAMETERS for four values of the dispatch. Numbers were checked before they came.
fn fetch(in_dispatch: vec4<u32>) -> Given {
  var given = Given(vec4(call.a.places.origin), vec4(call.b.places.origin), vec4(call.c.places.origin), vec4(true));
  if (PARAMETERS > 0u && (call.a.source | call.b.source | call.c.source) != NUMBER) {
    let indices = call.first + min(in_dispatch, vec4(call.count - 1u));
    given.a = bits_of(call.a, 0u, indices);
    given.valid = are_within(given.a, call.a.ranks);
    if (PARAMETERS > 1u) {
      given.b = bits_of(call.b, 1u, indices);
      given.valid = select(vec4(false), given.valid, are_within(given.b, call.b.ranks));
    }
    if (PARAMETERS > 2u) {
      given.c = bits_of(call.c, 2u, indices);
      given.valid = select(vec4(false), given.valid, are_within(given.c, call.c.ranks));
    }
  }
  return given;
}
