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

function refuseAssignment(): never {
  throw new TypeError(
    "nprand: a generator cannot be assigned another's fields; use clone() or restore(copy)",
  );
}

/** All instances share the getter, so it costs them no memory. */
const OWN = { get: contents, set: refuseAssignment, enumerable: true };

/** Stands in for `Object.prototype`, and throws for each member that `original` adds to `Copyable`. */
function refusingPrototype(original: object): object {
  return new Proxy(Object.create(null) as object, {
    get(_, key, receiver) {
      if (typeof key === "symbol" || key in Copyable.prototype || !(key in original))
        return Reflect.get(Object.prototype, key, receiver) as unknown;
      throw new TypeError(
        `${key}: this is another library's copy of a ${original.constructor.name}; copy with clone(), or pass it to revive`,
      );
    },
  });
}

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

  /** Vue makes no proxy of an object with this flag, so draws are not slowed by its tracking. @internal */
  get __v_skip(): boolean {
    return true;
  }

  /**
   * Only a copy in the making is assigned this key: lodash and `Object.assign` give a new object our prototype, and then
   * our fields. It would share the original's stream. So it becomes plain data instead, which `revive` takes.
   *
   * @internal
   */
  set nprandCopy(value: Copy["nprandCopy"]) {
    Object.setPrototypeOf(this, refusingPrototype(Object.getPrototypeOf(this) as object));
    Object.assign(this, { [COPY]: value });
  }

  /** @internal */
  [INSPECT](): string {
    const { class: name, detail } = this[DESCRIBE]();
    return `${name}(${detail})`;
  }
}
