/** Writes the reference as Markdown, from the TSDoc of what `nprand` and its subpaths export. */
import { writeFileSync } from "node:fs";
import { Application, Comment, Converter, TSConfigReader } from "typedoc";
import { PAGES, SITE } from "../paths.mjs";
import { completeComment } from "./comments.mjs";
import { firstPageOf, namesOf, sidebarsOf } from "./contents.mjs";
import { noteOverloads } from "./overloads.mjs";
import { moduleOf, notePython } from "./python.mjs";
import { rewriteReference } from "./rewrite.mjs";
import { entryPoints, sourcePaths } from "./sources.mjs";
import { Router, Theme } from "./theme.mjs";

/** @import { TypeDocOptions } from "typedoc" */
/** @import { PluginOptions } from "typedoc-plugin-markdown" */

const FOLDER = `${PAGES}/reference`;

/** @type {TypeDocOptions & PluginOptions} */
const OPTIONS = {
  plugin: ["typedoc-plugin-markdown"],
  entryPoints: [...entryPoints.keys()],
  tsconfig: `${SITE}/reference/tsconfig.json`,
  compilerOptions: { paths: sourcePaths },
  out: FOLDER,
  router: "nprand",
  theme: "nprand",
  readme: "none",
  // `npm run typecheck` does it.
  skipErrorChecking: true,
  excludeInternal: true,
  disableSources: true,
  disableGit: true,
  validation: { invalidLink: true, invalidPath: false, notExported: false, rewrittenLink: false },
  groupOrder: [
    "Classes",
    "Functions",
    "Variables",
    "Constructors",
    "Draws",
    "Properties",
    "Accessors",
    "Methods",
    "*",
  ],
  logLevel: "Warn",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  sanitizeComments: true,
  indexFormat: "table",
  parametersFormat: "table",
  typeDeclarationFormat: "table",
};

/** @returns {Promise<void>} */
export async function writeReference() {
  const app = await Application.bootstrapWithPlugins(OPTIONS, [new TSConfigReader()]);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, noteOverloads);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => rewriteReference(project), -200);
  app.renderer.defineRouter("nprand", Router);
  app.renderer.defineTheme("nprand", Theme);

  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the sources");
  app.validate(project);
  for (const entry of Object.values(project.reflections)) {
    if (entry.comment) completeComment(entry.comment, moduleOf(entry));
    if (entry.isDeclaration())
      notePython(entry, ((entry.getAllSignatures()[0] ?? entry).comment ??= new Comment()));
  }

  // The renderer keeps its router only while it works.
  app.renderer.postRenderAsyncJobs.push(async () => {
    const { router } = app.renderer;
    if (!router) return;
    const contents = { sidebars: sidebarsOf(project, router), names: namesOf(project, router) };
    writeFileSync(`${FOLDER}/contents.json`, JSON.stringify(contents));
    writeFileSync(`${FOLDER}/index.md`, firstPageOf(project, router));
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.validationWarningCount > 0)
    throw new Error("The reference has the faults above");
}
