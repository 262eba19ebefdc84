/** How a package with streams of its own takes part in test replay. Neither it nor the plug-in needs to know the other. */
import type { Stateful } from "./observer.js";

/** Where a package keeps the stream behind its functions. The plug-in gives each test its own contents. */
export interface GlobalSlot<T = unknown> {
  /** Made on first use, so that importing draws no entropy. */
  instance?: T;
  /** Whether the user chose the stream, by a seed or a state. */
  seeded?: boolean;
}

export interface ReplayHooks {
  slots: Map<string, GlobalSlot>;
  onSlot?(slot: GlobalSlot): void;
  onUnseeded?(made: Stateful): void;
  onClone?(clone: Stateful, original: Stateful): void;
}

/** It is registered, so that all copies of a package share one stream. */
const HOOKS = Symbol.for("nprand.replay.1");

export function replayHooks(): ReplayHooks {
  return ((globalThis as { [HOOKS]?: ReplayHooks })[HOOKS] ??= { slots: new Map() });
}

/** The process's one slot of this name. Keep the slot, but read its fields at each use. */
export function globalSlot<T>(name: string): GlobalSlot<T> {
  const { slots, onSlot } = replayHooks();
  let slot = slots.get(name);
  if (!slot) {
    slots.set(name, (slot = {}));
    onSlot?.(slot);
  }
  return slot as GlobalSlot<T>;
}

/** Reports a generator that has just seeded itself from `randomEntropy`, so that tests which share it can replay. */
export function announceUnseeded(made: Stateful): void {
  replayHooks().onUnseeded?.(made);
}

/** Reports a clone, which replays if its original does. */
export function announceClone(clone: Stateful, original: Stateful): void {
  replayHooks().onClone?.(clone, original);
}
