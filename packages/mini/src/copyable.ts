/** What `JSON.stringify`, `structuredClone` and `postMessage` make of a generator. Give it to `restore`. */
export interface Copy {
  nprandCopy: { class: string; checkpoint: string };
}

function contents(this: Copyable): Copy["nprandCopy"] {
  return this.toJSON().nprandCopy;
}

/**
 * An object whose one own enumerable property is a getter of its checkpoint. That is what `structuredClone` copies, and
 * what a test's deep equality compares.
 */
export abstract class Copyable {
  constructor() {
    Object.defineProperty(this, "nprandCopy", { get: contents, enumerable: true });
  }

  /** @internal */
  abstract toJSON(): Copy;

  /** Vue does not wrap an object with a tag in a proxy, which would not reach private fields. @internal */
  get [Symbol.toStringTag](): string {
    return "nprand";
  }
}
