/**
 * Reads overloads as the compiler sees them, and sums them up. They spell out every way to mix positions and keywords,
 * which serves an editor; a reader wants the call once.
 */
import { ReflectionKind, TypeScript as ts } from "typedoc";

/** @import { Signature } from "@nprand/core/internal" */
/** @import { Context, Reflection } from "typedoc" */

/**
 * @typedef {object} Overload
 * @property {string} text - Its parameters, as declared.
 * @property {string[]} positional - Its parameters, but for a last object of keywords.
 * @property {string[]} optional - Those of `positional` that may be left out.
 * @property {Map<string, { text: string, optional: boolean }>} keywords
 * @property {string} result - Its type, as declared.
 */

/** @typedef {Signature & { needed?: string[] }} Form - With the keywords that must be given. */

/** For each function, method, and constant or property that can be called. @type {WeakMap<Reflection, Overload[]>} */
export const OVERLOADS = new WeakMap();

const CALLABLE = ReflectionKind.FunctionOrMethod | ReflectionKind.VariableOrProperty;
const KEYWORDS = /^(options|keywords|declaration)$/;

/** @param {ts.Node | undefined} parameter - Or the label of a tuple's member. */
function isOptional(parameter) {
  const { questionToken, initializer } = /** @type {Partial<ts.ParameterDeclaration>} */ (parameter ?? {});
  return Boolean(questionToken ?? initializer);
}

/**
 * The ways to call a signature: one, or one for each tuple that a rest parameter may be.
 * @param {ts.TypeChecker} checker @param {ts.Signature} signature @returns {{ name: string, type: ts.Type, optional?: boolean }[][]}
 */
function parameterListsOf(checker, signature) {
  const list = signature.parameters.map((symbol) => ({
    name: symbol.name,
    type: checker.getTypeOfSymbol(symbol),
    optional: isOptional(symbol.valueDeclaration),
  }));
  if (!signature.getDeclaration().parameters.at(-1)?.dotDotDotToken) return [list];
  const [rest] = list.splice(-1);
  return (rest.type.isUnion() ? rest.type.types : [rest.type]).map((type) => {
    const tuple = /** @type {ts.TupleTypeReference} */ (type);
    const labels = checker.isTupleType(type) && tuple.target.labeledElementDeclarations;
    if (!labels) return [...list, { name: `...${rest.name}`, type }];
    const types = checker.getTypeArguments(tuple);
    return [
      ...list,
      ...labels.map((label, i) => ({
        name: label?.name.getText() ?? "",
        type: types[i],
        optional: isOptional(label),
      })),
    ];
  });
}

/** @param {ts.TypeChecker} checker @param {ts.Signature} signature @returns {Overload[]} */
function overloadsOf(checker, signature) {
  const { parameters, typeParameters, type: result } = signature.getDeclaration();
  /** @param {readonly ts.Node[]} nodes */
  const written = (nodes) => nodes.map((node) => node.getText().replace(/\s+/g, " ")).join(", ");
  // In `k: number | { k: number }` the object only says that a parameter may be given by name, as any may.
  const byPosition = parameters.map((parameter) =>
    written([parameter]).replace(new RegExp(` \\| \\{ ${parameter.name.getText()}\\??: [^{};]* \\}$`), ""),
  );
  return parameterListsOf(checker, signature).map((list) => {
    const options = KEYWORDS.test(list.at(-1)?.name ?? "") ? list.pop() : undefined;
    const keys = options ? checker.getPropertiesOfType(options.type.getNonNullableType()) : [];
    return {
      text: `${typeParameters ? `<${written(typeParameters)}>` : ""}(${byPosition.join(", ")})`,
      result: result ? written([result]) : checker.typeToString(signature.getReturnType()),
      positional: list.map(({ name }) => name),
      optional: list.filter(({ optional }) => optional).map(({ name }) => name),
      keywords: new Map(
        keys.map((key) => [
          key.name,
          {
            text: ts.displayPartsToString(key.getDocumentationComment(checker)),
            optional: Boolean(key.flags & ts.SymbolFlags.Optional),
          },
        ]),
      ),
    };
  });
}

/** A listener for TypeDoc's `EVENT_CREATE_DECLARATION`. @param {Context} context @param {Reflection} member @returns {void} */
export function noteOverloads(context, member) {
  const { checker } = context;
  const symbol = member.kindOf(CALLABLE) && context.getSymbolFromReflection(member);
  const signatures = symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  OVERLOADS.set(
    member,
    signatures.flatMap((signature) => overloadsOf(checker, signature)),
  );
}

/** The keywords of all the overloads, each as the first to have it gives it. @param {Overload[]} overloads */
export const keywordsOf = (overloads) =>
  new Map(
    overloads
      .flatMap(({ keywords }) => [...keywords])
      .filter(([key], i, all) => all.findIndex(([other]) => other === key) === i),
  );

/** The signature of a method that has no declaration. @param {string} name @param {Overload[]} overloads @returns {Form} */
export function signatureOf(name, overloads) {
  // `rand(...size)` covers `rand(first, second, ...more)`.
  const { positional } =
    overloads.find(({ positional }) => /^\.\.\.(?!args$)/.test(positional[0] ?? "")) ??
    overloads.reduce((a, b) => (b.positional.length > a.positional.length ? b : a));
  /** @param {string} key */
  const isRequired = (key) =>
    key.startsWith("...") ||
    overloads.every(
      (overload) =>
        (overload.positional.includes(key) && !overload.optional.includes(key)) ||
        overload.keywords.get(key)?.optional === false,
    );
  const keywords = [...keywordsOf(overloads).keys()].filter(
    (key) => !positional.includes(key) && !positional.includes(`...${key}`),
  );
  return {
    name,
    positional,
    required: positional.findLastIndex(isRequired) + 1,
    keywords,
    needed: keywords.filter(isRequired),
  };
}

/** `normal(loc = 0, scale = 1, size?, { dtype?, out? })` @param {Form} form @returns {string} */
export function formOf({ name, positional, required, keywords = [], needed = [], defaults = {} }) {
  /** @param {string} key */
  const optional = (key) =>
    defaults[key] === undefined ? `${key}?` : `${key} = ${JSON.stringify(defaults[key])}`;
  const parameters = positional.map((key, i) => (i < required ? key : optional(key)));
  if (keywords.length > 0)
    parameters.push(`{ ${keywords.map((key) => (needed.includes(key) ? key : optional(key))).join(", ")} }`);
  return `${name}(${parameters.join(", ") || "...dimensions"})`;
}
