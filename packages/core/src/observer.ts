/** What holds a position in a stream: a bit generator, or a `RandomState` with its cached normal. */
export interface Stateful {
  checkpoint(): string;
  restore(text: string): void;
}

/**
 * A function stored under this key of `globalThis` is told of each new `Stateful`, which may not be fully constructed
 * yet. The test-replay plug-in sets it, to find the generators that tests share.
 */
export const OBSERVER: unique symbol = Symbol.for("nprand.observer.2");

export function announce(made: Stateful): void {
  (globalThis as { [OBSERVER]?: (made: Stateful) => void })[OBSERVER]?.(made);
}
