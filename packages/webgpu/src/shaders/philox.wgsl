// Philox, from Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011).
// An integer wider than 32 bits is a vector of words, the lowest first. Every name here starts with "philox".

// WGSL has no high multiply. The carries come from comparisons, since shifts are slow on software adapters.
fn philox_mul32(a: u32, b: u32) -> vec2<u32> {
  let a_low = a & 0xffffu;
  let a_high = a >> 16u;
  let b_low = b & 0xffffu;
  let b_high = b >> 16u;
  let cross_term = a_high * b_low;
  let middle = cross_term + a_low * b_high;
  let low = a * b;
  let carries = select(0u, 0x10000u, middle < cross_term) + u32(low < a_low * b_low);
  return vec2(low, a_high * b_high + (middle >> 16u) + carries);
}

fn philox_add64(a: vec2<u32>, b: vec2<u32>) -> vec2<u32> {
  let low = a.x + b.x;
  return vec2(low, a.y + b.y + u32(low < b.x));
}

struct philox_state32 {
  words: vec4<u32>,
  key: vec2<u32>,
}

// Each multiplier has digits in base 2^16 so small that its two cross terms fit in one word, which `philox_mul32` cannot
// assume. 0xd2511f53 has the digits 0x1f53 and 0xd251, and 0xcd9e8d57 has -0x72a9, -0x3261 and 1.
fn philox_round32(s: philox_state32) -> philox_state32 {
  let a = vec2(s.words.x & 0xffffu, s.words.x >> 16u);
  let p_low = s.words.x * 0xd2511f53u;
  let p_middle = a[1] * 0x1f53u + a[0] * 0xd251u;
  let p = vec2(p_low, a[1] * 0xd251u + (p_middle >> 16u) + u32(p_low < p_middle * 0x10000u));
  let b = vec2(s.words.z & 0xffffu, s.words.z >> 16u);
  let q_low = s.words.z * 0xcd9e8d57u;
  let q_middle = 0xb0000000u - b[1] * 0x72a9u - b[0] * 0x3261u;
  let q = vec2(q_low, s.words.z - b[1] * 0x3261u + (q_middle >> 16u) - 0xb000u - u32(q_low > q_middle * 0x10000u));
  return philox_state32(
    vec4(q.y ^ s.words.y ^ s.key.x, q.x, p.y ^ s.words.w ^ s.key.y, p.x),
    s.key + vec2(0x9e3779b9u, 0xbb67ae85u),
  );
}

// Random123's Philox4x32-10.
fn philox4x32(counter: vec4<u32>, key: vec2<u32>) -> vec4<u32> {
  // The rounds are written out: a loop took twice as long on both software adapters.
  var s = philox_state32(counter, key);
  s = philox_round32(philox_round32(philox_round32(philox_round32(philox_round32(s)))));
  s = philox_round32(philox_round32(philox_round32(philox_round32(philox_round32(s)))));
  return s.words;
}

// Nearly all the time of Philox4x64 goes into 128-bit products with its two multipliers, so each has a long
// multiplication of its own in base 2^16. With signed digits, a whole column of products fits in a word. A column that
// could be negative borrows from the next: it adds n * 2^16, and the next takes n away. An odd column straddles two words.

// 0xd2e7470ee14c6c93 has the digits 27795, -7860, 18191, -11545, 1.
fn philox_times_multiplier0(x: vec2<u32>) -> vec4<u32> {
  let a = vec4(x.x & 0xffffu, x.x >> 16u, x.y & 0xffffu, x.y >> 16u);
  let word0 = x.x * 0xe14c6c93u;
  let column1 = a[1] * 27795u - a[0] * 7860u;
  let carry1 = u32(i32(column1) >> 16u) + u32(word0 < a[0] * 27795u);
  let column2 = a[2] * 27795u - a[1] * 7860u + a[0] * 18191u + carry1 + 0x20000000u;
  let column3 = a[3] * 27795u - a[2] * 7860u + a[1] * 18191u - a[0] * 11545u + (0x4c000000u - 0x2000u);
  let word1 = column2 + column3 * 0x10000u;
  let carry3 = (column3 >> 16u) + u32(word1 < column2);
  let column4 = a[0] - a[3] * 7860u + a[2] * 18191u - a[1] * 11545u + carry3 + (0x4c000000u - 0x4c00u);
  let column5 = a[1] + a[3] * 18191u - a[2] * 11545u - 0x4c00u;
  let word2 = column4 + column5 * 0x10000u;
  let carry5 = u32(i32(column5) >> 16u) + u32(word2 < column4);
  return vec4(word0, word1, word2, x.y - a[3] * 11545u + carry5);
}

// 0xca5a826395121157 has the digits 4439, -27374, -32156, -13733, 1. They are too large for columns 3 and 4, where the
// last product may wrap around.
fn philox_times_multiplier1(x: vec2<u32>) -> vec4<u32> {
  let a = vec4(x.x & 0xffffu, x.x >> 16u, x.y & 0xffffu, x.y >> 16u);
  let word0 = x.x * 0x95121157u;
  let column1 = a[1] * 4439u - a[0] * 27374u;
  let carry1 = u32(i32(column1) >> 16u) + u32(word0 < a[0] * 4439u);
  let column2 = a[2] * 4439u - a[1] * 27374u - a[0] * 32156u + carry1 + 0xe9000000u;
  let most3 = a[3] * 4439u - a[2] * 27374u - a[1] * 32156u + (0xe9000000u - 0xe900u);
  let column3 = most3 - a[0] * 13733u;
  let word1 = column2 + column3 * 0x10000u;
  let carry3 = (column3 >> 16u) + u32(word1 < column2) - select(0u, 0x10000u, column3 > most3);
  let most4 = a[0] - a[3] * 27374u - a[2] * 32156u + carry3 + (0xe9000000u - 0xe900u);
  let column4 = most4 - a[1] * 13733u;
  let column5 = a[1] - a[3] * 32156u - a[2] * 13733u + (0xc0000000u - 0xe900u);
  let word2 = column4 + column5 * 0x10000u;
  let carry5 = (column5 >> 16u) + u32(word2 < column4) - u32(column4 > most4);
  return vec4(word0, word1, word2, x.y - a[3] * 13733u + carry5 - 0xc000u);
}

struct philox_state64 {
  low: vec4<u32>,
  high: vec4<u32>,
  key: vec4<u32>,
}

fn philox_round64(s: philox_state64) -> philox_state64 {
  let p = philox_times_multiplier0(s.low.xy);
  let q = philox_times_multiplier1(s.high.xy);
  return philox_state64(
    vec4(q.zw ^ s.low.zw ^ s.key.xy, q.xy),
    vec4(p.zw ^ s.high.zw ^ s.key.zw, p.xy),
    vec4(
      philox_add64(s.key.xy, vec2(0x7f4a7c15u, 0x9e3779b9u)),
      philox_add64(s.key.zw, vec2(0x84caa73bu, 0xbb67ae85u)),
    ),
  );
}

// Random123's Philox4x64-10, which is NumPy's Philox.
fn philox4x64(counter: array<u32, 8>, key: vec4<u32>) -> array<u32, 8> {
  let low = vec4(counter[0], counter[1], counter[2], counter[3]);
  let high = vec4(counter[4], counter[5], counter[6], counter[7]);
  var s = philox_state64(low, high, key);
  s = philox_round64(philox_round64(philox_round64(philox_round64(philox_round64(s)))));
  s = philox_round64(philox_round64(philox_round64(philox_round64(philox_round64(s)))));
  return array(s.low.x, s.low.y, s.low.z, s.low.w, s.high.x, s.high.y, s.high.z, s.high.w);
}

// NumPy's float32 in [0, 1). Neither operation rounds, so it is the same on every GPU.
fn philox_uniform(word: u32) -> f32 {
  return f32(i32(word >> 8u)) * 0x1p-24f;
}

// Two independent standard normals, by Box and Muller's method. Their last bits vary by GPU.
fn philox_normal(words: vec2<u32>) -> vec2<f32> {
  // WGSL lets log(1) be a little above 0, and bounds the error of sin and cos only from -pi to pi.
  let radius = sqrt(max(-2.0 * log(1.0 - philox_uniform(words.x)), 0.0));
  let angle = 6.283185307179586 * (philox_uniform(words.y) - 0.5);
  return radius * vec2(cos(angle), sin(angle));
}
