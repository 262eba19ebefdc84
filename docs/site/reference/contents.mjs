/** The reference's first page, and the order in which it and the menu list things. */
import { ReflectionGroup, ReflectionKind } from "typedoc";

/** @import { DeclarationReflection, ProjectReflection, Reflection } from "typedoc" */

/** What most readers come for, by full name. */
export const FAVOURITES = ["nprand.Generator", "nprand/legacy.RandomState"];
const KINDS = [ReflectionKind.Class, ReflectionKind.Function, ReflectionKind.Variable];

/** @template T @param {T[]} list @param {T} item */
const placeIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.length);

/** @template {Reflection} T @param {readonly T[]} members @returns {T[]} */
export function inOrder(members) {
  return members.toSorted(
    (a, b) =>
      placeIn(FAVOURITES, a.getFullName()) - placeIn(FAVOURITES, b.getFullName()) ||
      placeIn(KINDS, a.kind) - placeIn(KINDS, b.kind),
  );
}

/** In place of TypeDoc's list of every page of prose. @param {ProjectReflection} project @returns {void} */
export function listContents(project) {
  const modules = project.children ?? [];
  const classes = modules.flatMap((module) => module.getChildrenByKind(ReflectionKind.Class));
  /** @type {Record<string, DeclarationReflection[]>} */
  const sections = {
    Classes: inOrder(classes),
    Functions: modules[0].getChildrenByKind(ReflectionKind.Function),
    Modules: modules,
  };
  project.groups = Object.entries(sections).map(([title, children]) =>
    Object.assign(new ReflectionGroup(title, project), { children }),
  );
}
