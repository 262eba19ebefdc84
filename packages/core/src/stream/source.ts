/** What a stream asks of a bit generator. */
import type { Host } from "./room.js";

/** Packages find a bit generator's stream under this key, also across two copies of `core`. */
export const STREAM: unique symbol = Symbol.for("nprand.wordStream.2");
export const FILL_IN_PLACE: unique symbol = Symbol.for("nprand.fillInPlace.1");
export const SKIP: unique symbol = Symbol.for("nprand.skip.1");

/** The three methods of a bit generator's author, and two abilities that ours declare. */
export interface WordSource {
  fill(words: Uint32Array): void;
  saveState(): unknown;
  restoreState(state: unknown): void;
  /** Writes `count` words to a kernel's memory, and perhaps 8 more; or does nothing, and returns `false`. */
  [FILL_IN_PLACE]?(host: Host, address: number, count: number): boolean;
  /** Takes the very state that drawing so many outputs would leave, without drawing them. */
  [SKIP]?(outputs: number): void;
}
