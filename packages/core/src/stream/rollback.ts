/**
 * Rollback: a bit generator's place, as a snapshot of its state and a count of the words made since. To go back is only
 * to change those two. The bit generator is restored, and replays the words, at its next use.
 */
import type { Memory } from "../kernel/memory.js";
import { privateKey } from "../private-key.js";
import { copyState } from "../state/shape.js";

export const FILL_IN_PLACE: unique symbol = /* @__PURE__ */ Symbol.for(
  /* @__PURE__ */ privateKey("fillInPlace"),
);
export const SKIP: unique symbol = /* @__PURE__ */ Symbol.for(/* @__PURE__ */ privateKey("skip"));

/** The three methods of a bit generator's author, and two abilities that ours have. */
export interface WordSource {
  fill(words: Uint32Array): void;
  saveState(): unknown;
  restoreState(state: unknown): void;
  /** Writes `count` words to the kernels' memory, and perhaps 8 more; or does nothing, and returns `false`. */
  [FILL_IN_PLACE]?(memory: Memory, address: number, count: number): boolean;
  /** Takes the same state that drawing so many outputs would leave, without drawing them. */
  [SKIP]?(outputs: number): void;
}

/** Saving a state can cost more than a small fill. Going back replays about this many words at most. */
const SNAPSHOT_SPACING = 32768;

export class Rollback {
  /** The source's state before a recent fill, or `undefined` if there was none since the state last changed. */
  snapshot: unknown = undefined;
  /** The words that were made since. */
  count = 0;
  /** Whether the source's fields are anywhere but `count` words after `snapshot`. */
  stale = false;

  constructor(readonly source: WordSource) {}

  /** Brings the source's fields to the place. */
  replay(): void {
    if (!this.stale) return;
    // A copy, since the source may keep what it is given and change it as it fills.
    this.source.restoreState(copyState(this.snapshot));
    if (this.count > 0) this.source.fill(new Uint32Array(this.count));
    this.stale = false;
  }

  /** Takes a new snapshot, unless the last one is recent. */
  renew(): void {
    if (this.snapshot !== undefined && !this.stale && this.count < SNAPSHOT_SPACING) return;
    this.replay();
    this.snapshot = this.source.saveState();
    this.count = 0;
  }

  // A fill comes after `renew`. The source is stale until its words are counted, so a throw loses none.

  fill(words: Uint32Array): void {
    this.stale = true;
    this.source.fill(words);
    this.count += words.length;
    this.stale = false;
  }

  fillInPlace(memory: Memory, index: number, count: number): boolean {
    this.stale = true;
    if (this.source[FILL_IN_PLACE]?.(memory, 4 * index, count) !== true) return false;
    this.count += count;
    this.stale = false;
    return true;
  }
}
