/** `condition ? a : b` without a branch, for an unpredictable condition. Engines compile `select` of doubles to one. */
export function pick(condition: bool, a: f64, b: f64): f64 {
  const other = reinterpret<i64>(b);
  return reinterpret<f64>(other ^ ((other ^ reinterpret<i64>(a)) & -i64(condition)));
}
