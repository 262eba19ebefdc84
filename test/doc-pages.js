/** The folders of the packages, and the pages of the manual whose examples are run. */
import { readdirSync } from "node:fs";

export const packages = readdirSync("packages").map((name) => `packages/${name}`);
export const pages = [
  ...readdirSync(".").filter((file) => file.endsWith(".md")),
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  ...packages
    .filter((folder) => readdirSync(folder).includes("README.md"))
    .map((folder) => `${folder}/README.md`),
];
