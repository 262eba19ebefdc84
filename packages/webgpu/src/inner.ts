/**
 * Where a public object keeps its workings. A `#private` field cannot be read through a `Proxy`, such as Vue's `ref`
 * makes. A property can, and Vue does not wrap a value that is closed to new properties.
 */
import { show } from "@nprand/core/internal";

export function attach(owner: object, key: symbol, inner: object): void {
  Object.defineProperty(owner, key, { value: Object.preventExtensions(inner) });
}

export function findInner<Inner>(owner: unknown, key: symbol): Inner | undefined {
  return (owner as Record<symbol, Inner> | null | undefined)?.[key];
}

/** For a method, whose `this` may have been lost. */
export function innerOf<Inner>(method: string, owner: unknown, key: symbol): Inner {
  const inner = findInner<Inner>(owner, key);
  if (inner) return inner;
  throw new TypeError(`${method}: this must be the object that has the method, got ${show(owner)}`);
}
