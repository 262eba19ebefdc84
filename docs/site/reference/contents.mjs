/** The reference's first page, its sidebar, and the names by which the search finds its entries. */
import { ReflectionKind } from "typedoc";
import { moduleOf, pythonNamesOf } from "./python.mjs";
import { descriptionOf } from "./sources.mjs";

/** @import { DeclarationReflection, ProjectReflection, Reflection, Router } from "typedoc" */
/** @import { DefaultTheme } from "vitepress" */

/** The most used come first, in lists and where several entries have one name. */
const MODULES = ["nprand", "nprand/legacy", "nprand/python", "nprand/torch", "nprand/webgpu", "nprand/mini"];
const FAVOURITES = ["defaultRng", "Generator", "RandomState", "Random"];

/** Other names that people look for, by the full name of the entry. @type {Record<string, string[] | undefined>} */
const SYNONYMS = {
  "nprand.Generator.normal": ["gaussian", "bellcurve"],
  "nprand.Generator.chisquare": ["chi2", "chisquared", "chi-squared"],
  "nprand.Generator.standardT": ["student", "studentt"],
  "nprand.Generator.integers": ["dice"],
  "nprand/python.Random.sample": ["sample"],
  "nprand/torch.normal_": ["Tensor.normal_", "torch.Tensor.normal_"],
  "nprand/torch.uniform_": ["Tensor.uniform_", "torch.Tensor.uniform_"],
};

/** @param {string[]} list @param {Reflection} entry */
const placeIn = (list, { name }) => (list.includes(name) ? list.indexOf(name) : list.length);

/** @param {ProjectReflection | DeclarationReflection} parent @returns {DeclarationReflection[]} */
function childrenOf(parent) {
  const first = parent.isProject() ? MODULES : FAVOURITES;
  return (parent.children ?? []).toSorted((a, b) => placeIn(first, a) - placeIn(first, b) || a.kind - b.kind);
}

/** @param {Router} router @param {Reflection} entry */
const linkOf = (router, entry) => `/reference/${router.getFullUrl(entry)}`;

/** @param {ProjectReflection} project @param {Router} router @returns {string} */
export function firstPageOf(project, router) {
  const rows = childrenOf(project).map((module) => {
    const classes = childrenOf(module).filter((child) => child.kindOf(ReflectionKind.Class));
    const links = classes.map((entry) => `[\`${entry.name}\`](${linkOf(router, entry)})`).join(" ");
    return `## [${module.name}](${linkOf(router, module)})\n\n${descriptionOf(module.name)}.\n\n${links}`;
  });
  return `# Reference

Each entry shows the Python call that it equals, and the search finds Python's names, such as \`np.random.normal\`.
Where Python takes a parameter by name, give it in a last object: \`rng.normal({ scale: 2, size: 5 })\`.

${rows.join("\n\n")}
`;
}

/**
 * The sidebar for each start of an address. Only the open module lists its entries, since each page holds its whole
 * sidebar. Types are left to their modules' pages.
 * @param {ProjectReflection} project @param {Router} router @returns {DefaultTheme.SidebarMulti}
 */
export function sidebarsOf(project, router) {
  /** @param {DeclarationReflection} entry */
  const linkTo = (entry) => ({ text: entry.name, link: linkOf(router, entry) });

  /** @param {DeclarationReflection} entry @returns {DefaultTheme.SidebarItem} */
  function treeOf(entry) {
    const items = childrenOf(entry)
      .filter((child) => router.hasOwnDocument(child))
      .filter((child) => !child.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias))
      .map(treeOf);
    const isClass = entry.kindOf(ReflectionKind.Class);
    return { ...linkTo(entry), ...(items.length > 0 && { items, collapsed: isClass || undefined }) };
  }

  const modules = childrenOf(project);
  /** @param {DeclarationReflection} [open] */
  const sidebarOf = (open) => [
    ...(open ? [treeOf(open)] : []),
    {
      text: "Reference",
      link: "/reference/",
      items: modules.filter((module) => module !== open).map(linkTo),
    },
  ];
  return {
    ...Object.fromEntries(
      modules.map((module) => [linkOf(router, module).replace(".md", ""), sidebarOf(module)]),
    ),
    "/reference/": sidebarOf(),
  };
}

/** `a.b.c` gives `b.c` and `c`. @param {string} name @returns {string[]} */
const endingsOf = (name) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(index + 1));

/**
 * The names of each entry, by its address. A name goes to one entry: a full name before an ending, so that
 * `random.sample` is Python's and not the end of `np.random.sample`.
 * @param {ProjectReflection} project @param {Router} router @returns {Record<string, string[]>}
 */
export function namesOf(project, router) {
  const entries = childrenOf(project)
    .flatMap(childrenOf)
    .flatMap((entry) => [entry, ...(entry.kindOf(ReflectionKind.Class) ? childrenOf(entry) : [])])
    .filter((entry) => router.hasUrl(entry) && !entry.kindOf(ReflectionKind.Constructor));

  /** @param {Reflection} entry @returns {string[]} */
  function fullNamesOf(entry) {
    const { own, globals } = pythonNamesOf(entry);
    const module = moduleOf(entry).name.replace("/", ".");
    return [
      entry.getFullName().replace("/", "."),
      ...(own ? [own, own.replace(".Generator.", ".default_rng.")] : []),
      ...(own?.startsWith("np.random.Generator.") ? [`rng.${entry.name}`] : []),
      ...globals.flatMap(({ name, python }) => [`${module}.${name}`, ...(python ? [python] : [])]),
      ...(SYNONYMS[entry.getFullName()] ?? []),
    ];
  }

  /** @type {Record<string, string[]>} */
  const names = {};
  const taken = new Set();
  for (const spell of [(/** @type {string} */ name) => [name], endingsOf]) {
    for (const entry of entries) {
      for (const name of fullNamesOf(entry).flatMap(spell)) {
        const term = name.replace(/_(?=.)/g, "").toLowerCase();
        if (taken.has(term)) continue;
        taken.add(term);
        (names[linkOf(router, entry).replace(".md", ".html")] ??= []).push(term);
      }
    }
  }
  return names;
}
