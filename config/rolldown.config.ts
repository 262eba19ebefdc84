/**
 * The build of every package. Entries follow from the package's `exports`: `dist/x.js` is built from `src/x.ts`, and
 * `dist/x.d.ts` from the declarations that the compiler has written to `generated/types/`.
 */
import { basename, isAbsolute, join, relative, resolve } from "node:path";
import { RolldownMagicString, type Plugin, type RolldownOptions } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { readManifest, ROOT } from "./workspace.mjs";

const { exports, bin = {} } = readManifest(".");
const files = [...Object.values(exports).map((to) => to.import ?? to), ...Object.values(bin)];
const names = files.map((file) => basename(file, ".js"));
const declarations = join("generated/types", relative(ROOT, "src"));

/** The packages whose `index.ts` only passes on values from their `internal.ts`. */
const FACADES = ["seedsequence", "core", "bitgen-mt19937", "generator"].map((id) => `@nprand/${id}`);

/** Vitest runs a set-up file again for each test file, but not what that imports. So `nprand/vitest` holds the code. */
const external = (specifier: string): boolean =>
  !specifier.startsWith(".") && !isAbsolute(specifier) && specifier !== "@nprand/vitest/setup";

/** What a package adds to the build, in a configuration of its own. */
interface Extra {
  define?: Record<string, string>;
  typesBanner?: string;
}

/**
 * Each module costs Node time at the start. So an entry that imports `internal.js` shares that file, where the default
 * is a third one, and an import of a facade goes straight to what is behind it.
 *
 * With 13 modules for 19, importing `nprand` and drawing once took a tenth less CPU time (Node 20, the medians of 40
 * runs in turn). test/start-up.test.ts holds each package to one module.
 */
const shareInternal = (extension: string): Plugin => ({
  name: "share-internal",
  resolveId: (specifier) =>
    ["./internal.js", "../internal.js"].includes(specifier)
      ? { id: `./internal.${extension}`, external: true }
      : null,
});

/**
 * Declares each class of the sources in a call that is marked as pure. A user's esbuild would otherwise keep an unused
 * class that has a symbol as a key: 8 KB gzipped in a bundle of `nprand/math`, whose limit test/size.test.ts checks.
 */
const pureClasses: Plugin = {
  name: "pure-classes",
  transform: {
    filter: { id: "**/*.ts" },
    handler(code) {
      const edited = new RolldownMagicString(code);
      for (const statement of this.parse(code, { lang: "ts" }).body) {
        const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
        if (node?.type !== "ClassDeclaration" || !node.id || node.declare) continue;
        edited.appendLeft(node.start, `const ${node.id.name} = /* @__PURE__ */ (() => { `);
        edited.appendLeft(node.end, ` return ${node.id.name}; })();`);
      }
      return edited.toString();
    },
  },
};

/** The scripts and the declarations in one format. `c` is the letter that the extensions of CommonJS have. */
function builds(format: "esm" | "cjs", c: string, extra: Extra): RolldownOptions[] {
  // For Node's CommonJS, Rolldown derives `import.meta.url` from `__filename`.
  const platform = format === "cjs" ? "node" : "neutral";
  return [
    {
      platform,
      external,
      input: Object.fromEntries(names.map((name) => [name, `./src/${name}.ts`])),
      plugins: [shareInternal(`${c}js`), pureClasses],
      transform: { target: "es2022", define: extra.define },
      moduleTypes: { ".wgsl": "text" },
      output: {
        format,
        cleanDir: format === "esm",
        entryFileNames: `[name].${c}js`,
        chunkFileNames: `chunk-[hash].${c}js`,
        paths: Object.fromEntries(FACADES.map((name) => [name, `${name}/internal`])),
        strict: true,
        // No getter between a caller and an export.
        externalLiveBindings: false,
        comments: { jsdoc: false },
      },
    },
    {
      external,
      input: Object.fromEntries(names.map((name) => [name, resolve(declarations, `${name}.d.ts`)])),
      plugins: [dts({ dtsInput: true, tsconfig: false })],
      output: {
        entryFileNames: `[name].d.${c}ts`,
        chunkFileNames: `chunk-[hash].d.${c}ts`,
        banner: extra.typesBanner,
      },
    },
  ];
}

export const configure = (extra: Extra = {}): RolldownOptions[] => [
  ...builds("esm", "", extra),
  ...builds("cjs", "c", extra),
];

export default configure();
