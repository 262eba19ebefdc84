/** Philox4x64-10: Salmon, Moraes, Dror and Shaw, "Parallel Random Numbers: As Easy as 1, 2, 3" (2011). */
import { KEY, STATE, writeBlocks } from "./blocks";
import { setRoundKeys } from "./rounds";
import { writeWide } from "./wide";

export { STATE };

const BUFFER = STATE + 48;
const BUFFER_POS = STATE + 80;

/** Writes the next `count` outputs: what is left of the buffer, then new blocks, the last of which becomes the buffer. */
export function generate(to: usize, count: i32): void {
  const end = to + 8 * count;
  let used = load<i32>(BUFFER_POS);
  for (; used < 4 && to < end; to += 8) store<u64>(to, load<u64>(BUFFER + 8 * used++));
  if (to < end) {
    const last = to + ((end - to - 1) & ~31);
    setRoundKeys(load<u64>(KEY), load<u64>(KEY, 8));
    if (!(ASC_FEATURE_SIMD && writeWide(to, last))) writeBlocks(to, end);
    for (let i = 0; i < 32; i += 8) store<u64>(BUFFER + i, load<u64>(last + i));
    used = i32(end - last) >> 3;
  }
  store<i32>(BUFFER_POS, used);
}
