/** Copies the manual into the site, with each file of the repository that it links to. */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { addressOf, GROUPS, MANUAL_OF, referenceOf, TITLE } from "./contents.mjs";
import { PAGES, ROOT } from "./paths.mjs";

/** Code, which is left as it is, or a link to a path. */
const CODE_OR_LINK = /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)|\]\((?!\w+:)([^)#?\s]+)/g;
/** In the repository this holds a line that says where the page runs. */
const APP = /<div data-app="([\w-]+)">[^]*?<\/div>/;
const PICTURE = /\.(svg|png|jpe?g|gif|webp)$/;
const HIGHLIGHTED = /\.(ts|js|mjs|json|py|wgsl|sh|yml|c)$/;

/** A page that shows a source file or a folder. @param {string} path @returns {string} */
function listingOf(path) {
  const head = `---\nsearch: false\n---\n\n# \`${path}\`\n\n`;
  if (statSync(`${ROOT}/${path}`).isDirectory()) {
    const names = readdirSync(`${ROOT}/${path}`).filter(
      (name) => !/^(\.|dist$|node_modules$|__pycache__$)/.test(name),
    );
    return `${head}This folder of the repository holds:\n\n${names.map((name) => `- \`${name}\``).join("\n")}`;
  }
  const text = readFileSync(`${ROOT}/${path}`, "utf8");
  const language = text.length < 20_000 ? (HIGHLIGHTED.exec(path)?.[1] ?? "") : "";
  return `${head}\`\`\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\`\``;
}

/** The links under a page's title. @param {string} page @returns {string[]} */
function shortcutsOf(page) {
  if (page === "README.md")
    return ["[Guide](/guide.md)", "[Reference](/reference/index.md)", "[Playground](/playground.md)"];
  return Object.keys(MANUAL_OF)
    .filter(
      (module) => MANUAL_OF[module] === page || page === `${module.replace("nprand", "packages")}/README.md`,
    )
    .map((module) => `[Reference: ${module}](${referenceOf(module)})`);
}

/** @param {string} page @param {(path: string) => void} include - Gets each file that it links to. @returns {string} */
function markdownOf(page, include) {
  const shortcuts = shortcutsOf(page).join(" ");
  return readFileSync(`${ROOT}/${page}`, "utf8")
    .replace(CODE_OR_LINK, (match, code, link) => {
      if (code) return match;
      const path = posix.join(posix.dirname(page), link).replace(/\/$/, "");
      const target = existsSync(`${ROOT}/${path}/README.md`) ? `${path}/README.md` : path;
      // VitePress reports a link to a missing file.
      if (existsSync(`${ROOT}/${target}`)) include(target);
      return `](${PICTURE.test(target) ? `/${target}` : addressOf(target)}`;
    })
    .replace(APP, '<LiveApp name="$1" />')
    .replace(TITLE, (title) =>
      shortcuts ? `${title}\n<div class="shortcuts">\n\n${shortcuts}\n\n</div>\n` : title,
    );
}

/** @returns {void} */
export function writeManual() {
  const docs = readdirSync(`${ROOT}/docs`).filter((file) => file.endsWith(".md"));
  // The loop also visits what is added during it.
  const paths = new Set([
    "README.md",
    ...docs.map((file) => `docs/${file}`),
    ...Object.values(GROUPS).flat(),
  ]);
  for (const path of paths) {
    if (PICTURE.test(path)) {
      cpSync(`${ROOT}/${path}`, `${PAGES}/${path}`);
      continue;
    }
    const file = PAGES + addressOf(path);
    mkdirSync(posix.dirname(file), { recursive: true });
    writeFileSync(
      file,
      path.endsWith(".md") ? markdownOf(path, (linked) => paths.add(linked)) : listingOf(path),
    );
  }
}
