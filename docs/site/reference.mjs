/**
 * Chooses what the reference covers, and makes it readable. The types that work out a call's result from its arguments
 * serve the compiler; a reader gets the call's form instead, from the declaration by which the library binds it.
 */
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { Comment, CommentTag, DeclarationReflection, ReflectionFlag, ReflectionKind } from "typedoc";
import { entryPoints } from "./sources.mjs";
import { catalogue } from "./playground/catalogue.mjs";

/** @import { Signature } from "@nprand/core/internal" */
/** @import { CommentDisplayPart, ProjectReflection, Reflection, SomeType } from "typedoc" */

/** @type {Record<string, Readonly<Record<string, { signature: Signature }>> | undefined>} */
const SAMPLERS = { Generator: GENERATOR, RandomState: LEGACY };

/** Whether this is a method of `Generator` or `RandomState` that draws. @param {Reflection} member */
export const isDraw = (member) => Object.hasOwn(SAMPLERS[member.parent?.name ?? ""] ?? {}, member.name);

/** @param {string} text @returns {CommentDisplayPart} */
const prose = (text) => ({ kind: "text", text });

/** @param {string} text @returns {CommentDisplayPart[]} */
const codeBlock = (text) => [{ kind: "code", text: `\`\`\`ts\n${text}\n\`\`\`` }, prose("\n\n")];

/** `normal(loc = 0, scale = 1, size?, { dtype?, out? })` @param {Signature} signature @returns {string} */
function formOf({ name, positional, required, keywords = [], defaults = {} }) {
  /** @param {string} key */
  const optional = (key) =>
    defaults[key] === undefined ? `${key}?` : `${key} = ${JSON.stringify(defaults[key])}`;
  const parameters = positional.map((key, i) => (i < required ? key : optional(key)));
  if (keywords.length > 0) parameters.push(`{ ${keywords.map(optional).join(", ")} }`);
  return `${name}(${parameters.join(", ") || "...dimensions"})`;
}

/** @type {Record<string, string | undefined>} */
const BY_DTYPE = {
  FloatDType: ' With `dtype: "float32"` the array is a `Float32Array`, from another stream.',
  '"int64"':
    ' With `dtype: "int64"` the values are `bigint`s, as they must be where a double would round them.',
};

/** What a `Distribution` returns, in words. @param {SomeType | undefined} type @returns {string | undefined} */
function resultOf(type) {
  if (type?.type !== "reference" || type.name !== "Distribution") return undefined;
  const [parameters, dtype] = (type.typeArguments ?? []).map(String);
  return (
    "A `number` without `size`, a `Float64Array` if `size` is a number, and an `NDArray` if it is a list." +
    (parameters === "[]" ? "" : " Parameters may be arrays, which broadcast against each other and `size`.") +
    (BY_DTYPE[dtype] ?? (dtype?.includes("int8") ? " A `dtype` gives a typed array of its own." : "")) +
    " An array given as `out` is filled and returned."
  );
}

/** Leaves a member its comment alone, headed by `form`. @param {DeclarationReflection} member @param {string} [form] */
function dropTypes(member, form) {
  const comment =
    member.comment ?? member.signatures?.find(({ comment }) => comment)?.comment ?? new Comment();
  for (const signature of [...(member.signatures ?? [])]) member.project.removeReflection(signature);
  if (form) comment.summary.unshift(...codeBlock(form));
  Object.assign(member, { kind: ReflectionKind.Method, comment, type: undefined, signatures: undefined });
  return comment;
}

/** @param {DeclarationReflection} method @param {string} sampler @param {Signature} signature */
function rewriteDraw(method, sampler, signature) {
  const result = resultOf(method.type);
  const comment = dropTypes(method, formOf(signature));
  method.inheritedFrom = undefined;
  method.setFlag(ReflectionFlag.Inherited, false);
  if (result) comment.blockTags.unshift(new CommentTag("@returns", [prose(result)]));
  const legacy = sampler === "RandomState";
  if (catalogue(legacy).has(method.name)) {
    const address = `../../../playground.html?distribution=${method.name}${legacy ? "&bits=RandomState" : ""}`;
    comment.blockTags.push(new CommentTag("@see", [prose(`[Its histogram, in the playground](${address})`)]));
  }
}

/** An example in the TSDoc takes `rng` for granted. @param {Reflection} reflection */
function declareRng({ comment }) {
  for (const part of comment?.getTags("@example").flatMap(({ content }) => content) ?? []) {
    if (/\brng\b/.test(part.text) && !/(const|let) rng\b/.test(part.text)) {
      part.text = part.text.replace(/```ts.*\n(import .*\n+)*/, "$&const rng = defaultRng(42);\n");
    }
  }
}

/** One list of links stands for fifty pages that each name a method. @param {DeclarationReflection} module */
function foldGlobalFunctions(module) {
  /** @type {CommentDisplayPart[]} */
  const links = [];
  for (const child of [...(module.children ?? [])]) {
    const method = /^RandomState\["(\w+)"\]$/.exec(String(child.type))?.[1];
    const target = method && module.getChildByName(["RandomState", method]);
    if (!target) continue;
    links.push(prose(links.length > 0 ? ", " : ""), {
      kind: "inline-tag",
      tag: "@linkcode",
      text: child.name,
      target,
    });
    module.project.removeReflection(child);
  }
  return [
    prose("\n\n## Methods as functions\n\nEach calls a method of the global `RandomState`: "),
    ...links,
    prose("."),
  ];
}

/** @param {ProjectReflection} project @returns {void} */
export function rewriteReference(project) {
  for (const module of project.children ?? []) {
    const path =
      project.files.getReflectionPath(module) ?? project.getSymbolIdFromReflection(module)?.fileName;
    module.name = entryPoints.get(path ?? "") ?? module.name;
    if (module.name === "nprand/legacy") module.readme = foldGlobalFunctions(module);
  }
  for (const member of project.getReflectionsByKind(ReflectionKind.Method | ReflectionKind.Property)) {
    if (!(member instanceof DeclarationReflection) || !member.parent) continue;
    const declared = isDraw(member) && SAMPLERS[member.parent.name]?.[member.name];
    const [{ parameters = [], typeParameters = [] } = {}] = member.signatures ?? [];
    if (declared) rewriteDraw(member, member.parent.name, declared.signature);
    // What an author overrides is told once, in the base class.
    else if (member.flags.isProtected && member.parent.name !== "BitGenerator")
      project.removeReflection(member);
    else if (typeParameters.length > 0 && parameters.at(-1)?.flags.isRest) {
      // Where all arguments come as one list, the comment names them.
      const names = parameters.map(({ name, flags }) => (flags.isRest ? `...${name}` : name));
      dropTypes(member, names.length > 1 ? `${member.name}(${names.join(", ")})` : undefined);
    }
  }
  for (const reflection of Object.values(project.reflections)) {
    declareRng(reflection);
    if (reflection.isDeclaration() && SAMPLERS[reflection.name]) reflection.extendedTypes = undefined;
  }
}
