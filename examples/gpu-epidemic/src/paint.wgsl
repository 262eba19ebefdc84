// A pixel for each town, which mixes three colours by its shares of people.

@group(0) @binding(0) var<storage, read> people: array<i32>;
@group(0) @binding(1) var<storage, read> susceptible: array<i32>;
@group(0) @binding(2) var<storage, read> infected: array<i32>;

@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4<f32> {
  return vec4(4.0 * vec2(f32(corner % 2u), f32(corner / 2u)) - 1.0, 0.0, 1.0);
}

@fragment
fn paint(@builtin(position) pixel: vec4<f32>) -> @location(0) vec4<f32> {
  let town = u32(pixel.y) * SIDE + u32(pixel.x);
  let recovered = people[town] - susceptible[town] - infected[town];
  let shares = vec2(f32(recovered), f32(infected[town])) / f32(max(people[town], 1));
  let spared = mix(vec3(0.9), vec3(0.15, 0.35, 0.65), shares.x);
  return vec4(mix(spared, vec3(0.85, 0.1, 0.05), saturate(2.5 * shares.y)), 1.0);
}
