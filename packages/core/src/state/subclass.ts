/**
 * A subclass that overrides `fill` keeps its base class's name and state, but gives other words. So its checkpoint also
 * holds its next outputs, by which `revive` tells the two apart.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import { writeCheckpoint } from "./checkpoint.js";

interface Bits {
  readonly seedSeq: ISeedSequence;
  state: unknown;
  randomRaw(size: number): BigUint64Array;
}

export function overridesFill(bitGenerator: object): boolean {
  let fills = 0;
  for (let link: object | null = bitGenerator; link; link = Object.getPrototypeOf(link) as object | null) {
    if (Object.hasOwn(link, "fill")) fills++;
  }
  return fills > 1;
}

/** The next outputs, as text. The bit generator stays where it is. */
export function nextOutputs(bitGenerator: Bits): string {
  const { state } = bitGenerator;
  const outputs = bitGenerator.randomRaw(4).join(" ");
  bitGenerator.state = state;
  return outputs;
}

/** @param state - The bit generator's, perhaps with a cached normal. */
export function checkpointOf(bitGenerator: Bits, state: object): string {
  const marked = overridesFill(bitGenerator)
    ? { ...state, subclass_outputs: nextOutputs(bitGenerator) }
    : state;
  return writeCheckpoint(marked, bitGenerator.seedSeq);
}
