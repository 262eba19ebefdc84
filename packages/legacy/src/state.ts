/** The two forms of a `RandomState`'s state. */
import type { BitGenerator, BitGeneratorLike } from "@nprand/core";
import { asMethod, checkCount, conform, isRecord, show } from "@nprand/core/internal";

/** NumPy's tuple, which only the Mersenne Twister has. */
export type LegacyStateTuple = [
  name: "MT19937",
  key: Uint32Array<ArrayBuffer>,
  pos: number,
  hasGauss: number,
  cachedGaussian: number,
];

/** NumPy's dict: the bit generator's state, and the cached normal. */
export type LegacyStateDict<B extends BitGeneratorLike> = B["state"] & { has_gauss: number; gauss: number };

/** Either form, with any integer as a `bigint` or a `number`. The cached normal may be left out. */
export type LooseLegacyState =
  | readonly [
      name: string,
      key: ArrayLike<number | bigint>,
      pos: number | bigint,
      hasGauss?: number | bigint,
      cachedGaussian?: number,
    ]
  | { readonly bit_generator: string; readonly state: unknown; readonly [key: string]: unknown }
  | BitGenerator["state"];

function toDict(method: string, given: unknown): Record<string, unknown> {
  if (isRecord(given)) {
    if ("bit_generator" in given && "state" in given) return given;
    throw new RangeError(
      `${method}: state must have the keys bit_generator and state, got ${show(Object.keys(given))}`,
    );
  }
  if (!Array.isArray(given))
    throw new TypeError(`${method}: state must be an array or an object, got ${show(given)}`);
  const [name, key, pos, has_gauss, gauss] = given as unknown[];
  if (name !== "MT19937") throw new RangeError(`${method}: state[0] must be "MT19937", got ${show(name)}`);
  if (given.length !== 3 && given.length !== 5) {
    throw new RangeError(`${method}: state must have 3 or 5 items, got ${given.length}`);
  }
  return { bit_generator: name, state: { key, pos }, has_gauss, gauss };
}

/** Gives a bit generator and a cached normal a state in either form, or throws and changes neither. */
export function assignState(
  method: string,
  bitGenerator: BitGenerator,
  cache: Float64Array,
  given: unknown,
): void {
  const { has_gauss, gauss, ...state } = toDict(method, given);
  const flag = checkCount(method, "has_gauss", has_gauss ?? 0, 1);
  const value = conform(method, "gauss", gauss ?? 0, 0);
  asMethod(method, () => (bitGenerator.state = state as unknown as BitGenerator["state"]));
  cache[0] = flag;
  cache[1] = value;
}
