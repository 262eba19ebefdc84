/** What a browser bundle weighs, and which packages are in it. */
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * The bundles that are measured: an export or `*` for all, where `nprand` has it, the packages beyond `core` and
 * `seedsequence` that it may hold, of which the first is its own, and the most bytes that it may take gzipped.
 * @type {{ name: string, from: string, holds: string[], limit?: number }[]}
 */
export const BUNDLES = [
  { name: "SeedSequence", from: "nprand", holds: ["seedsequence"] },
  { name: "SFC64", from: "nprand", holds: ["bitgen-sfc64"], limit: 12_000 },
  { name: "MT19937", from: "nprand", holds: ["bitgen-mt19937"], limit: 12_000 },
  { name: "PCG64", from: "nprand", holds: ["bitgen-pcg64"], limit: 12_000 },
  { name: "PCG64DXSM", from: "nprand", holds: ["bitgen-pcg64"], limit: 12_000 },
  { name: "Philox", from: "nprand", holds: ["bitgen-philox"], limit: 12_000 },
  { name: "defaultRng", from: "nprand", holds: ["generator", "bitgen-pcg64"], limit: 66_000 },
  { name: "RandomState", from: "nprand/legacy", holds: ["legacy", "bitgen-mt19937"] },
  { name: "*", from: "nprand/math", holds: ["math"], limit: 24_000 },
  { name: "Random", from: "nprand/python", holds: ["python", "bitgen-mt19937"], limit: 40_000 },
  { name: "randn", from: "nprand/torch", holds: ["torch", "bitgen-mt19937"], limit: 36_000 },
  { name: "GpuGenerator", from: "nprand/webgpu", holds: ["webgpu", "bitgen-philox"] },
];

/**
 * Bundles one export, or `*` for all, minified.
 * @param {string} name @param {string} from @param {string[]} [conditions]
 * @returns {Promise<{ minified: number, gzipped: number, packages: string[] }>} Bytes, and folders in `packages/`.
 */
export async function weigh(name, from, conditions) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${name === "*" ? name : `{ ${name} }`} from "${from}";`, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    conditions,
    // The checkout's own settings would resolve `#kernel` to its declaration.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  const [{ contents }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  return {
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
    packages: [
      ...new Set(used.flatMap((path) => /^(?:dist\/)?packages\/([^/]+)/.exec(path)?.[1] ?? [])),
    ].sort(),
  };
}
