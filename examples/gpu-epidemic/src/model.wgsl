// One leap of an SIR model, with a thread for each town. The draws come between these two passes.

// The infectious contacts that a person makes in one leap.
@group(0) @binding(0) var<uniform> contacts: f32;
@group(0) @binding(1) var<storage, read> people: array<i32>;
@group(0) @binding(2) var<storage, read_write> susceptible: array<i32>;
@group(0) @binding(3) var<storage, read_write> infected: array<i32>;
@group(0) @binding(4) var<storage, read_write> risk: array<f32>;
@group(0) @binding(5) var<storage, read> infections: array<i32>;
@group(0) @binding(6) var<storage, read> recoveries: array<i32>;

// People mix with those of their own town and of the eight around it. The map wraps around.
@compute @workgroup_size(8, 8)
fn assess(@builtin(global_invocation_id) id: vec3<u32>) {
  var infectious = 0;
  var everyone = 0;
  for (var i = 0u; i < 9u; i++) {
    let place = (id.xy + vec2(i % 3u, i / 3u) + SIDE - 1u) % SIDE;
    infectious += infected[place.y * SIDE + place.x];
    everyone += people[place.y * SIDE + place.x];
  }
  let hazard = contacts * f32(infectious) / f32(max(everyone, 1));
  // A GPU's exp(0) need not be exactly 1.
  risk[id.y * SIDE + id.x] = select(saturate(1.0 - exp(-hazard)), 0.0, infectious == 0);
}

@compute @workgroup_size(8, 8)
fn apply(@builtin(global_invocation_id) id: vec3<u32>) {
  let town = id.y * SIDE + id.x;
  susceptible[town] -= infections[town];
  infected[town] += infections[town] - recoveries[town];
}

// Moves the first cases from the susceptible to the infected.
@compute @workgroup_size(8, 8)
fn begin(@builtin(global_invocation_id) id: vec3<u32>) {
  let town = id.y * SIDE + id.x;
  susceptible[town] = people[town] - infected[town];
}
