/**
 * `npm run release:version`: applies the changesets. They cannot name the root, which is no workspace, so its version and
 * its changelog are written here.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readPackages } from "../config/workspace.mjs";
import { npm } from "./npm.mjs";

const changes = readdirSync(".changeset")
  .filter((name) => name.endsWith(".md"))
  .map((name) => readFileSync(`.changeset/${name}`, "utf8").split(/^---$/m).slice(2).join("---").trim())
  .sort((a, b) => Number(b.startsWith("Values change")) - Number(a.startsWith("Values change")));
if (changes.length === 0) throw new Error("There is nothing to release: .changeset/ holds no changeset.");

npm("exec --no -- changeset version");
const version = readPackages()
  .filter(({ id }) => id !== "legacy")
  .map(({ manifest }) => manifest.version)
  .sort(new Intl.Collator("en", { numeric: true }).compare)
  .at(-1);
npm(`pkg set version=${version}`);
npm("run --silent manifests");
npm("install --package-lock-only --ignore-scripts --no-audit --no-fund");

const [title, ...earlier] = readFileSync("CHANGELOG.md", "utf8").split("\n\n");
const items = changes.map((text) => `- ${text.replaceAll(/\n(?=.)/g, "\n  ")}`);
writeFileSync("CHANGELOG.md", [title, `## ${version}`, ...items, ...earlier].join("\n\n"));
