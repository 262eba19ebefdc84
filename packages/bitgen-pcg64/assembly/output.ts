import { CHEAP_MULTIPLIER, multiplierHigh, multiplierLow, STATE, step } from "./lcg";

/** The output for a state: DXSM, or else XSL-RR. */
export function output(high: u64, low: u64, dxsm: bool): u64 {
  if (!dxsm) return rotr<u64>(high ^ low, high >> 58);
  const mixed = (high ^ (high >> 32)) * CHEAP_MULTIPLIER;
  return (mixed ^ (mixed >> 48)) * (low | 1);
}

/** Takes one step. DXSM's output is of the state before it, and XSL-RR's of the state after. */
export function nextOutput(dxsm: bool): u64 {
  const high = load<u64>(STATE, 8);
  const low = load<u64>(STATE);
  step(multiplierHigh(dxsm), multiplierLow(dxsm), load<u64>(STATE, 24), load<u64>(STATE, 16));
  return dxsm ? output(high, low, true) : output(load<u64>(STATE, 8), load<u64>(STATE), false);
}
