/**
 * Reads overloads as the compiler sees them, and sums them up. They spell out every way to mix positions and keywords,
 * which serves an editor; a reader wants the call once.
 */
import { TypeScript as ts } from "typedoc";

/** @import { Signature } from "@nprand/core/internal" */
/** @import { Context, Reflection } from "typedoc" */

/**
 * @typedef {object} Overload
 * @property {string} text - Its parameters and result, as declared.
 * @property {boolean} generic
 * @property {string[]} positional - Its parameters, but for a last object of keywords.
 * @property {Map<string, { text: string, optional: boolean }>} keywords
 * @property {string} result - Its type, whatever the type arguments.
 */

/** @type {WeakMap<Reflection, Overload>} */
export const OVERLOADS = new WeakMap();

const KEYWORDS = /^(options|keywords)$/;

/**
 * A listener for TypeDoc's `EVENT_CREATE_SIGNATURE`.
 * @param {Context} context @param {Reflection} reflection @param {unknown} _ @param {ts.Signature} [signature]
 * @returns {void}
 */
export function noteOverload({ checker }, reflection, _, signature) {
  if (!signature) return;
  const last = signature.parameters.at(-1);
  const options = last && KEYWORDS.test(last.name) ? last : undefined;
  const type = options && checker.getTypeOfSymbol(options).getNonNullableType();
  const result = signature.getReturnType();
  const whole = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  OVERLOADS.set(reflection, {
    text: checker.signatureToString(signature, undefined, whole),
    generic: Boolean(signature.typeParameters),
    positional: signature.parameters.filter((parameter) => parameter !== options).map(({ name }) => name),
    keywords: new Map(
      (type ? checker.getPropertiesOfType(type) : []).map((key) => [
        key.name,
        {
          text: ts.displayPartsToString(key.getDocumentationComment(checker)),
          optional: Boolean(key.flags & ts.SymbolFlags.Optional),
        },
      ]),
    ),
    result: checker.typeToString(checker.getBaseConstraintOfType(result) ?? result, undefined, whole),
  });
}

/** The keywords of all the overloads, each as the first to have it gives it. @param {Overload[]} overloads */
export const keywordsOf = (overloads) =>
  new Map(
    overloads
      .flatMap(({ keywords }) => [...keywords])
      .filter(([key], i, all) => all.findIndex(([other]) => other === key) === i),
  );

/** The signature of a method that has no declaration. @param {string} name @param {Overload[]} overloads @returns {Signature} */
export function signatureOf(name, overloads) {
  const { positional } = overloads.reduce((a, b) => (b.positional.length > a.positional.length ? b : a));
  /** @param {string} key */
  const isRequired = (key) =>
    overloads.every(
      (overload) => overload.positional.includes(key) || overload.keywords.get(key)?.optional === false,
    );
  return {
    name,
    positional,
    required: positional.findLastIndex(isRequired) + 1,
    keywords: [...keywordsOf(overloads).keys()].filter((key) => !positional.includes(key)),
  };
}

/** `normal(loc = 0, scale = 1, size?, { dtype?, out? })` @param {Signature} signature @returns {string} */
export function formOf({ name, positional, required, keywords = [], defaults = {} }) {
  /** @param {string} key */
  const optional = (key) =>
    defaults[key] === undefined ? `${key}?` : `${key} = ${JSON.stringify(defaults[key])}`;
  const parameters = positional.map((key, i) => (i < required ? key : optional(key)));
  if (keywords.length > 0) parameters.push(`{ ${keywords.map(optional).join(", ")} }`);
  return `${name}(${parameters.join(", ") || "...dimensions"})`;
}
