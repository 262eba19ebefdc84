/**
 * Philox's state as the shaders see it: a row of words, with a position for each. Block 1 is the state's buffer, and
 * later blocks come from later counters. A spare half word stands just before the first unused output, which is in
 * block 0 if none of the buffer is used.
 */
import { Philox, type PhiloxState } from "@nprand/bitgen-philox";
import { fromDigits, toDigits, toWords } from "@nprand/core/internal";
import { BLOCK_WORDS } from "./geometry.js";
import { headStart, roundKey } from "./head-start.js";

/** The bits that a sampler takes at a time. A 64-bit draw passes over a spare half word, and leaves it waiting. */
export type Width = 32 | 64;

function counterOf(state: PhiloxState, block: number): BigUint64Array<ArrayBuffer> {
  return BigUint64Array.from(toDigits(fromDigits(state.state.counter) + BigInt(block - 1), 4));
}

function outputsOf(state: PhiloxState, block: number): BigUint64Array<ArrayBuffer> {
  if (block === 1) return state.buffer;
  // Philox steps its counter before it makes a block.
  return new Philox({ key: state.state.key, counter: counterOf(state, block - 1) }).randomRaw(4);
}

export function firstPosition(state: PhiloxState, width: Width): number {
  return BLOCK_WORDS + 2 * state.buffer_pos - (width === 32 ? state.has_uint32 : 0);
}

/** Whether the counter carries out of its low 64 bits anywhere before the position `end`. */
export function carriesBefore(state: PhiloxState, end: number): boolean {
  return counterOf(state, Math.floor(end / BLOCK_WORDS))[0] < counterOf(state, 0)[0];
}

/** The `held`, `head_starts`, `key` and `counter` of batch.wgsl. */
export function streamWords(state: PhiloxState, width: Width): number[] {
  const held = [...new Array<number>(BLOCK_WORDS).fill(0), ...toWords(state.buffer)];
  if (width === 32 && state.has_uint32) held[firstPosition(state, width)] = state.uinteger;
  const { key } = state.state;
  const counter = counterOf(state, 0);
  const carried = BigUint64Array.from(toDigits(fromDigits(counter) + (1n << 64n), 4));
  return [
    ...held,
    ...toWords([...headStart(counter, key), ...headStart(carried, key), ...roundKey(key, 2), counter[0]]),
  ];
}

/** The state that the CPU is left in once it has consumed the words before `position`. */
export function stateAt(state: PhiloxState, width: Width, position: number): PhiloxState {
  if (position === firstPosition(state, width)) return state;
  if (position === firstPosition(state, 64)) return { ...state, has_uint32: 0 };
  const block = Math.floor((position - 1) / BLOCK_WORDS);
  const output = ((position - 1) % BLOCK_WORDS) >> 1;
  const buffer = outputsOf(state, block);
  return {
    ...state,
    state: { counter: counterOf(state, block), key: state.state.key },
    buffer,
    buffer_pos: output + 1,
    // As in NumPy, `uinteger` keeps its value after it is used.
    ...(width === 32 && { has_uint32: position % 2, uinteger: Number(buffer[output] >> 32n) }),
  };
}
