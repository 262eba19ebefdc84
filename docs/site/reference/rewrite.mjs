/** Makes the reference readable: each call shown once, with its parameters and result in words. */
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { Comment, CommentTag, ReflectionFlag, ReflectionKind } from "typedoc";
import { MANUAL_OF } from "../contents.mjs";
import { catalogue } from "../playground/catalogue.mjs";
import { formOf, keywordsOf, OVERLOADS, signatureOf } from "./overloads.mjs";
import { descriptionOf, entryPoints } from "./sources.mjs";

/** @import { Signature } from "@nprand/core/internal" */
/** @import { CommentDisplayPart, DeclarationReflection, ParameterReflection, ProjectReflection, Reflection } from "typedoc" */
/** @import { Overload } from "./overloads.mjs" */

/** @type {Record<string, Readonly<Record<string, { signature: Signature }>> | undefined>} */
const SAMPLERS = { "nprand.Generator": GENERATOR, "nprand/legacy.RandomState": LEGACY };

/** Exported only so that the compiler can name them. */
const UNLISTED = ["ArgumentList", "ArgumentsOf", "ResultOf"];

const OWNERS = ReflectionKind.Module | ReflectionKind.ClassOrInterface;

/**
 * The signatures as declared, if they are few and short and name their parameters. Else one that sums them up.
 * @param {string} name @param {Overload[]} overloads @returns {string}
 */
function readable(name, overloads) {
  const byPosition = overloads.filter(({ text }) => !text.includes("(keywords:"));
  const lines = [...new Set(byPosition.map(({ text, result }) => `${name}${text}: ${result}`))];
  const arePlain = lines.every(
    (line) => line.length < 120 && !/\.\.\.args: \w|<\w+ extends [^(]* = |\(.*(\{|Pick<).*\):/.test(line),
  );
  if (arePlain && [1, 2].includes(lines.length)) return lines.join("\n");
  const results = [...new Set(overloads.flatMap(({ result }) => result.split(" | ")))];
  const isSimple = results.every((result) => /^(number|bigint|string|void|this|Item)(\[\])?$/.test(result));
  return formOf(signatureOf(name, overloads)) + (isSimple ? `: ${results.join(" | ")}` : "");
}

/** The lines of code that the theme shows in place of a function's signatures. @type {WeakMap<Reflection, string>} */
export const FORMS = new WeakMap();

/** The functions that call each method on a module's global instance. @type {WeakMap<Reflection, string[]>} */
export const GLOBALS = new WeakMap();

/** @param {Reflection} member @returns {Signature | undefined} */
function declarationOf({ parent, name }) {
  const methods = SAMPLERS[parent?.getFullName() ?? ""];
  return methods && Object.hasOwn(methods, name) ? methods[name].signature : undefined;
}

/** Whether this is a method of `Generator` or `RandomState` that draws. @param {Reflection} member */
export const isDraw = (member) => declarationOf(member) !== undefined;

/** @param {string} text @returns {CommentDisplayPart} */
const prose = (text) => ({ kind: "text", text });

/** @param {readonly CommentDisplayPart[]} parts */
const textOf = (parts) => parts.map(({ text }) => text).join("");

/** Joins the comments of a function and its overloads, saying nothing twice. @param {DeclarationReflection} member */
function commentOf(member) {
  const joined = new Comment();
  const { signatures = [] } = member;
  const byPosition = signatures.filter(
    ({ parameters }, i) => i === 0 || parameters?.[0]?.name !== "keywords",
  );
  for (const { comment } of [member, ...byPosition]) {
    if (!comment) continue;
    if (!textOf(joined.summary).includes(textOf(comment.summary)))
      joined.summary.push(...comment.summary, prose("\n\n"));
    for (const tag of comment.blockTags) {
      if (!joined.getTags(tag.tag).some(({ content }) => textOf(content) === textOf(tag.content)))
        joined.blockTags.push(tag);
    }
  }
  // Each overload may have an example, and they read best together.
  joined.blockTags.sort((a, b) => Number(a.tag === "@example") - Number(b.tag === "@example"));
  return joined;
}

/**
 * Adds the parameters and keywords that the comment does not list, as an editor explains them.
 * @param {Comment} comment @param {DeclarationReflection} member @param {Overload[]} overloads
 */
function explainParameters(comment, { signatures = [] }, overloads) {
  const listed = textOf(comment.summary);
  const texts = new Map([...keywordsOf(overloads)].map(([key, { text }]) => [key, text]));
  const parameters = signatures
    .flatMap(({ parameters = [] }) => parameters)
    .flatMap(({ name, comment }) =>
      comment ? [/** @type {const} */ ([name, textOf(comment.summary)])] : [],
    );
  const tagged = comment
    .getTags("@param")
    .map(({ name = "", content }) => /** @type {const} */ ([name, textOf(content)]));
  comment.removeTags("@param");
  const lines = [...new Map([...tagged, ...parameters, ...texts])]
    .filter(([key, text]) => text && !new RegExp(`^- .*\`${key}\\b`, "m").test(listed))
    .map(
      ([key, text]) =>
        `- \`${key}\`: ${text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/\s+/g, " ")}`,
    );
  comment.summary.push(prose(lines.join("\n")));
}

/** Links the types that a signature names, since code holds no link. @param {Comment} comment @param {DeclarationReflection} member */
function linkTypes(comment, member) {
  const module = member.parent?.kindOf(ReflectionKind.Module) ? member.parent : member.parent?.parent;
  const links = [...new Set(FORMS.get(member)?.match(/\b[A-Z]\w+/g))].flatMap((text) => {
    const target = module?.getChildByName([text]) ?? member.project.getChildByName(["nprand", text]);
    return target && target !== member.parent
      ? [prose(", "), /** @type {const} */ ({ kind: "inline-tag", tag: "@linkcode", text, target })]
      : [];
  });
  if (links.length > 0) comment.blockTags.push(new CommentTag("@see", links.slice(1)));
}

/** The result of a draw on the GPU, in words. @param {Overload[]} overloads @returns {string | undefined} */
function resultOnGpu([{ result }]) {
  const [, promised, type, dtype] =
    /^(Promise<)?(Drawn|DrawnVectors|GpuArray)<(?:\w+, )?(?:"(\w+)")?/.exec(result) ?? [];
  const shaped = {
    Drawn: ", or an `NDArray` if `size` is a list",
    DrawnVectors: ", or an `NDArray` if there is a `size`",
  }[type];
  return (
    type &&
    `${promised ? "A promise of a" : "A"} \`GpuArray\` of ${dtype ?? "the `dtype`"}. Its \`read()\` gives a typed array${shaped ?? ""}.`
  );
}

/** @param {DeclarationReflection} member @returns {void} */
function sumUp(member) {
  const overloads = OVERLOADS.get(member) ?? [];
  const declared = declarationOf(member);
  if (overloads.length === 0) return;

  const comment = commentOf(member);
  explainParameters(comment, member, overloads);
  const result = !declared && resultOnGpu(overloads);
  if (result && !comment.getTag("@returns"))
    comment.blockTags.unshift(new CommentTag("@returns", [prose(result)]));
  FORMS.set(
    member,
    declared || result
      ? formOf(declared ?? signatureOf(member.name, overloads))
      : readable(member.name, overloads),
  );
  linkTypes(comment, member);
  for (const signature of [...(member.signatures ?? [])]) member.project.removeReflection(signature);
  const kind = member.parent?.kindOf(ReflectionKind.Module) ? ReflectionKind.Function : ReflectionKind.Method;
  Object.assign(member, { kind, comment, type: undefined, defaultValue: undefined, signatures: undefined });
  member.setFlag(ReflectionFlag.Const, false);
}

/** As `overloads.mjs` does, for a constructor: drops the `{ seed }` of `Seed | { seed }`. @param {ParameterReflection} parameter */
function showByPosition({ name, type }) {
  if (type?.type !== "union") return;
  type.types = type.types.filter(
    (option) =>
      option.type !== "reflection" || String(option.declaration.children?.map((key) => key.name)) !== name,
  );
}

/** Most bases have no page, and only hold what several classes share. @param {DeclarationReflection} member */
function hideUnknownBases(member) {
  const bases = member.extendedTypes?.filter((type) => type.type !== "reference" || type.reflection);
  member.extendedTypes = bases?.length ? bases : undefined;
}

/** @param {DeclarationReflection} method @returns {void} */
function linkToPlayground({ name, parent, comment }) {
  const legacy = parent?.name === "RandomState";
  if (!catalogue(legacy).has(name)) return;
  const address = `/playground.md?distribution=${name}${legacy ? "&bits=RandomState" : ""}`;
  comment?.blockTags.push(new CommentTag("@see", [prose(`[Its histogram, in the playground](${address})`)]));
}

/** Opens a module's page with its package's description, and a link to the manual. @param {DeclarationReflection} module */
function introduce(module) {
  const page = MANUAL_OF[module.name];
  const manual = page ? `\n\nThe manual has a page on it: ${page}.` : "";
  module.comment = new Comment([prose(`${descriptionOf(module.name)}.${manual}`)]);
}

/** One list of links stands for fifty pages that each repeat a method. @param {DeclarationReflection} module */
function foldGlobalFunctions(module) {
  /** @type {CommentDisplayPart[]} */
  const links = [];
  let owner = "";
  for (const child of [...(module.children ?? [])]) {
    const path = /^(\w+)\["(\w+)"\]$/.exec(String(child.type))?.slice(1);
    const target = path && module.getChildByName(path);
    if (!target) continue;
    [owner] = path;
    const others = GLOBALS.get(target) ?? [];
    GLOBALS.set(target, child.name === target.name ? [child.name, ...others] : [...others, child.name]);
    links.push(prose(", "), { kind: "inline-tag", tag: "@linkcode", text: child.name, target });
    module.project.removeReflection(child);
  }
  if (!owner) return;
  const heading = `\n\n## Methods as functions\n\nEach calls a method of the global \`${owner}\`: `;
  module.comment?.summary.push(prose(heading), ...links.slice(1), prose("."));
}

/** `Rng` would repeat most of `Generator`, so it links there. @param {ProjectReflection} project */
function foldSharedMethods(project) {
  const shared = /** @type {DeclarationReflection} */ (project.getChildByName(["nprand", "Rng"]));
  const members = [...(shared.children ?? [])];
  const links = members.flatMap(({ name }) => {
    const target = project.getChildByName(["nprand", "Generator", name]);
    return target
      ? [prose(", "), /** @type {const} */ ({ kind: "inline-tag", tag: "@linkcode", text: name, target })]
      : [];
  });
  shared.comment?.summary.push(prose("\n\nIt has "), ...links.slice(1), prose("."));
  for (const member of members) project.removeReflection(member);
}

/** @param {ProjectReflection} project @returns {void} */
export function rewriteReference(project) {
  for (const module of project.children ?? []) {
    const path =
      project.files.getReflectionPath(module) ?? project.getSymbolIdFromReflection(module)?.fileName;
    module.name = entryPoints.get(path ?? "") ?? module.name;
    introduce(module);
    foldGlobalFunctions(module);
  }
  foldSharedMethods(project);
  for (const member of Object.values(project.reflections)) {
    if (member.isParameter()) showByPosition(member);
    if (!member.isDeclaration()) continue;
    if (UNLISTED.includes(member.name)) project.removeReflection(member);
    hideUnknownBases(member);
    // What an author overrides is told once, in the base class.
    if (member.flags.isProtected && member.parent?.name !== "BitGenerator") project.removeReflection(member);
    else if (member.parent?.kindOf(OWNERS)) sumUp(member);
    if (!isDraw(member)) continue;
    linkToPlayground(member);
    member.comment?.blockTags.push(new CommentTag("@group", [prose("Draws")]));
  }
}
