// The output of a kernel, which may start and end anywhere.

@group(0) @binding(2) var<storage, read_write> output: array<u32>;

fn output_at(at: vec4<u32>) -> vec4<u32> {
  return vec4(output[at.x], output[at.y], output[at.z], output[at.w]);
}

fn put_four(start: u32, values: vec4<u32>) {
  // Beyond the end, the first value is written again, which costs less than a branch for each.
  let indices = start + vec4(0u, 1u, 2u, 3u);
  let inside = indices < vec4(call.count);
  let at = words_of(call.output, call.first + select(vec4(start), indices, inside));
  let kept = select(values.xxxx, values, inside);
  output[at.x] = kept.x;
  output[at.y] = kept.y;
  output[at.z] = kept.z;
  output[at.w] = kept.w;
}
