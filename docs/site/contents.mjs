/** How the manual is arranged. Pages are named by their paths in the repository. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { ROOT } from "./paths.mjs";

/** @param {string} names */
const docs = (names) => names.split(" ").map((name) => `docs/${name}.md`);

/** The sidebar, by what a reader came to do. @type {Record<string, string[]>} */
export const GROUPS = {
  "Get started": docs("guide installing seeding weighted-choice mini playground"),
  "Port from Python": docs("from-numpy legacy python torch recipes torch-recipes"),
  "Draw in bulk": docs("parallel gpu gpu-shaders gpu-check cli"),
  "Test and extend": docs("testing distributions bit-generators math"),
  "Look up": docs("limits gpu-reference reproducibility compatibility performance"),
  "See an example": readdirSync(`${ROOT}/examples`)
    .map((name) => `examples/${name}/README.md`)
    .filter((page) => existsSync(`${ROOT}/${page}`)),
  "Work on nprand": ["CONTRIBUTING.md", ...docs("architecture quality releasing")],
};

/** The page of the manual for each module of the reference. The two link to each other. @type {Record<string, string>} */
export const MANUAL_OF = {
  nprand: "docs/from-numpy.md",
  "nprand/legacy": "docs/legacy.md",
  "nprand/python": "docs/python.md",
  "nprand/torch": "docs/torch.md",
  "nprand/mini": "docs/mini.md",
  "nprand/webgpu": "docs/gpu.md",
  "nprand/parallel": "docs/parallel.md",
  "nprand/math": "docs/math.md",
  "nprand/testing": "docs/bit-generators.md",
  "nprand/vitest": "docs/testing.md",
};

export const TITLE = /^# (.+)\n/m;

/** @param {string} page @returns {string} */
export const titleOf = (page) =>
  TITLE.exec(readFileSync(`${ROOT}/${page}`, "utf8"))?.[1].replaceAll("`", "") ?? page;

/**
 * Where the site has a file of the repository. Static hosts hide a folder whose name starts with a dot.
 * @param {string} path @returns {string}
 */
export const addressOf = (path) =>
  path === "README.md" ? "/index.md" : `/${path.replace(/^docs\/|\.md$|(?<=^|\/)\./g, "")}.md`;

/** @param {string} module - As it is imported. @returns {string} */
export const referenceOf = (module) => `/reference/${module.replace("nprand/", "")}.md`;
