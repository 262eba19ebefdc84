/**
 * A scalar kernel draws one value from the words in a stream's slot. It works on a copy of the slot's header and never
 * calls JavaScript, so if it fails there is nothing to undo. It then returns NaN, and the value is drawn as a block of one.
 *
 * The scalar kernel of the kernel `x` is `xOne(slot, ...parameters)`. It starts with `begin`, and returns what `commit`
 * does. It is optional: without one, JavaScript calls these two around `x` itself, which takes twice as long.
 */
import { Mode } from "./memory-map";
import { CURSOR, END, HAS_SPARE, HEADER, MODE, ROTATION, SPARE } from "./words";

export function begin(slot: usize): void {
  // The last call stored the cursor alone, and a wider load would have to wait for that.
  store<u32>(HEADER, load<u32>(slot, CURSOR), CURSOR);
  store<u32>(HEADER, load<u32>(slot, END), END);
  store<u32>(HEADER, load<u32>(slot, HAS_SPARE), HAS_SPARE);
  store<u32>(HEADER, load<u32>(slot, SPARE), SPARE);
  store<u64>(HEADER, load<u64>(slot, ROTATION), ROTATION);
  store<u64>(HEADER, load<u64>(slot, ROTATION + 8), ROTATION + 8);
}

/** Consumes the words that were read, and returns `value`. If they ran out or `value` is NaN, it returns NaN instead. */
export function commit(slot: usize, value: f64): f64 {
  if (load<i32>(HEADER, MODE) != Mode.Scalar || value != value) return NaN;
  store<u32>(slot, load<u32>(HEADER, CURSOR), CURSOR);
  store<u32>(slot, load<u32>(HEADER, HAS_SPARE), HAS_SPARE);
  store<u32>(slot, load<u32>(HEADER, SPARE), SPARE);
  return value;
}

/**
 * The next 64-bit draw in a slot, for a scalar kernel whose usual case needs no other, and so no `begin`. With none at hand it
 * is all ones, which must not be such a case.
 */
export function peek64(slot: usize): u64 {
  const at = load<usize>(slot, CURSOR);
  if (at + 8 > load<usize>(slot, END)) return u64.MAX_VALUE;
  return rotl(load<u64>(at), u64(load<u32>(slot, ROTATION)));
}

/** Consumes that draw, and returns `value`, which is not NaN. */
export function take64(slot: usize, value: f64): f64 {
  store<usize>(slot, load<usize>(slot, CURSOR) + 8, CURSOR);
  return value;
}

/** A count as a double; or NaN if that might round it, which leaves it to the kernel. */
export function toNumber(count: i64): f64 {
  return u64(count) >> 53 ? NaN : f64(count);
}
