/** The build of every package. Entries follow from the package's `exports`: `dist/x.js` is built from `src/x.ts`. */
import { readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<
  string,
  Record<string, unknown> | undefined
>;
const targets = JSON.stringify([manifest.exports, manifest.bin, manifest.imports?.["#legacy"]]).matchAll(
  /dist\/([\w/-]+)\.js"/g,
);

/** The packages whose `index.ts` only passes on values from their `internal.ts`. */
const FACADES = /^@nprand\/(seedsequence|core|bitgen-mt19937|generator)$/;

/**
 * Each module costs Node time at the start. So an entry that imports `internal.js` shares that file, where the default
 * is a third one, and an import of a facade goes straight to what is behind it. The types are left alone.
 *
 * With 13 modules for 19, importing `nprand` and drawing once took a tenth less CPU time (Node 20, the medians of 40
 * runs in turn). test/start-up.test.ts holds each package to one module.
 */
const shareInternal: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "share-internal",
  setup(build) {
    const path = build.initialOptions.define?.TSUP_FORMAT === '"cjs"' ? "./internal.cjs" : "./internal.js";
    build.onResolve({ filter: /^\.\.?\/internal\.js$/ }, () => ({ path, external: true }));
    build.onResolve({ filter: FACADES }, (facade) => ({ path: `${facade.path}/internal`, external: true }));
  },
};

/** Rollup's and tsup's own stand-ins take a global `document`, such as jsdom's, for a browser. */
const fileUrlInCommonJs: NonNullable<Options["plugins"]>[number] = {
  name: "file-url-in-commonjs",
  renderChunk(code) {
    if (this.format !== "cjs") return undefined;
    return { code: code.replaceAll("import.meta.url", 'require("node:url").pathToFileURL(__filename).href') };
  },
};

/**
 * esbuild keeps an unused class that has a computed key, such as a symbol, and with it all that the class uses. It does
 * drop a call that is marked as pure. That takes 6 KB, gzipped, off a bundle of `nprand/math`: see test/size.test.ts.
 */
const droppableClasses: NonNullable<Options["plugins"]>[number] = {
  name: "droppable-classes",
  renderChunk: (code) => ({
    code: code.replace(
      /^var (\w+) = class(?: (?!extends )(\w+))?((?: extends .*)? \{\n[^]*?^\});$/gm,
      // With the class as the arrow's whole body, React Native's Babel preset loses its private fields.
      (_, name, alias, body) =>
        `var ${name} = /* @__PURE__ */ (() => { class ${alias ?? name}${body} return ${alias ?? name}; })();`,
    ),
  }),
};

/** esbuild also keeps an unused constant that is written as a power. */
const droppablePowers: NonNullable<Options["plugins"]>[number] = {
  name: "droppable-powers",
  renderChunk: (code) => ({
    code: code.replace(/^(var \w+ = )2 \*\* (\d+);$/gm, (_, start, power) => `${start}${2 ** power};`),
  }),
};

export default defineConfig({
  entry: Object.fromEntries([...targets].map(([, name]) => [name, `src/${name}.ts`])),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  external: [/^#/, /^node:/, /^@nprand\//],
  noExternal: [FACADES],
  removeNodeProtocol: false,
  esbuildPlugins: [shareInternal],
  plugins: [fileUrlInCommonJs, droppableClasses, droppablePowers],
  // Rollup then writes the CommonJS: one `require` for each dependency, and no getter between a caller and an export.
  treeshake: true,
  dts: true,
  clean: true,
  silent: true,
});
