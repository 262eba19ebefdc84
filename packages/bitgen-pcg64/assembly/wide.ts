/** Long fills by `wide.wat`, where the engine has wide arithmetic. `config/wide-kernel.mjs` explains the check. */
import { multiplierHigh, multiplierLow, STATE } from "./lcg";
import { nextOutput } from "./output";
import { RUN, skipRun } from "./run";

/** Returns 0 if the engine cannot run it. */
declare function run(state: usize, to: usize, end: usize, dxsm: bool): bool;

/** A shorter fill would not pay for the call and the check. */
const LEAST_BYTES: usize = 8 * 128;
/** A copy of the state and the increment, and then the multiplier. */
const ARGUMENTS: usize = memory.data(48, 8);

let isUsable = true;

/** Moves the state by narrow multiplies, and compares the last two outputs. Between them they depend on every product. */
function isRight(to: usize, end: usize, dxsm: bool): bool {
  for (; to < end - 16; to += RUN) skipRun(min(RUN, end - 16 - to), dxsm);
  return load<u64>(end - 16) == nextOutput(dxsm) && load<u64>(end - 8) == nextOutput(dxsm);
}

/** Writes outputs from `to` up to `end` and moves the state past them, or returns `false` and leaves it. */
export function writeWide(to: usize, end: usize, dxsm: bool): bool {
  if (!isUsable || end - to < LEAST_BYTES) return false;
  memory.copy(ARGUMENTS, STATE, 32);
  store<u64>(ARGUMENTS, multiplierLow(dxsm), 32);
  store<u64>(ARGUMENTS, multiplierHigh(dxsm), 40);
  isUsable = run(ARGUMENTS, to, end, dxsm) && isRight(to, end, dxsm);
  if (!isUsable) memory.copy(STATE, ARGUMENTS, 16);
  return isUsable;
}
