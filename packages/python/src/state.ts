/** What `random.getstate()` gives, and how it is put into a generator. */
import type { MT19937 } from "@nprand/bitgen-mt19937";
import {
  asMethod,
  NORMAL,
  checkCount,
  isList,
  isRecord,
  show,
  wordsOf,
  type CachedNormal,
  type Sampler,
} from "@nprand/core/internal";

/**
 * Python's tuple: its version, the Mersenne Twister's 624 words followed by how many of them are used, and the normal
 * that `gauss` has left over, if any.
 */
export type State = [version: 3, words: number[], spare: number | null];

/** A state as `setstate` takes it. */
export type LooseState = readonly [version: number, words: ArrayLike<number | bigint>, spare: number | null];

export interface Parts {
  key: Uint32Array;
  pos: number;
  spare: number | null;
}

export const KEY_WORDS = 624;
const TORCH_BYTES = 5056;

function twisterOf(method: string, generator: Sampler): MT19937 {
  return wordsOf(method, generator).bitGenerator as MT19937;
}

export function stateOf(method: string, generator: Sampler): State {
  const { key, pos } = twisterOf(method, generator).state.state;
  const normal = generator[NORMAL] as CachedNormal;
  return [3, [...key, pos], normal[0] ? normal[1] : null];
}

export function assignState(method: string, generator: Sampler, { key, pos, spare }: Parts): void {
  const twister = twisterOf(method, generator);
  const normal = generator[NORMAL] as CachedNormal;
  asMethod(method, () => (twister.state = ["MT19937", key, pos]));
  normal[0] = spare === null ? 0 : 1;
  normal[1] = spare ?? 0;
}

function refuseForeign(method: string, state: unknown): void {
  const isNumPy = isRecord(state) ? "bit_generator" in state : isList(state) && state[0] === "MT19937";
  if (isNumPy || (isRecord(state) ? "torch" in state : isList(state) && state.length === TORCH_BYTES)) {
    const [owner, subpath] = isNumPy ? ["NumPy", "nprand or nprand/legacy"] : ["PyTorch", "nprand/torch"];
    throw new RangeError(
      `${method}: state is ${owner}'s, not that of Python's random; give it to ${subpath}`,
    );
  }
}

export function readState(method: string, state: unknown): Parts {
  refuseForeign(method, state);
  if (!isList(state)) {
    const hint = typeof state === "string" ? "; give text to restore" : "";
    throw new TypeError(`${method}: state must be [version, words, spare], got ${show(state)}${hint}`);
  }
  if (state.length !== 3)
    throw new RangeError(`${method}: state must be [version, words, spare], got ${show(state)}`);
  const [version, words, spare] = [state[0], state[1], state[2]];
  if (version !== 3 && version !== 3n)
    throw new RangeError(`${method}: the version, state[0], must be 3, got ${show(version)}`);
  if (!isList(words)) throw new TypeError(`${method}: state[1] must be an array, got ${show(words)}`);
  if (words.length !== KEY_WORDS + 1) {
    throw new RangeError(
      `${method}: state[1] must have ${KEY_WORDS} words and a position, got ${words.length} items`,
    );
  }
  if (spare !== null && typeof spare !== "number" && typeof spare !== "bigint") {
    throw new TypeError(
      `${method}: the spare normal, state[2], must be a number or null, got ${show(spare)}`,
    );
  }
  if (!Number.isFinite(Number(spare))) {
    throw new RangeError(`${method}: the spare normal, state[2], must be finite, got ${show(spare)}`);
  }
  const at = (i: number, most: number): number => checkCount(method, `state[1][${i}]`, words[i], most);
  return {
    key: new Uint32Array(KEY_WORDS).map((_, i) => at(i, 2 ** 32 - 1)),
    pos: at(KEY_WORDS, KEY_WORDS),
    spare: spare === null ? null : Number(spare),
  };
}
