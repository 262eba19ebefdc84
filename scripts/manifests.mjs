/** `npm run manifests`: writes the fields of each package.json that follow from the others. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, readPackages, ROOT } from "../config/workspace.mjs";

/** @import { Formats, Manifest, Package } from "../config/workspace.mjs" */

/** @param {string} path @returns {Formats} */
const formats = (path) => ({ import: `${path}.js`, require: `${path}.cjs` });

/**
 * Which build of a kernel each host gets. The first condition that a resolver has wins.
 * @param {string} folder @returns {object}
 */
function kernelConditions(folder) {
  /** @param {string} name @returns {object} */
  const build = (name) => formats(`${folder}/${name}`);
  return {
    "nprand-no-wasm": build("plain"),
    workerd: `${folder}/workerd.js`,
    "react-native": build("plain"),
    "edge-light": build("plain"),
    default: build("embedded"),
  };
}

/**
 * Packages import each other's `/internal`, which any release may change, so each names the others' exact versions.
 * @param {Manifest} manifest @param {Package[]} packages @returns {Manifest}
 */
function derivePackage(manifest, packages) {
  const derived = structuredClone(manifest);
  for (const { name, version } of packages.map((other) => other.manifest))
    if (derived.dependencies?.[name]) derived.dependencies[name] = version;
  if (derived.imports?.["#kernel"])
    Object.assign(derived.imports, { "#kernel": kernelConditions("./kernel") });
  return derived;
}

/**
 * `nprand` holds the packages' code, and so depends on what they do.
 * @param {Manifest} manifest @param {Package[]} packages @returns {object}
 */
function deriveRoot(manifest, packages) {
  /** @param {"dependencies" | "peerDependencies" | "peerDependenciesMeta"} field @returns {object} */
  function union(field) {
    const entries = packages
      .flatMap((held) => Object.entries(held.manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith("@nprand/"));
    return Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, "en")));
  }
  const subpaths = Object.entries(manifest.exports)
    .filter(([subpath, to]) => subpath !== "." && to.require)
    .map(([subpath]) => subpath.slice(2));
  return {
    ...manifest,
    typesVersions: { "*": Object.fromEntries(subpaths.map((name) => [name, [`./dist/${name}.d.cts`]])) },
    imports: { "#kernel/*": kernelConditions("./dist/packages/*/kernel") },
    dependencies: union("dependencies"),
    // With a range for Vitest, npm would refuse to install `nprand` beside an older one, even for other uses.
    peerDependencies: { ...union("peerDependencies"), vitest: undefined },
    peerDependenciesMeta: { ...union("peerDependenciesMeta"), vitest: { optional: true } },
  };
}

const packages = readPackages();
const manifests = [
  { folder: ROOT, derived: deriveRoot(readManifest(ROOT), packages) },
  ...packages.map(({ folder, manifest }) => ({ folder, derived: derivePackage(manifest, packages) })),
];
for (const { folder, derived } of manifests) {
  // As text, since the order of conditions matters.
  if (JSON.stringify(derived) === JSON.stringify(readManifest(folder))) continue;
  const path = join(folder, "package.json");
  if (process.argv.includes("--check")) {
    console.error(`${path} is out of date: run \`npm run manifests\`, then \`npm install\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, `${JSON.stringify(derived, null, 2)}\n`);
  }
}
