/** Makes the reference readable: each call shown once, with its parameters and result in words. */
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { Comment, CommentTag, ReflectionFlag, ReflectionKind } from "typedoc";
import { catalogue } from "../playground/catalogue.mjs";
import { formOf, keywordsOf, OVERLOADS, signatureOf } from "./overloads.mjs";
import { entryPoints } from "./sources.mjs";

/** @import { Signature } from "@nprand/core/internal" */
/** @import { CommentDisplayPart, DeclarationReflection, ProjectReflection, Reflection } from "typedoc" */
/** @import { Overload } from "./overloads.mjs" */

/** @type {Record<string, Readonly<Record<string, { signature: Signature }>> | undefined>} */
const SAMPLERS = { "nprand.Generator": GENERATOR, "nprand/legacy.RandomState": LEGACY };

/** The lines of code that the theme shows in place of a function's signatures. @type {WeakMap<Reflection, string>} */
export const FORMS = new WeakMap();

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
  for (const { comment } of [member, ...(member.signatures ?? [])]) {
    if (!comment) continue;
    if (!textOf(joined.summary).includes(textOf(comment.summary)))
      joined.summary.push(...comment.summary, prose("\n\n"));
    for (const tag of comment.blockTags) {
      if (!joined.getTags(tag.tag).some(({ content }) => textOf(content) === textOf(tag.content)))
        joined.blockTags.push(tag);
    }
  }
  return joined;
}

/** Adds the keywords that the comment does not list, as an editor explains them. @param {Comment} comment @param {Overload[]} overloads */
function explainKeywords(comment, overloads) {
  const listed = textOf(comment.summary);
  const lines = [...keywordsOf(overloads)]
    .filter(([key, { text }]) => text && !new RegExp(`^- .*\`${key}\\b`, "m").test(listed))
    .map(
      ([key, { text }]) =>
        `- \`${key}\`: ${text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/\s+/g, " ")}`,
    );
  comment.summary.push(prose(lines.join("\n")));
}

/** @param {DeclarationReflection} member @returns {void} */
function sumUp(member) {
  const signatures = member.signatures ?? [];
  const overloads = signatures.flatMap((signature) => OVERLOADS.get(signature) ?? []);
  const declared = declarationOf(member);
  const generic = overloads.some(({ generic }) => generic);
  if (!declared && overloads.length < 2) return;

  const comment = commentOf(member);
  explainKeywords(comment, overloads);
  if (declared || generic) {
    FORMS.set(member, formOf(declared ?? signatureOf(member.name, overloads)));
    const results = [...new Set(overloads.map(({ result }) => `\`${result}\``))];
    if (!comment.getTag("@returns"))
      comment.blockTags.unshift(new CommentTag("@returns", [prose(results.join(" or "))]));
  } else {
    FORMS.set(member, overloads.map(({ text }) => member.name + text).join("\n"));
  }
  for (const signature of [...signatures]) member.project.removeReflection(signature);
  Object.assign(member, { comment, type: undefined, signatures: undefined, inheritedFrom: undefined });
  if (declared) member.kind = ReflectionKind.Method;
  member.setFlag(ReflectionFlag.Inherited, false);
}

/** @param {DeclarationReflection} method @returns {void} */
function linkToPlayground({ name, parent, comment }) {
  const legacy = parent?.name === "RandomState";
  if (!catalogue(legacy).has(name)) return;
  const address = `../../../playground.html?distribution=${name}${legacy ? "&bits=RandomState" : ""}`;
  comment?.blockTags.push(new CommentTag("@see", [prose(`[Its histogram, in the playground](${address})`)]));
}

/** An example in the TSDoc takes `rng` for granted. @param {Reflection} reflection */
function declareRng({ comment }) {
  for (const part of comment?.getTags("@example").flatMap(({ content }) => content) ?? []) {
    if (/\brng\./.test(part.text) && !/(const|let) rng\b|\(rng\b.*=>/.test(part.text)) {
      part.text = part.text.replace(/```ts.*\n(import .*\n+)*/, "$&const rng = defaultRng(42);\n");
    }
  }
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
    links.push(prose(", "), { kind: "inline-tag", tag: "@linkcode", text: child.name, target });
    module.project.removeReflection(child);
  }
  if (!owner) return;
  const heading = `\n\n## Methods as functions\n\nEach calls a method of the global \`${owner}\`: `;
  module.readme = [prose(heading), ...links.slice(1), prose(".")];
}

/** @param {ProjectReflection} project @returns {void} */
export function rewriteReference(project) {
  for (const module of project.children ?? []) {
    const path =
      project.files.getReflectionPath(module) ?? project.getSymbolIdFromReflection(module)?.fileName;
    module.name = entryPoints.get(path ?? "") ?? module.name;
    foldGlobalFunctions(module);
  }
  for (const member of Object.values(project.reflections)) {
    if (!member.isDeclaration() || member.kindOf(ReflectionKind.Constructor)) continue;
    // What an author overrides is told once, in the base class.
    if (member.flags.isProtected && member.parent?.name !== "BitGenerator") project.removeReflection(member);
    else sumUp(member);
    if (isDraw(member)) linkToPlayground(member);
    // A base that only declares the methods has no page.
    member.extendedTypes = member.extendedTypes?.filter(
      (type) => type.type !== "reference" || type.reflection,
    );
    if (member.extendedTypes?.length === 0) member.extendedTypes = undefined;
  }
  for (const reflection of Object.values(project.reflections)) declareRng(reflection);
}
