/** Long fills by `wide.wat`, where the engine has wide arithmetic. `config/wide-kernel.mjs` explains the check. */
import { STATE, writeBlocks } from "./blocks";
import { M0, M1 } from "./multiply";
import { ROUND_KEYS } from "./rounds";

/** Returns 0 if the engine cannot run it. */
declare function run(counter: usize, keys: usize, block: usize, last: usize): bool;

/** A shorter fill would not pay for the call and the check. */
const LEAST_BLOCKS: u64 = 16;

let isUsable = true;

/** Writes the blocks from `block` to `last` and moves the counter past them, or returns `false` and leaves it. */
export function writeWide(block: usize, last: usize): bool {
  const counter = load<u64>(STATE);
  const blocks = u64((last - block) >> 5) + 1;
  // The wide kernel does not carry out of the counter's low word.
  if (!isUsable || blocks < LEAST_BLOCKS || blocks > ~counter) return false;
  store<u64>(ROUND_KEYS, M0, 160);
  store<u64>(ROUND_KEYS, M1, 168);
  if (!run(STATE, ROUND_KEYS, block, last)) return (isUsable = false);

  const first = v128.load(last);
  const second = v128.load(last, 16);
  store<u64>(STATE, counter + blocks - 1);
  writeBlocks(last, last + 32);
  isUsable = !v128.any_true(v128.or(v128.xor(first, v128.load(last)), v128.xor(second, v128.load(last, 16))));
  if (!isUsable) store<u64>(STATE, counter);
  return isUsable;
}
