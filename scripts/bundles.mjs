/** What a browser bundle weighs, and which packages are in it. */
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";

/**
 * The bundles that are measured: an export or `*` for all, where `nprand` has it, the packages beyond `core` and
 * `seedsequence` that it may hold, of which the first is its own, and the most bytes that it may take gzipped.
 * @type {{ name: string, from: string, holds: string[], limit?: number }[]}
 */
export const BUNDLES = [
  { name: "defaultRng", from: "nprand/mini", holds: ["mini"], limit: 8_000 },
  { name: "SeedSequence", from: "nprand", holds: ["seedsequence"] },
  { name: "SFC64", from: "nprand", holds: ["bitgen-sfc64"], limit: 12_000 },
  { name: "MT19937", from: "nprand", holds: ["bitgen-mt19937"], limit: 12_000 },
  { name: "PCG64", from: "nprand", holds: ["bitgen-pcg64"], limit: 13_000 },
  { name: "PCG64DXSM", from: "nprand", holds: ["bitgen-pcg64"], limit: 13_000 },
  { name: "Philox", from: "nprand", holds: ["bitgen-philox"], limit: 13_000 },
  { name: "defaultRng", from: "nprand", holds: ["generator", "bitgen-pcg64"], limit: 67_000 },
  { name: "RandomState", from: "nprand/legacy", holds: ["legacy", "bitgen-mt19937"] },
  { name: "*", from: "nprand/math", holds: ["math"], limit: 24_000 },
  { name: "Random", from: "nprand/python", holds: ["python", "bitgen-mt19937"], limit: 40_000 },
  { name: "randn", from: "nprand/torch", holds: ["torch", "bitgen-mt19937"], limit: 36_000 },
  { name: "GpuGenerator", from: "nprand/webgpu", holds: ["webgpu", "bitgen-philox"] },
];

/** @param {string} name @param {string} from @returns {string} */
const entryOf = (name, from) => `export ${name === "*" ? name : `{ ${name} }`} from "${from}";`;

/** @param {string | Uint8Array} code @returns {number} */
const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** The folder in `packages/` that a built file comes from, if any. @param {string} path @returns {string | string[]} */
const packageOf = (path) =>
  path === "dist/mini.js" ? "mini" : (/^(?:dist\/)?packages\/([^/]+)/.exec(path)?.[1] ?? []);

/**
 * Bundles one export, or `*` for all, minified by esbuild.
 * @param {string} name @param {string} from
 * @param {{ conditions?: string[], checkout?: string }} [options] - `checkout` is the folder of another built checkout.
 * @returns {Promise<{ minified: number, gzipped: number, packages: string[] }>} Bytes, and folders in `packages/`.
 */
export async function weigh(name, from, { conditions, checkout = "." } = {}) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: resolve(checkout),
    stdin: { contents: entryOf(name, from), resolveDir: resolve(checkout) },
    bundle: true,
    minify: true,
    format: "esm",
    conditions,
    // The checkout's own settings would resolve `#kernel` to its declaration.
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const [{ contents }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  return {
    minified: contents.length,
    gzipped: gzippedSize(contents),
    packages: [...new Set(used.flatMap(packageOf))].sort(),
  };
}

/**
 * The gzipped bytes of one export in an application that Vite builds with no configuration.
 * @param {string} name @param {string} from @returns {Promise<number>}
 */
export async function weighWithVite(name, from) {
  const entry = resolve("entry.js");
  const result = await vite.build({
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? entryOf(name, from) : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: "strict" } },
  });
  return gzippedSize(/** @type {vite.Rolldown.RolldownOutput} */ (result).output[0].code);
}
