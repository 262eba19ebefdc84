/** Reading and checking arguments. As in `nprand`, a wrong kind is a `TypeError` and a wrong value a `RangeError`. */

export type List = unknown[] | Uint8Array;

/** An array or a typed array, from any realm. */
export function isList(value: unknown): value is List {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** An object literal, from any realm, as opposed to an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (isList(value)) return `an array of ${value.length}`;
  if (Object(value) === value) return typeof value === "function" ? "a function" : "an object";
  return Object.is(value, -0) ? "-0" : String(value);
}

export function wrongKind(method: string, name: string, rule: string, value: unknown): never {
  const advice = isList(value) || "shape" in Object(value) ? '; for arrays and shapes, import "nprand"' : "";
  throw new TypeError(`${method}: ${name} must be ${rule}, got ${show(value)}${advice}`);
}

export function wrongValue(method: string, name: string, rule: string, value: unknown): never {
  throw new RangeError(`${method}: ${name} must be ${rule}, got ${show(value)}`);
}

function leftOut(method: string, what: string): never {
  throw new TypeError(`${method}: nprand/mini takes no ${what}; for all of NumPy's, import "nprand"`);
}

/** Whether a call needs `bind`, which takes several times as long as a draw. */
export function needsBinding(args: ArrayLike<unknown>, positions: number): boolean {
  return args.length > positions || (args.length > 0 && isPlainObject(args[args.length - 1]));
}

/**
 * Python's calling convention: arguments by position, then one object of keywords. Returns them by name. One that is
 * missing is `undefined` or `null`.
 */
export function bind(
  method: string,
  names: readonly string[],
  args: ArrayLike<unknown>,
): Record<string, unknown> {
  const last = args[args.length - 1];
  const keywords = isPlainObject(last) ? last : {};
  const bound: Record<string, unknown> = {};
  for (let i = 0; i < args.length - Number(keywords === last); i++) {
    if (i < names.length) bound[names[i]] = args[i];
    else if (args[i] !== undefined) leftOut(method, `argument ${i + 1}`);
  }
  for (const name of Object.keys(keywords)) {
    if (!names.includes(name)) leftOut(method, `keyword ${show(name)}`);
    if (keywords[name] == null) continue;
    if (bound[name] !== undefined) throw new TypeError(`${method}: ${name} is given twice`);
    bound[name] = keywords[name];
  }
  return bound;
}

/** Returns a function's one argument, which is given as it is or as the keyword `name`. */
export function soleArgument(method: string, name: string, given: unknown): unknown {
  return bind(method, [name], [given])[name];
}

/** Refuses a parameter that only `nprand` has, such as `dtype`. */
export function checkAbsent(method: string, name: string, value: unknown): void {
  if (value != null) leftOut(method, name);
}

export function checkBoolean(method: string, name: string, value: unknown): boolean {
  return typeof value === "boolean" ? value : wrongKind(method, name, "a boolean", value);
}

export function checkNumber(method: string, name: string, value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value !== "bigint") wrongKind(method, name, "a number", value);
  return Number.isFinite(Number(value)) ? Number(value) : wrongValue(method, name, "below 2^1024", value);
}

export function checkInteger(method: string, name: string, value: unknown): number | bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isInteger(value)) wrongKind(method, name, "an integer", value);
  // A larger number has already lost digits.
  return checkWithin(method, name, value as number, -(2 ** 53), 2 ** 53);
}

export function checkWithin(
  method: string,
  name: string,
  value: number | bigint,
  min: number,
  max: number,
): number {
  if (value < min || value > max) wrongValue(method, name, `from ${min} to ${max}`, value);
  return Number(value);
}

export function checkCount(method: string, name: string, value: unknown, max = 2 ** 53): number {
  return checkWithin(method, name, checkInteger(method, name, value), 0, max);
}

export function checkList(method: string, name: string, value: unknown, rule = "an array"): List {
  if (!isList(value)) wrongKind(method, name, rule, value);
  // A typed array looks empty once its buffer is transferred. This throws a TypeError then.
  if (value.length === 0) value.keys();
  return value;
}
