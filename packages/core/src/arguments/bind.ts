/** Python's calling convention: positional arguments, then one object of keywords. */
import {
  checkInteger,
  checkKeywords,
  isPlainObject,
  show,
  soleArgument,
  warnOfExtra,
} from "@nprand/seedsequence/internal";

export interface Signature {
  name: string;
  /** The parameters that may be given by position, in order. */
  positional: readonly string[];
  /** How many of them must be given. */
  required: number;
  /** The parameters that may be given only as keywords. */
  keywords?: readonly string[];
  defaults?: Readonly<Record<string, unknown>>;
}

/** Returns a call's arguments by name, with defaults for those that are missing or `null`. */
export function bind(signature: Signature, args: readonly unknown[]): Record<string, unknown> {
  const { name, positional, defaults } = signature;
  const last = args[args.length - 1];
  const keywords = isPlainObject(last) && !("data" in last || "real" in last) ? last : undefined;
  const count = args.length - (keywords ? 1 : 0);
  for (let i = positional.length; i < count; i++) {
    if (args[i] === undefined) continue;
    throw new TypeError(
      `${name}: takes only (${positional.join(", ")}) by position, got ${show(args[i])} as argument ${i + 1}`,
    );
  }
  // Adding keys to a copy made by spreading costs V8 a microsecond.
  const bound: Record<string, unknown> = Object.assign({}, defaults);
  for (let i = 0; i < count; i++) if (args[i] != null) bound[positional[i]] = args[i];
  if (keywords) {
    for (const key of Object.keys(keywords)) {
      const position = positional.indexOf(key);
      if (position < 0 && !signature.keywords?.includes(key)) {
        checkKeywords(name, keywords, [...positional, ...(signature.keywords ?? [])]);
      }
      if (keywords[key] == null) continue;
      if (position >= 0 && position < count && args[position] !== undefined) {
        throw new TypeError(
          `${name}: ${key} is given twice, as ${show(args[position])} and ${show(keywords[key])}`,
        );
      }
      bound[key] = keywords[key];
    }
  }
  for (let i = 0; i < signature.required; i++) {
    if (bound[positional[i]] === undefined) throw new TypeError(`${name}: ${positional[i]} is required`);
  }
  return bound;
}

/** Reads the one integer of `advance` or `jumped`, given as it is or as a keyword. */
export function integerArgument(
  method: string,
  name: string,
  given: unknown,
  args: ArrayLike<unknown>,
  fallback?: number,
): bigint {
  warnOfExtra(method, args);
  return BigInt(checkInteger(method, name, soleArgument(method, name, given) ?? fallback));
}

export function checkBoolean(method: string, name: string, value: unknown): boolean {
  if (typeof value !== "boolean")
    throw new TypeError(`${method}: ${name} must be a boolean, got ${show(value)}`);
  return value;
}

/** Returns `value` if it is one of `choices`. As in NumPy, a wrong `dtype` is a `TypeError`. */
export function checkChoice<T extends string>(
  method: string,
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  const Class = name === "dtype" || typeof value !== "string" ? TypeError : RangeError;
  throw new Class(
    `${method}: ${name} must be ${choices.map((choice) => `"${choice}"`).join(" or ")}, got ${show(value)}`,
  );
}
