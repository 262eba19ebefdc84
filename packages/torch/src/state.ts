/** The 5,056 bytes of `torch.get_rng_state()`: a C struct, little-endian, with the fields at these offsets. */
import { legacyKey } from "@nprand/bitgen-mt19937/internal";
import { checkAttached, conform, show, typedArrayName } from "@nprand/core/internal";

const SEED = 0;
/** One more than the words of the key that are still unused. */
const LEFT = 8;
const SEEDED = 12;
const NEXT = 16;
/** Each word has 64 bits. */
const KEY = 24;
const SPARE = 5024;
const HAS_SPARE = 5040;
/** A spare float32 normal and its flag, which no function here uses. They are carried along. */
const FLOAT_SPARE = 5048;
const BYTES = 5056;

const N = 624;
const CUDA_BYTES = [16, 816];

export interface State {
  seed: bigint;
  key: Uint32Array;
  /** How many words of the key are used. */
  pos: number;
  spare: number | null;
  floatSpare: bigint;
}

/** Only a seed's low 32 bits reach the key. */
export function seededState(seed: bigint): State {
  return { seed, key: legacyKey(Number(BigInt.asUintN(32, seed))), pos: N, spare: null, floatSpare: 0n };
}

export function writeState({ seed, key, pos, spare, floatSpare }: State): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(BYTES));
  // A key that is used up and one that is new both twist at the next draw, but PyTorch tells them apart.
  const isNew = pos === N && seededState(seed).key.every((word, i) => word === key[i]);
  view.setBigUint64(SEED, seed, true);
  view.setInt32(LEFT, N + 1 - pos, true);
  view.setInt32(SEEDED, 1, true);
  view.setUint32(NEXT, isNew ? 0 : pos, true);
  key.forEach((word, i) => view.setUint32(KEY + 8 * i, word, true));
  view.setFloat64(SPARE, spare ?? 0, true);
  view.setInt32(HAS_SPARE, Number(spare !== null), true);
  view.setBigUint64(FLOAT_SPARE, floatSpare, true);
  return new Uint8Array(view.buffer);
}

function toView(method: string, given: unknown): DataView {
  if (typedArrayName(given) !== "Uint8Array" && !Array.isArray(given)) {
    throw new TypeError(`${method}: state must be a Uint8Array or an array of bytes, got ${show(given)}`);
  }
  checkAttached(method, "state", given);
  const { length } = given as ArrayLike<unknown>;
  if (length !== BYTES) {
    const kind =
      length === 3 ? "Python's random" : length === 5 ? "NumPy" : CUDA_BYTES.includes(length) && "CUDA";
    const hint = kind ? `, as in a state of ${kind}` : "";
    throw new RangeError(
      `${method}: state must have the ${BYTES} bytes of PyTorch's CPU generator, got ${length} items${hint}`,
    );
  }
  return new DataView(conform(method, "state", given, new Uint8Array(BYTES)).buffer);
}

export function readState(method: string, given: unknown): State {
  const view = toView(method, given);
  const check = (isSound: boolean, fault: string): void => {
    if (!isSound) throw new RangeError(`${method}: state is damaged or not PyTorch's: ${fault}`);
  };
  const [left, seeded, hasSpare] = [LEFT, SEEDED, HAS_SPARE].map((at) => view.getInt32(at, true));
  const next = Number(view.getBigUint64(NEXT, true));
  const spare = hasSpare ? view.getFloat64(SPARE, true) : null;
  const key = new Uint32Array(N).map((_, i) => view.getUint32(KEY + 8 * i, true));
  check(seeded === 1, `its flag "seeded" is ${seeded}`);
  check(
    left >= 1 && left <= N && (left + next === N + 1 || (left === 1 && next === 0)),
    `its position, ${left} words left and the next at ${next}, does not fit a key of ${N}`,
  );
  check(
    key.every((_, i) => view.getUint32(KEY + 8 * i + 4, true) === 0),
    "a word of its key has over 32 bits",
  );
  check(
    spare === null || (hasSpare === 1 && Number.isFinite(spare)),
    `its spare normal is ${spare}, with the flag ${hasSpare}`,
  );
  const [seed, floatSpare] = [SEED, FLOAT_SPARE].map((at) => view.getBigUint64(at, true));
  return { seed, key, pos: N + 1 - left, spare, floatSpare };
}
