import { readFileSync } from "node:fs";
import { slug } from "github-slugger";
import { defineConfig, type DefaultTheme } from "vitepress";
import { addressOf, GROUPS, titleOf } from "../contents.mjs";
import { OUT, PAGES, SITE } from "../paths.mjs";
import { searchOptions } from "./search.js";

/** What `reference/write.mjs` left beside its pages. */
const reference: { sidebars: DefaultTheme.SidebarMulti; names: Record<string, string[]> } = JSON.parse(
  readFileSync(`${PAGES}/reference/contents.json`, "utf8"),
);

const manual = Object.entries(GROUPS).map(([text, pages], i) => ({
  text,
  collapsed: i > 4,
  items: pages.map((page) => ({ text: titleOf(page), link: addressOf(page) })),
}));

export default defineConfig({
  title: "nprand",
  description: "numpy.random for TypeScript: the same seed gives the same numbers as NumPy",
  srcDir: PAGES,
  outDir: OUT,
  // Otherwise each page holds a copy of the sidebars.
  metaChunk: true,
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}icon.svg` }]],
  transformPageData({ relativePath, frontmatter }) {
    if (/^(playground|gpu-check)\.md$/.test(relativePath)) frontmatter.aside = false;
    if (relativePath.startsWith("reference/")) frontmatter.pageClass = "reference";
  },
  // The pages are written for GitHub: its anchors, and no syntax that it lacks.
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    linkify: false,
    languageAlias: { mjs: "javascript" },
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
    config(md) {
      const inlineCode = md.renderer.rules.code_inline!;
      md.renderer.rules.code_inline = (tokens, i, ...rest) => {
        if (tokens[i].content.includes("{{")) tokens[i].attrSet("v-pre", "");
        return inlineCode(tokens, i, ...rest);
      };
    },
  },
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Guide", link: "/guide" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: { ...reference.sidebars, "/": manual },
    outline: [2, 3],
    search: { provider: "local", options: searchOptions(reference.names) },
  },
  vite: {
    publicDir: `${SITE}/public`,
    // The library has `bigint` literals.
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
});
