/** Finds the sources of what the packages export. */
import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "../paths.mjs";

/** The source of each subpath of a package, with the name under which it is imported. @param {string} folder */
function sourcesOf(folder) {
  const { name, exports = {} } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return Object.entries(exports).flatMap(([subpath, targets]) => {
    const file = /dist\/([\w/-]+)\.js"/.exec(JSON.stringify(targets))?.[1];
    return file ? [{ name: name + subpath.slice(1), path: `${folder}/src/${file}.ts` }] : [];
  });
}

/** With sources in place of built declarations, the reference needs no build of the types. */
export const sourcePaths = Object.fromEntries(
  readdirSync(`${ROOT}/packages`)
    .flatMap((folder) => sourcesOf(`${ROOT}/packages/${folder}`))
    .map(({ name, path }) => [name, [path]]),
);

/** The modules of the reference, by their sources: `nprand` and its subpaths, which are what a user has installed. */
export const entryPoints = new Map(sourcesOf(ROOT).map(({ name, path }) => [path, name]));

/** @param {string} module - `nprand` or a subpath. @returns {string} */
export function descriptionOf(module) {
  if (module === "nprand/testing") return "Checks a bit generator of your own against the rules";
  const folder = module === "nprand" ? ROOT : `${ROOT}/${module.replace("nprand", "packages")}`;
  return JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).description;
}
