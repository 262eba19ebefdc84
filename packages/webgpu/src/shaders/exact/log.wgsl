// -log1p(-u) as float32 bits, for the uniform u that a word gives.
//
// 1 - u is (1 - t) / (2^octaves * reciprocal) exactly, with a reciprocal from a table and t below 0.02, and
// -log(1 - t) is t (1 + t/2 + t^2/3 + ...). The tests compare all 2^24 results with the CPU's.

// In Q5.59.
const LN_2 = Fixed(0xbe8e7bcdu, 0x058b90bfu);

fn minus_log1p_of_minus(word: u32) -> u32 {
  let complement = 0u - (word & 0xffffff00u); // Q0.32
  let octaves = countLeadingZeros(complement);
  let significand = (complement << octaves) >> 8u; // Q0.24
  let entry = tables.logs[(significand >> 17u) & 63u];
  let t = 0u - significand * entry.reciprocal; // Q0.32
  var sum = Fixed();
  for (var i = LOG_TERMS - 1; i >= 0; i--) {
    sum = fixed_scale(fixed_add(sum, tables.log_series[i]), t);
  }
  let whole = philox_mul32(LN_2.x, octaves) + Fixed(0u, LN_2.y * octaves);
  let result = round_normal(unpack_fixed(fixed_add(fixed_add(whole, entry.logarithm), sum), 5));
  return select(result, 0u, complement == 0u);
}
