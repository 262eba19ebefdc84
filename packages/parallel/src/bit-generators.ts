/** The bit generators that a thread can rebuild from a state. */
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64, PCG64DXSM } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { SFC64 } from "@nprand/bitgen-sfc64";
import type { BitGenerator } from "@nprand/core";
import { SKIP } from "@nprand/core/internal";

export type State = BitGenerator["state"];

const CLASSES: Readonly<Record<string, new (seed: number) => BitGenerator>> = {
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  SFC64,
};

export function rebuild(state: State): BitGenerator {
  const bits = new CLASSES[state.bit_generator](0);
  bits.state = state;
  return bits;
}

export function canAdvance(state: State): boolean {
  return SKIP in CLASSES[state.bit_generator].prototype;
}

function overridesFill(bits: BitGenerator): boolean {
  let fills = 0;
  for (let link: object | null = bits; link; link = Object.getPrototypeOf(link) as object | null) {
    if (Object.hasOwn(link, "fill")) fills++;
  }
  return fills > 1;
}

/** The next outputs, as text. The bit generator stays where it is. */
function nextOutputs(bits: BitGenerator): string {
  const { state } = bits;
  const outputs = bits.randomRaw(4).join(" ");
  bits.state = state;
  return outputs;
}

/**
 * Whether `rebuild(state)` can stand in for `bits`, which is at that state. The name does not prove it: a subclass
 * keeps it, and anyone's class may take it. `instanceof` would refuse a second copy of our own packages.
 */
export function canRebuild(bits: BitGenerator, state: State): boolean {
  if (!Object.hasOwn(CLASSES, state.bit_generator) || overridesFill(bits)) return false;
  try {
    return nextOutputs(rebuild(state)) === nextOutputs(bits);
  } catch {
    // Not the state of the class of that name.
    return false;
  }
}
