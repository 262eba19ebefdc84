import { COPY } from "./checks.js";

/**
 * What `structuredClone`, `postMessage` and JSON make of a generator or a seed sequence. Give it to `revive` or to
 * `restore`.
 */
export interface Copy {
  nprandCopy: { class: string; checkpoint: string };
}

/** What a class tells `Copyable` of an instance. */
export interface Description {
  class: string;
  /** What `console.log` shows after the class's name. */
  detail: string;
  checkpoint(): string;
}

export const DESCRIBE: unique symbol = Symbol.for("nprand.describe.1");
const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

function contents(this: Copyable): Copy["nprandCopy"] {
  const description = this[DESCRIBE]();
  return { class: description.class, checkpoint: description.checkpoint() };
}

/** All instances share the getter, so it costs them no memory. */
const OWN = { get: contents, enumerable: true };

/**
 * An object with one own enumerable property, a getter of its checkpoint. That is all that `structuredClone` copies and
 * that deep equality compares.
 */
export abstract class Copyable {
  constructor() {
    Object.defineProperty(this, COPY, OWN);
  }

  /** @internal */
  abstract [DESCRIBE](): Description;

  /** Returns plain data that holds the whole state, for `revive` or `restore`. `JSON.stringify` calls it. */
  toJSON(): Copy {
    return { [COPY]: contents.call(this) };
  }

  /** Vue leaves an object with a tag as it is, so draws are not slowed by its tracking. @internal */
  get [Symbol.toStringTag](): string {
    return "nprand";
  }

  /** @internal */
  [INSPECT](): string {
    const { class: name, detail } = this[DESCRIBE]();
    return `${name}(${detail})`;
  }
}

const CLASSES = Symbol.for("nprand.revivable.1");

/** The classes of the opt-in packages, by the name in their copies. `revive` makes one, and has it `restore` the copy. */
export function revivableClasses(): Map<string, () => { restore(copy: Copy): void }> {
  return ((globalThis as { [CLASSES]?: ReturnType<typeof revivableClasses> })[CLASSES] ??= new Map());
}
