/**
 * Makes `nprand` self-contained. It copies the packages' built files into `dist/`, and points the imports among them at
 * the copies. Nothing else in a file changes.
 *
 * - JavaScript goes to `dist/packages/ID/`, and `#kernel` becomes `#kernel/ID`, which the root's `imports` resolves.
 * - Declarations go to `dist/node_modules/@nprand/ID/`, beside the package's name and version. JavaScript stays out of
 *   that folder, since some deployment tools drop a nested `node_modules`.
 *
 * The bundler cannot do this for the declarations. A class with private members is compatible only with itself, so a
 * `Generator` of `@nprand/generator` is one of `nprand` only if TypeScript takes the two files for the same. It does so
 * by their package's name, version and path, and then reads just one of them. So each file must keep its place and its
 * exports, and a bundler merges, renames and prunes them. Once the declarations are copied, the scripts cost no more.
 */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { RolldownMagicString } from "rolldown";
import { parseSync, Visitor } from "rolldown/utils";
import { readPackages, ROOT } from "./workspace.mjs";

/** @import { Package } from "./workspace.mjs" */
/** @import { ESTree } from "rolldown/utils" */

const DIST = join(ROOT, "dist");
const packages = readPackages();

/** @param {Package} owner @param {boolean} types @returns {string} */
const folderOf = ({ id }, types) => join(DIST, types ? "node_modules/@nprand" : "packages", id);

/**
 * Writes `source` as `target`, with its imports of our packages pointed at their copies.
 * @param {string} source @param {string} target @param {Package} [owner] - Absent for the root's own files.
 */
function relink(source, target, owner) {
  const types = source.endsWith("ts");
  const format = source.endsWith(types ? ".cts" : ".cjs") ? "require" : "import";

  /** @param {string} specifier @returns {string} */
  function resolve(specifier) {
    if (specifier === "#kernel") return `#kernel/${owner?.id}`;
    const [scope, id, ...subpath] = specifier.split("/");
    const from = scope === "@nprand" ? packages.find((other) => other.id === id) : owner;
    const { exports, imports } = from?.manifest ?? {};
    const formats = scope === "@nprand" ? exports?.[[".", ...subpath].join("/")] : imports?.[specifier];
    if (!from || !formats) return specifier;
    const path = relative(dirname(target), join(folderOf(from, types), formats[format]));
    return `${path.startsWith(".") ? "" : "./"}${path.replaceAll(sep, "/")}`;
  }

  const code = readFileSync(source, "utf8");
  const edited = new RolldownMagicString(code);
  /** @param {{ source?: ESTree.Node | null }} node */
  function link({ source }) {
    if (source?.type === "Literal")
      edited.overwrite(source.start + 1, source.end - 1, resolve(`${source.value}`));
  }
  new Visitor({
    ImportDeclaration: link,
    ImportExpression: link,
    ExportAllDeclaration: link,
    ExportNamedDeclaration: link,
    TSImportType: link,
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === "Identifier" && callee.name === "require") link({ source: first });
    },
  }).visit(parseSync(source, code).program);

  // The subpaths' signatures use types that these two entries export. A program's own declarations can name those only
  // if TypeScript has loaded the entries.
  const extension = format === "import" ? "js" : "cjs";
  if (types && !owner) edited.append(`import "./index.${extension}";\nimport "./legacy.${extension}";\n`);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, edited.toString());
}

for (const name of readdirSync(DIST)) relink(join(DIST, name), join(DIST, name));

// The Vitest plug-in is not copied, since `dist/vitest.js` holds its code.
for (const owner of packages.filter(({ id }) => id !== "vitest")) {
  for (const file of readdirSync(join(owner.folder, "dist"))) {
    const types = file.endsWith("ts");
    // No package imports `mini`, so its script replaces the root's entry, and Node starts with one module fewer.
    const target =
      owner.id === "mini" && !types
        ? join(DIST, file.replace("index", "mini"))
        : join(folderOf(owner, types), "dist", file);
    relink(join(owner.folder, "dist", file), target, owner);
  }
  const { name, version, imports, peerDependencies } = owner.manifest;
  const identity = JSON.stringify({ name, version, type: "module", peerDependencies });
  writeFileSync(join(folderOf(owner, true), "package.json"), identity);
  if (imports?.["#kernel"])
    cpSync(join(owner.folder, "kernel"), join(folderOf(owner, false), "kernel"), { recursive: true });
  // Declarations of global types, which the package's own refer to.
  if (existsSync(join(owner.folder, "_globals")))
    cpSync(join(owner.folder, "_globals"), join(folderOf(owner, true), "_globals"), { recursive: true });
}
