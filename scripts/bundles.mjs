/** What a browser bundle weighs, and which packages are in it. */
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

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
