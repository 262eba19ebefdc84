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

/** The last argument, if it is an object of keywords: not an `NDArray`, nor complex numbers. */
function keywordsOf(last: unknown): Record<string, unknown> | undefined {
  if (typeof last !== "object" || last === null) return undefined;
  // The first tests nearly always decide, and cost a fifth of the last.
  if (
    last.constructor !== Object &&
    (Array.isArray(last) || ArrayBuffer.isView(last) || !isPlainObject(last))
  )
    return undefined;
  const given = last as Record<string, unknown>;
  return given.data === undefined && given.real === undefined ? given : undefined;
}

/** Returns a call's arguments as a list: the positional parameters, and then the keywords. Defaults fill the gaps. */
export type Binder = (args: ArrayLike<unknown>) => unknown[];

/** A list costs a quarter of what an object of names does. */
export function binder({ name, positional, required, keywords = [], defaults }: Signature): Binder {
  const names = positional.concat(keywords);
  const fallbacks = names.map((key) => defaults?.[key]);
  return (args) => {
    const given = args.length > 0 ? keywordsOf(args[args.length - 1]) : undefined;
    const count = args.length - (given ? 1 : 0);
    for (let i = positional.length; i < count; i++) {
      if (args[i] === undefined) continue;
      throw new TypeError(
        `${name}: takes only (${positional.join(", ")}) by position, got ${show(args[i])} as argument ${i + 1}`,
      );
    }
    const values = fallbacks.slice();
    for (let i = 0; i < count; i++) if (args[i] !== undefined && args[i] !== null) values[i] = args[i];
    if (given) {
      for (const key in given) {
        const value = given[key];
        let i = 0;
        while (i < names.length && names[i] !== key) i++;
        if (i === names.length) checkKeywords(name, given, names);
        if (i === names.length || value === undefined || value === null) continue;
        if (i < count && args[i] !== undefined)
          throw new TypeError(`${name}: ${key} is given twice, as ${show(args[i])} and ${show(value)}`);
        values[i] = value;
      }
    }
    for (let i = 0; i < required; i++) {
      if (values[i] === undefined) throw new TypeError(`${name}: ${names[i]} is required`);
    }
    return values;
  };
}

/** As `binder`, for arguments by name. Those that are missing and have no default are left out. */
export function binderByName(signature: Signature): (args: readonly unknown[]) => Record<string, unknown> {
  const names = signature.positional.concat(signature.keywords ?? []);
  const toList = binder(signature);
  return (args) => {
    const values = toList(args);
    // Adding keys to a copy made by spreading costs V8 a microsecond.
    const bound: Record<string, unknown> = Object.assign({}, signature.defaults);
    for (let i = 0; i < names.length; i++) if (values[i] !== undefined) bound[names[i]] = values[i];
    return bound;
  };
}

/** The same for one call. */
export function bind(signature: Signature, args: readonly unknown[]): Record<string, unknown> {
  return binderByName(signature)(args);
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
