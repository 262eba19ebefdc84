/**
 * `MT19937.jumped`. For each jump, NumPy reads the key as a ring that starts at `pos`, and evaluates the polynomial
 * p = t^(2^128) mod φ on it by Horner's rule, which turns the ring by p's degree. So n jumps are p^n, whose constant
 * term is p's, and n such turns.
 */
import { keyAfter, native } from "./kernel.js";
import { N } from "./key.js";

/** What the key's layout takes from p. */
let single: { degree: number; constant: number } | undefined;
/** The jumps whose polynomial the kernel holds. Chains of `jumped()` then compute it once. */
let held: bigint | undefined;

function raise(jumps: bigint): void {
  if (held === jumps) return;
  const { exports } = native.kernel;
  const period = (1n << 19937n) - 1n;
  held = undefined;
  exports.startPower();
  for (const digit of ((jumps << 128n) % period).toString(2)) exports.appendDigit(Number(digit));
  held = jumps;
}

export function jump(key: Uint32Array, pos: number, jumps: bigint): { key: Uint32Array; pos: number } {
  if (jumps === 0n) return { key, pos };
  const { exports } = native.kernel;
  if (!single) {
    raise(1n);
    single = { degree: exports.powerDegree(), constant: exports.powerConstant() };
  }
  raise(jumps);
  const ring = keyAfter(0);
  for (let i = 0; i < N; i++) ring[i] = key[(pos + i) % N];
  exports.applyPower(single.constant);
  const turned = (pos + Number(jumps % BigInt(N)) * single.degree) % N;
  return { key: ring.map((_, i) => ring[(N + i - turned) % N]), pos: turned };
}
