/** Chris Doty-Humphrey's Small Fast Chaotic generator, 64-bit version 4, from PractRand. */

/** a, b, c and the counter. */
export const STATE: usize = memory.data(32, 8);
export const OUTPUT: usize = memory.data(4 * 4096, 64);

/** Writes the next `count` outputs. */
export function generate(to: usize, count: i32): void {
  let a = load<u64>(STATE);
  let b = load<u64>(STATE, 8);
  let c = load<u64>(STATE, 16);
  let counter = load<u64>(STATE, 24);
  for (const end = to + 8 * count; to < end; to += 8) {
    const output = a + b + counter++;
    a = b ^ (b >> 11);
    b = c + (c << 3);
    c = rotl<u64>(c, 24) + output;
    store<u64>(to, output);
  }
  store<u64>(STATE, a);
  store<u64>(STATE, b, 8);
  store<u64>(STATE, c, 16);
  store<u64>(STATE, counter, 24);
}
