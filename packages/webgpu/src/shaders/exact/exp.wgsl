// exp(-y) for a Q3.61 number y, as 2^(-k/32) times a polynomial in the remainder.
//
// With TAYLOR the relative error is below 2^-55. With EXPF_CUBIC it makes the error of NumPy's expf too. The tests check
// the float32 that follows from it at every point of every wedge.

// In Q1.63.
const LOG2_E = Fixed(0x5c17f0bcu, 0xb8aa3b29u);

fn exp_of_minus(y: Fixed, polynomial: vec2<i32>) -> Unpacked {
  let octaves = fixed_mul(y, LOG2_E); // Q4.60
  let k = (octaves.y + 0x400000u) >> 23u;
  let excess = Fixed(octaves.x << 4u, ((octaves.y - (k << 23u)) << 4u) | (octaves.x >> 28u)); // Q0.64, signed
  let negative = excess.y >= SIGN;
  let distance = select(excess, fixed_negate(excess), negative);
  var sum = tables.exp_series[polynomial.y];
  for (var i = polynomial.y - 1; i >= polynomial.x; i--) {
    let term = fixed_mul(sum, distance);
    sum = fixed_add(tables.exp_series[i], select(fixed_negate(term), term, negative));
  }
  return unpack_fixed(fixed_mul(sum, tables.powers[k & 31u]), 2 - i32(k >> 5u));
}
