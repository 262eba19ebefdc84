import { build } from "esbuild";
import { expect, test } from "vitest";

// The build's rewriting of imports exists for this: see `shareInternal` in config/tsup.config.ts.
test.for(["dist/index.js", "dist/index.cjs"])(
  "%s loads one module of each package, and its kernel",
  async (entry) => {
    const { metafile } = await build({
      entryPoints: [entry],
      bundle: true,
      conditions: ["module-sync"], // as Node resolves
      external: ["node:*"],
      write: false,
      metafile: true,
      tsconfigRaw: {},
    });
    const folders = Object.keys(metafile.inputs).flatMap((path) => /packages\/[^/]+\/\w+/.exec(path) ?? []);
    expect(folders).toContain("packages/generator/dist");
    expect(folders).not.toContain("packages/legacy/dist");
    expect(folders).toEqual([...new Set(folders)]);
  },
);
