/**
 * Makes `nprand` self-contained. It copies into `dist/` the built files of each package that the root's entries reach,
 * and points the imports among them at the copies. Nothing else in a file changes.
 *
 * - JavaScript goes to `dist/packages/ID/`, and `#kernel` becomes `#kernel/ID`, which the root's `imports` resolves.
 * - Declarations go to `dist/node_modules/@nprand/ID/`, beside the package's name and version. Only under such a path
 *   does TypeScript take them for the package itself, so that a plug-in which extends `@nprand/core`'s `BitGenerator`
 *   fits `nprand`'s `Generator`. JavaScript stays out of it, since some deployment tools drop nested `node_modules`.
 */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { readPackages, ROOT } from "./workspace.mjs";

/** @import { Formats, Package } from "./workspace.mjs" */
/** @import { Node } from "typescript" */

/** An `import` would have Node scan all of the compiler for its exports first. @type {typeof import("typescript")} */
const ts = createRequire(import.meta.url)("typescript");

const DIST = join(ROOT, "dist");
const SCRIPTS = join(DIST, "packages");
const DECLARATIONS = join(DIST, "node_modules");
const packages = readPackages();

/** @param {string} path @returns {boolean} */
const isDeclaration = (path) => /\.d\.c?ts$/.test(path);

/** @param {Node} node @returns {Node | undefined} */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  const loads = ts.isCallExpression(node) && ["import", "require"].includes(node.expression.getText());
  return loads ? node.arguments[0] : undefined;
}

/**
 * Returns a file's text with each module specifier replaced.
 * @param {string} path @param {(specifier: string) => string} replace @returns {string}
 */
function withSpecifiers(path, replace) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  let text = "";
  let done = 0;
  /** @param {Node} node @returns {void} */
  function visit(node) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteral(specifier)) {
      text += file.text.slice(done, specifier.getStart() + 1) + replace(specifier.text);
      done = specifier.end - 1;
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return text + file.text.slice(done);
}

/** @param {string} path @param {string} text @returns {void} */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The files and the packages that are copied, or being copied. @type {Set<string | Package>} */
const seen = new Set();

/**
 * Copies what no import leads to: the kernels, and entries that a worker thread loads by their path.
 * @param {Package} owner @returns {void}
 */
function embedPackage(owner) {
  if (seen.has(owner)) return;
  seen.add(owner);
  const { name, version, exports, imports, peerDependencies } = owner.manifest;
  const identity = { name, version, type: "module", peerDependencies };
  write(join(DECLARATIONS, name, "package.json"), JSON.stringify(identity));
  if (imports?.["#kernel"])
    cpSync(join(owner.folder, "kernel"), join(SCRIPTS, owner.id, "kernel"), { recursive: true });
  for (const formats of Object.values(exports)) embedFile(owner, formats.import, false);
}

/**
 * @param {Package} owner @param {string} script - A path of JavaScript in the package, as an import spells it.
 * @param {boolean} types - Whether to copy its declarations instead.
 * @returns {string} The path by which to import the copy.
 */
function embedFile(owner, script, types) {
  embedPackage(owner);
  const folder = types ? join(DECLARATIONS, owner.manifest.name) : join(SCRIPTS, owner.id);
  const file = types ? script.replace(/\.(c?)js$/, ".d.$1ts") : script;
  const source = join(owner.folder, file);
  if (!seen.has(source)) {
    seen.add(source);
    relink(source, join(folder, file), owner);
  }
  return join(folder, script);
}

/**
 * What ends each entry's declarations. The subpaths' signatures use types that these two entries export, and a program's
 * own declarations can name those only if TypeScript has loaded the entries.
 * @param {keyof Formats} format @returns {string}
 */
const sharedNames = (format) =>
  ["index", "legacy"].map((name) => `import "./${name}.${format === "import" ? "js" : "cjs"}";\n`).join("");

/**
 * Writes `source` as `target`, and embeds what it imports.
 * @param {string} source @param {string} target @param {Package} [owner] - Absent for the root's own files.
 * @returns {void}
 */
function relink(source, target, owner) {
  const types = isDeclaration(source);
  const format = /\.c[jt]s$/.test(source) ? "require" : "import";

  /** @param {Package | undefined} from @param {object | undefined} formats @param {string} specifier @returns {string} */
  function link(from, formats, specifier) {
    const script = /** @type {Formats | undefined} */ (formats)?.[format];
    if (!from || !script)
      throw new Error(`${source} imports ${specifier}, which has no "${format}" file to embed`);
    const path = relative(dirname(target), embedFile(from, script, types)).replaceAll(sep, "/");
    return path.startsWith(".") ? path : `./${path}`;
  }

  /** @param {string} specifier @returns {string} */
  function replace(specifier) {
    const [, id, subpath] = /^@nprand\/([^/]+)(.*)/.exec(specifier) ?? [];
    if (id) {
      const from = packages.find((other) => other.id === id);
      return link(from, from?.manifest.exports[`.${subpath}`], specifier);
    }
    if (!owner) return specifier;
    if (specifier === "#kernel") return `#kernel/${owner.id}`;
    if (specifier.startsWith("#")) return link(owner, owner.manifest.imports?.[specifier], specifier);
    if (specifier.startsWith("."))
      embedFile(owner, relative(owner.folder, join(dirname(source), specifier)), types);
    return specifier;
  }

  write(target, withSpecifiers(source, replace) + (types && !owner ? sharedNames(format) : ""));
}

for (const folder of [SCRIPTS, DECLARATIONS]) rmSync(folder, { recursive: true, force: true });
for (const name of readdirSync(DIST)) relink(join(DIST, name), join(DIST, name));
