/** Applies the changesets. They cannot name the root, which is no workspace, so it takes the highest version here. */
import { readPackages } from "../config/workspace.mjs";
import { npm } from "./npm.mjs";

npm("exec --no -- changeset version");
const versions = readPackages()
  .filter(({ id }) => id !== "legacy")
  .map(({ manifest }) => manifest.version)
  .sort(new Intl.Collator("en", { numeric: true }).compare);
npm(`pkg set version=${versions.at(-1)}`);
npm("run --silent manifests");
npm("install --package-lock-only --ignore-scripts --no-audit --no-fund");
