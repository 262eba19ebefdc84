/** Builds the site into `dist/`: the manual, the reference and the playground. A dead link fails the build. */
import { join } from "node:path";
import { Application, Converter, TSConfigReader } from "typedoc";
import { bundleScripts } from "./bundle.mjs";
import { findDeadLinks } from "./links.mjs";
import { addPages } from "./pages.mjs";
import { OUT, SITE } from "./paths.mjs";
import { listContents } from "./reference/contents.mjs";
import { noteOverloads } from "./reference/overloads.mjs";
import { rewriteReference } from "./reference/rewrite.mjs";
import { entryPoints, sourcePaths } from "./reference/sources.mjs";
import { entriesOf } from "./search/entries.mjs";
import { installTheme } from "./theme.mjs";

const app = await Application.bootstrap(
  {
    name: "nprand",
    entryPoints: [...entryPoints.keys()],
    tsconfig: join(SITE, "reference/tsconfig.json"),
    compilerOptions: { paths: sourcePaths },
    // `npm run typecheck` does it.
    skipErrorChecking: true,
    excludeInternal: true,
    disableSources: true,
    disableGit: true,
    validation: { invalidLink: true, invalidPath: false, notExported: false, rewrittenLink: false },
    highlightLanguages: [
      "typescript",
      "javascript",
      "json",
      "bash",
      "python",
      "wgsl",
      "diff",
      "yaml",
      "console",
      "c",
      "rust",
      "html",
    ],
    lightHighlightTheme: "github-light-high-contrast",
    darkHighlightTheme: "github-dark-default",
    markdownItOptions: { html: true, linkify: false },
    customCss: join(SITE, "style.css"),
    favicon: join(SITE, "icon.svg"),
    headings: { readme: false, document: false },
    useFirstParagraphOfCommentAsSummary: true,
    groupOrder: [
      "Classes",
      "Functions",
      "Variables",
      "Constructors",
      "Properties",
      "Accessors",
      "Methods",
      "*",
    ],
    visibilityFilters: {},
    includeHierarchySummary: false,
    hideGenerator: true,
    logLevel: "Warn",
  },
  [new TSConfigReader()],
);
app.converter.on(Converter.EVENT_CREATE_DECLARATION, noteOverloads);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => rewriteReference(project), -200);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => addPages(app, project), -300);
installTheme(app);

const project = await app.convert();
if (!project) process.exit(1);
app.validate(project);
listContents(project);
// The renderer keeps its router only while it works.
app.renderer.postRenderAsyncJobs.push(async () => {
  const { router } = app.renderer;
  if (router) await bundleScripts(entriesOf(project, router, OUT));
});
await app.generateDocs(project, OUT);

for (const fault of findDeadLinks(OUT)) app.logger.error(fault);
if (app.logger.hasErrors() || app.logger.validationWarningCount > 0) process.exit(1);
