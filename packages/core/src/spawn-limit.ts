import { isList, MAX_SPAWN } from "@nprand/seedsequence/internal";
import { isRecord } from "./state/shape.js";

function bytesOf(state: unknown): number {
  if (ArrayBuffer.isView(state)) return state.byteLength;
  if (!isList(state) && !isRecord(state)) return 8;
  return Object.values(state).reduce((sum: number, part) => sum + bytesOf(part), 0);
}

/** The most children of one `spawn`: a power of two whose states take at most 4 GiB. That is 2^20 for `MT19937`. */
export function spawnLimit(state: unknown): number {
  return Math.min(MAX_SPAWN, 2 ** Math.clz32(bytesOf(state)));
}
