/** The packages of this repository, for the build, the scripts and the tests that must know them all. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/**
 * @typedef {{ import: string, require: string }} Formats
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, Formats>} exports
 * @property {Record<string, string>} [bin]
 * @property {Record<string, Formats>} [imports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, object>} [peerDependenciesMeta]
 * @typedef {{ id: string, folder: string, manifest: Manifest }} Package `id` is the name without `@nprand/`.
 */

export const ROOT = resolve(import.meta.dirname, "..");

/** @param {string} folder @returns {Manifest} */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** @param {string} [root] @returns {Package[]} */
export function readPackages(root = ROOT) {
  return readdirSync(join(root, "packages"))
    .map((id) => ({ id, folder: join(root, "packages", id) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }));
}

/**
 * What users can import of a package, as `nprand` and `nprand/legacy`.
 * @param {Manifest} manifest @returns {string[]}
 */
export const entryPoints = ({ name, exports }) =>
  Object.keys(exports)
    .filter((subpath) => subpath !== "./internal")
    .map((subpath) => name + subpath.slice(1));
