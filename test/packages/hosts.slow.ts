/** The tarball of `nprand` in hosts that compile it again or choose another build. */
import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, inject, test } from "vitest";
import { installRoot, ROOT, run } from "./projects.js";
import { NEWEST_NODE, runOnNewest, TOOLS } from "./tools.js";
import { PORTABLE, ROOT_USAGE } from "./usage.js";

/** A CommonJS script that prints the faults in the known answers, and each entry point's value. */
const CHECKS = `
  delete globalThis.WebAssembly;
  const values = [${PORTABLE.map((entry) => `((m, other) => String(${ROOT_USAGE[entry].expression}))(require("${entry}"), require("nprand"))`)}];
  const library = { ...require("nprand"), ...require("nprand/legacy") };
  const { faults } = require("./runner.js").checkAll(library, require("./answers.json"));
  console.log(JSON.stringify({ values, faults }));`;
const PASSED = { values: PORTABLE.map((entry) => ROOT_USAGE[entry].value), faults: [] };

let project: string;
beforeAll(async () => {
  project = await installRoot(join(inject("folder"), "hosts"), inject("packed"));
  for (const file of ["runner.js", "answers.json"])
    copyFileSync(join(ROOT, "test/known-answers", file), join(project, file));
  writeFileSync(join(project, "checks.cjs"), CHECKS);
});

test("a bundle under edge-light gives the known answers without WebAssembly", async () => {
  await build({
    absWorkingDir: project,
    entryPoints: ["checks.cjs"],
    outfile: "edge.cjs",
    bundle: true,
    conditions: ["edge-light", "worker", "browser"],
  });
  expect(JSON.parse(await run(project, [process.execPath, "edge.cjs"]))).toEqual(PASSED);
});

test("compiled by React Native's Babel preset, it gives the known answers without WebAssembly", async () => {
  const app = join(inject("folder"), "react-native");
  cpSync(project, app, { recursive: true, verbatimSymlinks: true });
  // Metro compiles each module by itself to CommonJS, whichever format it was in.
  const options = {
    absWorkingDir: app,
    bundle: true,
    write: false,
    metafile: true,
    outdir: "unused",
  } as const;
  const stdin = { contents: PORTABLE.map((entry) => `import "${entry}";`).join(""), resolveDir: app };
  const { metafile } = await build({
    ...options,
    stdin,
    conditions: ["react-native"],
    ignoreAnnotations: true,
  });
  const modules = Object.keys(metafile.inputs).filter((path) => path.endsWith(".js"));
  expect(modules).toContain("node_modules/nprand/dist/packages/generator/kernel/plain.js");
  await runOnNewest(TOOLS, [
    NEWEST_NODE,
    "babel.mjs",
    "@react-native/babel-preset",
    ...modules.map((path) => join(app, path)),
  ]);

  const manifest = join(app, "node_modules/nprand/package.json");
  writeFileSync(
    manifest,
    readFileSync(manifest, "utf8").replace('"module"', '"commonjs"').replaceAll('.cjs"', '.js"'),
  );
  const output = await run(app, [NEWEST_NODE, "--conditions=react-native", "checks.cjs"], {
    NODE_PATH: join(TOOLS, "node_modules"),
  });
  expect(JSON.parse(output)).toEqual(PASSED);
});

test.for(["mjs", "cjs"])(
  "from an .%s file, alone or bundled, revive makes nprand/legacy's own class",
  async (ending) => {
    const load = ending === "mjs" ? "await import" : "require";
    const script = `(async () => {
    const made = (${load}("nprand")).revive(JSON.stringify(["MT19937", Array(624).fill(1), 0, 1, 0.5]));
    console.log([made instanceof (${load}("nprand/legacy")).RandomState, made.randn()].join());
  })();`;
    const file = join(project, `revive.${ending}`);
    writeFileSync(file, script);
    // With a condition of the user's, esbuild no longer sets `module`.
    const bundles = [undefined, ["nprand-no-wasm"]].map(async (conditions, i) => {
      const outfile = join(inject("folder"), `revive-${ending}-${i}.cjs`);
      await build({ entryPoints: [file], outfile, bundle: true, platform: "node", conditions });
      return outfile;
    });
    for (const path of [file, ...(await Promise.all(bundles))])
      for (const node of [process.execPath, NEWEST_NODE])
        expect(await run(project, [node, path]), path).toBe("true,0.5");
  },
);
