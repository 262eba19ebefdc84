import { NORMAL, withShortcut, WORDS, type Method } from "@nprand/core/internal";

/** Every other single normal is the cached one, which needs no kernel. `arity` is 0 for the standard normal. */
export function withCachedNormal(method: Method, arity: number): Method {
  const { name } = method.signature;
  return withShortcut(method, function (loc = 0, scale = 1) {
    const normal = this?.[NORMAL];
    if (
      normal !== undefined &&
      normal[0] !== 0 &&
      arguments.length <= arity &&
      typeof loc === "number" &&
      typeof scale === "number" &&
      scale > 0 &&
      loc - loc === scale - scale
    ) {
      this[WORDS].checkFree(name);
      const cached = normal[1];
      normal[0] = normal[1] = 0;
      return arity === 0 ? cached : loc + scale * cached;
    }
    return Reflect.apply(method, this, arguments);
  });
}
