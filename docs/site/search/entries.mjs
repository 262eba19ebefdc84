/** Lists what the search can find: each section of the manual, and each name of the reference. */
import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { ReflectionKind } from "typedoc";
import { FAVOURITES } from "../reference/contents.mjs";

/** @import { Comment, DeclarationReflection, ProjectReflection, Router } from "typedoc" */
/** @import { Entry } from "./rank.js" */

const CALLABLE = ReflectionKind.Class | ReflectionKind.Function | ReflectionKind.Method;

/** @param {string} text */
const tidy = (text) => text.replace(/\s+/g, " ").trim();

/** @param {string} folder @param {string} url @returns {Entry[]} */
function sectionsOf(folder, url) {
  // Without a space, the cells of a table and the lines of code would run together.
  const html = readFileSync(`${folder}/${url}`, "utf8").replace(
    /<br\/>|<\/t[dh]>|<button.*?<\/button>/g,
    " ",
  );
  /** @type {Entry[]} */
  const sections = [];
  for (const block of parseHTML(html).document.querySelectorAll(".col-content .tsd-typography > *")) {
    const text = tidy(block.textContent ?? "");
    const [page] = sections;
    if (!page) sections.push({ name: text, owner: "", url, text: "", weight: 1.5 });
    else if (!/^H[23]$/.test(block.tagName)) sections[sections.length - 1].text += ` ${text}`;
    else sections.push({ name: text, owner: page.name, url: `${url}#${block.id}`, text: "", weight: 1 });
  }
  return sections;
}

/** @param {DeclarationReflection} symbol @param {Router} router @returns {Entry} */
function entryOf(symbol, router) {
  /** @type {Comment | undefined} */
  const comment = symbol.comment ?? symbol.getAllSignatures().find(({ comment }) => comment)?.comment;
  const text = comment?.summary.map((part) => part.text).join("") ?? "";
  const owner = symbol.parent?.isProject() ? "" : (symbol.parent?.name ?? "");
  const rank = FAVOURITES.findIndex((name) => [symbol, symbol.parent].some((r) => r?.getFullName() === name));
  const weight = rank >= 0 ? 1.4 - 0.2 * rank : symbol.kindOf(CALLABLE) ? 1 : 0.5;
  return {
    name: symbol.name,
    owner,
    url: router.getFullUrl(symbol),
    text: tidy(text.replace(/```[^]*?```|`/g, "")),
    weight: symbol.kindOf(ReflectionKind.Class | ReflectionKind.Function) ? 1.1 * weight : weight,
    symbol: true,
  };
}

/**
 * Files of the repository that the manual merely links to are left out.
 * @param {ProjectReflection} project @param {Router} router @param {string} folder @returns {Entry[]}
 */
export function entriesOf(project, router, folder) {
  const pages = (project.documents ?? []).filter(({ frontmatter }) => frontmatter.section);
  const symbols = Object.values(project.reflections).filter(
    /** @returns {symbol is DeclarationReflection} */
    (symbol) =>
      symbol.isDeclaration() &&
      !symbol.kindOf(ReflectionKind.Constructor) &&
      (router.hasOwnDocument(symbol) || Boolean(symbol.parent?.kindOf(ReflectionKind.Class))),
  );
  return [
    ...["index.html", ...pages.map((page) => router.getFullUrl(page))].flatMap((url) =>
      sectionsOf(folder, url),
    ),
    ...symbols.map((symbol) => entryOf(symbol, router)),
  ];
}
