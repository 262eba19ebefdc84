// Unsigned 64-bit fixed point, low word first. Qi.f has i bits before the point and f after it.

alias Fixed = vec2<u32>;

fn fixed_add(a: Fixed, b: Fixed) -> Fixed {
  return philox_add64(a, b);
}

fn fixed_negate(a: Fixed) -> Fixed {
  return philox_add64(~a, vec2(1u, 0u));
}

fn fixed_less(a: Fixed, b: Fixed) -> bool {
  return a.y < b.y || (a.y == b.y && a.x < b.x);
}

// Qi times Qj gives Q(i + j), truncated.
fn fixed_mul(a: Fixed, b: Fixed) -> Fixed {
  let p = philox_mul32(a.x, b.x);
  let q = philox_mul32(a.y, b.x);
  let r = philox_mul32(a.x, b.y);
  let s = philox_mul32(a.y, b.y);
  // The high word of a product is at most 2^32 - 2, so it takes a carry without overflow.
  let partial1 = p.y + q.x;
  let word1 = partial1 + r.x;
  let partial2 = s.x + q.y + u32(partial1 < q.x);
  let word2 = partial2 + r.y + u32(word1 < r.x);
  return Fixed(word2, s.y + u32(partial2 < s.x) + u32(word2 < partial2));
}

// Multiplies by a Q0.32.
fn fixed_scale(a: Fixed, fraction: u32) -> Fixed {
  return philox_add64(philox_mul32(a.y, fraction), vec2(philox_mul32(a.x, fraction).y, 0u));
}

// Exact for zero, and for a float32 that has its leading 1 in the high word.
fn fixed_of(x: u32, integer_bits: i32) -> Fixed {
  let parts = unpack_normal(x);
  let distance = u32(integer_bits + 126 - parts.exponent);
  let shifted = vec2((parts.significand << 1u) << (31u - distance), parts.significand >> distance);
  return select(shifted, Fixed(), x == 0u);
}

// For an irrational number, which always has more bits. Its high word must not be zero.
fn unpack_fixed(a: Fixed, integer_bits: i32) -> Unpacked {
  let zeros = countLeadingZeros(a.y);
  return Unpacked((a.y << zeros) | ((a.x >> 1u) >> (31u - zeros)) | 1u, integer_bits + 126 - i32(zeros));
}
