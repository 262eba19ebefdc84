/**
 * The part of Philox4x64-10 that is the same for a whole batch, whose blocks differ only in the counter's low 64 bits:
 * one of the two products in each of the first two rounds. batch.wgsl does the rest.
 */

const MULTIPLIERS = [0xd2e7470ee14c6c93n, 0xca5a826395121157n];
const KEY_STEPS = [0x9e3779b97f4a7c15n, 0xbb67ae8584caa73bn];

const low = (value: bigint): bigint => BigInt.asUintN(64, value);

export function roundKey(key: BigUint64Array, round: number): bigint[] {
  return KEY_STEPS.map((step, i) => low(key[i] + BigInt(round) * step));
}

/** The four digits of a `head_starts` entry, for a counter's digits. The lowest of those does not matter. */
export function headStart(counter: BigUint64Array, key: BigUint64Array): bigint[] {
  const second = roundKey(key, 1);
  const q = MULTIPLIERS[1] * counter[2];
  const p = MULTIPLIERS[0] * ((q >> 64n) ^ counter[1] ^ key[0]);
  return [low(q) ^ second[0], counter[3] ^ key[1], (p >> 64n) ^ second[1], low(p)];
}
