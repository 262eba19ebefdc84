// `choice` with weights, by inverting their running sum.
//
// A running sum in float32 stops growing at 2^24 times a weight. So the weights become integers, scaled by a power of two
// to a total of about 2^62, and each chance is right to 2^-61. The scale comes from a first, rougher sum, which is scaled
// by the greatest weight. No float is added, so the values are the same on every GPU.

// Within each run.
@group(0) @binding(5) var<storage, read_write> sums: array<Fixed>;
// The bits of the greatest weight. Those of a negative one or a NaN are greater still.
@group(0) @binding(6) var<storage, read_write> greatest: atomic<u32>;

fn weight_at(index: u32) -> u32 {
  let bits = a_values[call.a.places.origin + index * call.a.places.stride];
  return select(bits, 0u, bits == SIGN);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn find_greatest(thread: Thread) {
  let bounds = run_bounds(call.first + number_of(thread));
  var most = 0u;
  for (var i = bounds.x; i < bounds.y; i++) {
    most = max(most, weight_at(i));
  }
  atomicMax(&greatest, most);
}

fn exponent_of(weight: u32) -> i32 {
  return max(i32(weight >> 23u), 1);
}

// The weight's significand times 2^(exponent + scale), rounded down.
fn scaled(weight: u32, scale: i32) -> Fixed {
  let significand = min(weight, (weight & (LEAST_NORMAL - 1u)) | LEAST_NORMAL);
  let shift = exponent_of(weight) + scale;
  if (shift < 0) {
    return Fixed(significand >> u32(min(-shift, 31)), 0u);
  }
  let bits = u32(shift) % 32u;
  let shifted = Fixed(significand << bits, (significand >> 1u) >> (31u - bits));
  return select(shifted, Fixed(0u, shifted.x), shift >= 32);
}

// The total would stay below 2^62 if every weight were the greatest.
fn rough_scale() -> i32 {
  return 62 - i32(32u - countLeadingZeros(call.extra.x)) - 24 - exponent_of(atomicLoad(&greatest));
}

fn sum_run(run: u32, scale: i32) {
  let bounds = run_bounds(run);
  var sum = Fixed();
  for (var i = bounds.x; i < bounds.y; i++) {
    sum = fixed_add(sum, scaled(weight_at(i), scale));
    sums[i] = sum;
  }
  if (run < run_count()) {
    runs[run] = sum;
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn sum_roughly(thread: Thread) {
  sum_run(call.first + number_of(thread), rough_scale());
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn sum_finely(thread: Thread) {
  // Each weight lost less than 1.
  let bound = fixed_add(runs[run_count()], Fixed(call.extra.x, 0u));
  let zeros = select(countLeadingZeros(bound.y), 32u + countLeadingZeros(bound.x), bound.y == 0u);
  sum_run(call.first + number_of(thread), rough_scale() + i32(zeros) - 1);
}

// The first item whose running sum exceeds a fraction of the total.
fn item_at(fraction: Fixed) -> u32 {
  let point = fixed_mul(fraction, runs[run_count()]);
  var run = 0u;
  for (var step = 1u << firstLeadingBit(run_count()); step > 0u; step /= 2u) {
    run += select(step, 0u, fixed_less(point, runs[min(run + step, run_count())]));
  }
  let rest = fixed_add(point, fixed_negate(runs[run]));
  let bounds = run_bounds(run);
  var item = bounds.x;
  for (var step = min(RUN / 2u, 1u << firstLeadingBit(call.extra.x)); step > 0u; step /= 2u) {
    item += select(step, 0u, fixed_less(rest, sums[min(item + step, bounds.y) - 1u]));
  }
  return item;
}

// A thread turns one block into two values.
@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = 2u * number_of(thread);
  if (index >= call.count) {
    return;
  }
  let words = philox4x32(counter_at((call.first + index) / 2u, 0u), call.key);
  let most = atomicLoad(&greatest);
  let items = select(vec2(INVALID), vec2(item_at(words.xy), item_at(words.zw)), most > 0u && most < INFINITY);
  output[word_of(call.output, call.first + index)] = items.x;
  if (index + 1u < call.count) {
    output[word_of(call.output, call.first + index + 1u)] = items.y;
  }
  sign_receipt(index);
}
