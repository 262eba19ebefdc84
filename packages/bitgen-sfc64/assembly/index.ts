/** Chris Doty-Humphrey's Small Fast Chaotic generator, 64-bit version 4, from PractRand. */

/** a, b, c and the counter. */
export const STATE: usize = memory.data(32, 8);

/** Writes the next `count` outputs. */
export function generate(to: usize, count: i32): void {
  let a = load<u64>(STATE);
  let b = load<u64>(STATE, 8);
  let c = load<u64>(STATE, 16);
  let counter = load<u64>(STATE, 24);
  const end = to + 8 * count;
  // Three steps a turn, with fewer copies between registers and fewer checks of the stack.
  for (; to + 16 < end; to += 24, counter += 3) {
    const first = a + counter + b;
    const b1 = c + (c << 3);
    const c1 = rotl<u64>(c, 24) + first;
    const second = (b ^ (b >> 11)) + counter + 1 + b1;
    const b2 = c1 + (c1 << 3);
    const c2 = rotl<u64>(c1, 24) + second;
    const third = (b1 ^ (b1 >> 11)) + counter + 2 + b2;
    a = b2 ^ (b2 >> 11);
    b = c2 + (c2 << 3);
    c = rotl<u64>(c2, 24) + third;
    store<u64>(to, first);
    store<u64>(to, second, 8);
    store<u64>(to, third, 16);
  }
  for (; to < end; to += 8) {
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
