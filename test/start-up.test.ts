import { build } from "esbuild";
import { expect, test } from "vitest";

// The build's rewriting of imports exists for this: see `shareInternal` in config/rolldown.config.ts.
test.for(["dist/index.js", "dist/index.cjs"])(
  "%s loads one module of each package, and its kernel",
  async (entry) => {
    const { metafile } = await build({
      entryPoints: [entry],
      bundle: true,
      external: ["node:*"],
      write: false,
      metafile: true,
      tsconfigRaw: {},
    });
    const folders = Object.keys(metafile.inputs).flatMap((path) => /packages\/[^/]+\/\w+/.exec(path) ?? []);
    expect(folders).toContain("packages/generator/dist");
    // legacy's two entries share a third module.
    const repeated = folders.filter((folder, i) => folders.indexOf(folder) < i);
    expect(repeated).toEqual(["packages/legacy/dist"]);
  },
);
