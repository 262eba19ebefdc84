/** Bundles the site's scripts. None is a module or fetches a file, so that the site also works from `file:`. */
import { existsSync, readdirSync } from "node:fs";
import { build } from "esbuild";
import { OUT, ROOT, SITE } from "./paths.mjs";

/** @import { BuildOptions } from "esbuild" */
/** @import { Entry } from "./search/rank.js" */

/** The pages `docs/<name>.md` that run a script, `<name>/main.ts`, with `<name>/style.css` if there is one. */
export const APPS = readdirSync(SITE).filter(
  (name) => existsSync(`${SITE}/${name}/main.ts`) && existsSync(`${ROOT}/docs/${name}.md`),
);

/** @param {string} app @returns {boolean} */
export const hasStyle = (app) => existsSync(`${SITE}/${app}/style.css`);

/** @type {BuildOptions} */
const COMMON = {
  absWorkingDir: SITE,
  bundle: true,
  minify: true,
  target: "es2022",
  loader: { ".html": "text", ".wgsl": "text" },
  logLevel: "error",
  outdir: `${OUT}/assets`,
};

/** @param {Entry[]} entries - What the search can find. @returns {Promise<void>} */
export async function bundleScripts(entries) {
  const worker = await build({ ...COMMON, entryPoints: ["playground/worker.ts"], write: false });
  await build({
    ...COMMON,
    entryPoints: [
      ...APPS.map((app) => ({ in: `${app}/main.ts`, out: app })),
      ...APPS.filter(hasStyle).map((app) => ({ in: `${app}/style.css`, out: app })),
      // In place of TypeDoc's index.
      { in: "search/main.ts", out: "search" },
    ],
    define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text), ENTRIES: JSON.stringify(entries) },
  });
}
