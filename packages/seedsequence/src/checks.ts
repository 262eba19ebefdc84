/** The argument checks that every package shares. `TypeError` is for the kind, `RangeError` for the value. */

/** An array or a typed array, from any realm. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** An object literal, from any realm, as opposed to an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The one key of a copy: see `Copyable`. */
export const COPY = "nprandCopy";

export function isCopy(value: unknown): value is { [COPY]: { class?: unknown; checkpoint?: unknown } } {
  return isPlainObject(value) && isPlainObject(value[COPY]);
}

/** Writes any value briefly, for an error message. */
export function show(value: unknown, depth = 0): string {
  if (isList(value)) {
    if (depth > 1) return "[…]";
    const head = Array.from({ length: Math.min(value.length, 6) }, (_, i) => show(value[i], depth + 1));
    return `[${head.join(", ")}${value.length > 6 ? `, … (${value.length} items)` : ""}]`;
  }
  switch (typeof value) {
    case "string":
      return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
    case "bigint":
      return BigInt.asIntN(300, value) === value ? `${value}n` : "a bigint of over 299 bits";
    case "function":
      return "a function";
    case "object":
      if (value === null) return "null";
      if (isCopy(value))
        return `a copy of a ${String(value[COPY].class)} (pass it to revive, or copy with clone())`;
      if (isPlainObject(value)) return "an object";
      // The columns of Arrow and of most data frames have this method.
      return `an instance of ${value.constructor?.name}${"toArray" in value ? " (pass its .toArray())" : ""}`;
    default:
      return Object.is(value, -0) ? "-0" : String(value);
  }
}

/** Returns `value` if it is a `bigint`, or a `number` that holds an integer exactly. */
export function checkInteger(method: string, name: string, value: unknown): number | bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isInteger(value))
    throw new TypeError(`${method}: ${name} must be an integer, got ${show(value)}`);
  if (Math.abs(value as number) > 2 ** 53) {
    throw new RangeError(
      `${method}: ${name} must be a bigint beyond ±2^53, where a number loses digits, got ${value}`,
    );
  }
  return value as number;
}

/** Returns `value` as a `number` if it is an integer from `min` to `max`. */
export function checkCount(method: string, name: string, value: unknown, max = 2 ** 53, min = 0): number {
  const count = checkInteger(method, name, value);
  if (count < min) throw new RangeError(`${method}: ${name} must be >= ${min}, got ${show(count)}`);
  if (count > max) throw new RangeError(`${method}: ${name} must be <= ${max}, got ${show(count)}`);
  return Number(count) + 0;
}

/** Returns an object of keyword arguments, which may be missing, after refusing any key that is not `known`. */
export function checkKeywords(
  method: string,
  value: unknown,
  known: readonly string[],
): Record<string, unknown> {
  if (value == null) return {};
  if (!isPlainObject(value))
    throw new TypeError(`${method}: options must be a plain object, got ${show(value)}`);
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue;
    if (isCopy(value)) throw new TypeError(`${method}: cannot take ${show(value)}`);
    throw new TypeError(`${method}: unknown keyword ${show(key)}; it takes ${known.join(", ") || "none"}`);
  }
  return value;
}

/** Returns a method's one argument, which is given as it is or as the keyword `name`. */
export function soleArgument(method: string, name: string, given: unknown): unknown {
  return isPlainObject(given) ? checkKeywords(method, given, [name])[name] : given;
}

/** Refuses text as a seed, and says what to pass instead. */
export function checkNotText(method: string, name: string, value: unknown, kind = "an integer"): void {
  if (typeof value !== "string") return;
  const advice = /^\s*\{/.test(value) ? "revive(text)" : "new TextEncoder().encode(text), or BigInt(text)";
  throw new TypeError(`${method}: ${name} must be ${kind}, got ${show(value)}; use ${advice}`);
}
