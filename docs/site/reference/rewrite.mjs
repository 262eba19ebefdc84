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

/** Exported only so that the compiler can name them. */
const UNLISTED = ["ArgumentList", "ArgumentsOf", "ResultOf"];

const OWNERS = ReflectionKind.Module | ReflectionKind.ClassOrInterface;

/** Whether they can be shown as declared: a few, short, and with named parameters. @param {Overload[]} overloads */
const areReadable = (overloads) =>
  overloads.length <= 8 && overloads.every(({ text }) => text.length < 200 && !/\.\.\.args: \w/.test(text));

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
  // Each overload may have an example, and they read best together.
  joined.blockTags.sort((a, b) => Number(a.tag === "@example") - Number(b.tag === "@example"));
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

/** The result of a draw on the GPU, in words. @param {Overload[]} overloads @returns {string | undefined} */
function resultOnGpu([{ result }]) {
  const [drawn, promised, dtype] = /^(Promise<)?Drawn<\w+, (?:"(\w+)")?/.exec(result) ?? [];
  return (
    drawn &&
    `${promised ? "A promise of a" : "A"} \`GpuArray\` of ${dtype ?? "the `dtype`"}. Its \`read()\` gives a typed array, or an \`NDArray\` if \`size\` is a list.`
  );
}

/** @param {DeclarationReflection} member @returns {void} */
function sumUp(member) {
  const overloads = OVERLOADS.get(member) ?? [];
  const declared = declarationOf(member);
  // TypeDoc shows one plain signature well, and a constant only by the name of its type.
  if (!declared && overloads.length < (member.signatures ? 2 : 1)) return;

  const comment = commentOf(member);
  explainKeywords(comment, overloads);
  const result = !declared && resultOnGpu(overloads);
  if (result && !comment.getTag("@returns"))
    comment.blockTags.unshift(new CommentTag("@returns", [prose(result)]));
  FORMS.set(
    member,
    declared || result || !areReadable(overloads)
      ? formOf(declared ?? signatureOf(member.name, overloads))
      : [...new Set(overloads.map(({ text, result }) => `${member.name}${text}: ${result}`))].join("\n"),
  );
  for (const signature of [...(member.signatures ?? [])]) member.project.removeReflection(signature);
  const kind = member.parent?.kindOf(ReflectionKind.Module) ? ReflectionKind.Function : ReflectionKind.Method;
  Object.assign(member, { kind, comment, type: undefined, defaultValue: undefined, signatures: undefined });
  member.setFlag(ReflectionFlag.Const, false);
}

/** Most bases have no page, and only hold what several classes share. @param {DeclarationReflection} member */
function hideUnknownBases(member) {
  const bases = member.extendedTypes?.filter((type) => type.type !== "reference" || type.reflection);
  member.extendedTypes = bases?.length ? bases : undefined;
  for (const part of [member, ...member.getAllSignatures()]) part.inheritedFrom = part.overwrites = undefined;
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
    if (!member.isDeclaration()) continue;
    if (UNLISTED.includes(member.name)) project.removeReflection(member);
    hideUnknownBases(member);
    // What an author overrides is told once, in the base class.
    if (member.flags.isProtected && member.parent?.name !== "BitGenerator") project.removeReflection(member);
    else if (member.parent?.kindOf(OWNERS)) sumUp(member);
    if (isDraw(member)) linkToPlayground(member);
  }
  for (const reflection of Object.values(project.reflections)) declareRng(reflection);
}
