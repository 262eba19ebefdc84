import { fileURLToPath } from "node:url";

/** A path from this folder, with the forward slashes by which TypeDoc knows files. @param {string} path */
const near = (path) =>
  fileURLToPath(new URL(path, import.meta.url))
    .replaceAll("\\", "/")
    .replace(/\/$/, "");

export const ROOT = near("../..");
export const SITE = near(".");
/** The Markdown that `write-pages.mjs` writes and VitePress reads. */
export const PAGES = near("generated");
export const OUT = near("dist");
