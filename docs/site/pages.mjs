/** Finds the pages of prose: `docs/`, the READMEs, and whatever else in the repository they link to. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { Comment, CommentTag, DocumentReflection, MinimalSourceFile, normalizePath } from "typedoc";
import { ROOT } from "./paths.mjs";

/** @import { Application, CommentDisplayPart, ProjectReflection } from "typedoc" */

const TITLE = /^# (.+)\n/m;
const PAGE_PATH = /`?(?<![\w/])(docs\/[\w-]+\.md)(#[\w-]+)?`?/;
const PICTURE = /\.(svg|png|jpe?g|gif|webp)$/;
const HIGHLIGHTED = /\.(ts|js|mjs|json|py|wgsl|sh|yml)$/;

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @param {string} page - Its path in the repository. */
const titleOf = (page) => (existsSync(`${ROOT}/${page}`) && TITLE.exec(read(`${ROOT}/${page}`))?.[1]) || page;

/** The pages of the manual in the order of the README's table, and then those that it lacks. @returns {string[]} */
function manual() {
  const readme = read(`${ROOT}/README.md`);
  const listed = [...readme.matchAll(/^\| *\[.*?\]\(([\w/-]+\.md)\)/gm)].map(([, page]) => page);
  const present = readdirSync(`${ROOT}/docs`)
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`);
  return [...new Set([...listed.filter((page) => existsSync(`${ROOT}/${page}`)), ...present])];
}

/** Markdown that shows a file or folder of the repository. @param {string} path @returns {string} */
function markdownOf(path) {
  if (path.endsWith(".md")) return read(path);
  const title = `# ${posix.relative(ROOT, path)}\n\n`;
  if (statSync(path).isDirectory()) {
    const names = readdirSync(path).filter((name) => !/^(\.|dist$|node_modules$|__pycache__$)/.test(name));
    return `${title}This folder of the repository holds:\n\n${names.map((name) => `- \`${name}\``).join("\n")}`;
  }
  const text = read(path);
  const language = text.length < 20_000 ? (HIGHLIGHTED.exec(path)?.[1] ?? "") : "";
  return `${title}\`\`\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\`\``;
}

/**
 * Adds each page as a document, whose `frontmatter` has its `path` in the repository and its `section` of the menu.
 * @param {Application} app @param {ProjectReflection} project @returns {void}
 */
export function addPages(app, project) {
  const { files } = project;

  /** @param {string} text @param {string} path @returns {CommentDisplayPart[]} */
  const parse = (text, path) =>
    app.converter.parseRawComment(new MinimalSourceFile(text, normalizePath(path)), files).content;

  /** @param {string} path @param {string} [section] @returns {void} */
  function add(path, section) {
    const text = markdownOf(path);
    const frontmatter = { path: posix.relative(ROOT, path), section };
    const title = TITLE.exec(text)?.[1].replaceAll("`", "") ?? frontmatter.path;
    const page = new DocumentReflection(title, project, parse(text, path), frontmatter);
    project.addChild(page);
    project.registerReflection(page, undefined, normalizePath(path));
    if (path.endsWith("/README.md")) files.registerReflectionPath(normalizePath(posix.dirname(path)), page);
  }

  for (const page of manual()) add(`${ROOT}/${page}`, "Manual");
  for (const name of readdirSync(`${ROOT}/examples`)) {
    const readme = `${ROOT}/examples/${name}/README.md`;
    if (existsSync(readme)) add(readme, "Examples");
  }
  for (const module of project.children ?? []) {
    const folder = `${ROOT}/packages/${module.name.replace("nprand/", "")}`;
    const readme = `${folder}/README.md`;
    if (!existsSync(readme)) continue;
    const { description } = JSON.parse(read(`${folder}/package.json`));
    module.comment ??= new Comment([], [new CommentTag("@summary", [{ kind: "text", text: description }])]);
    module.readme = [...parse(read(readme).replace(TITLE, ""), readme), ...(module.readme ?? [])];
    for (const path of [folder, readme]) files.registerReflectionPath(normalizePath(path), module);
  }

  /** A comment names a page by its path, since an editor can follow no link to it. @param {CommentDisplayPart[]} parts */
  const withLinks = (parts) =>
    parts.flatMap((part) =>
      part.kind === "relative-link" || part.text.startsWith("```") || !PAGE_PATH.test(part.text)
        ? [part]
        : parse(
            part.text.replace(
              new RegExp(PAGE_PATH, "g"),
              (_, page, anchor = "") => `[${titleOf(page)}](./${page}${anchor})`,
            ),
            `${ROOT}/README.md`,
          ),
    );
  for (const reflection of Object.values(project.reflections)) {
    const { comment } = reflection;
    if (reflection.isDeclaration() && reflection.readme) reflection.readme = withLinks(reflection.readme);
    if (comment) comment.summary = withLinks(comment.summary);
    for (const tag of comment?.blockTags ?? []) tag.content = withLinks(tag.content);
  }

  // A page added here may link to more.
  const wanting = () => [...files.getMediaPaths()].find((path) => existsSync(path) && !PICTURE.test(path));
  for (let path = wanting(); path; path = wanting()) {
    add(existsSync(`${path}/README.md`) ? `${path}/README.md` : path);
  }
}
