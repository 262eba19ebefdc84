// The output of by-fours.wgsl, where it starts and ends at multiples of 16 bytes and nothing comes in rows. One store then
// takes four values, which makes normals 7% faster on lavapipe.

@group(0) @binding(2) var<storage, read_write> output: array<vec4<u32>>;

fn output_at(at: vec4<u32>) -> vec4<u32> {
  return output[at.x / 4u];
}

fn put_four(start: u32, values: vec4<u32>) {
  output[(call.output.origin + call.first + start) / 4u] = values;
}
