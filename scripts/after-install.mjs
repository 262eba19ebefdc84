/**
 * Builds after `npm install` in a clone, which npm also runs when it installs nprand from git. It is the script
 * `postprepare`, since npm warns everyone who installs a tarball whose manifest has a `prepare`.
 */
import { existsSync } from "node:fs";
import { npm } from "./npm.mjs";

if (existsSync("node_modules/turbo")) npm("run --silent build");
else console.error("nprand: not built, since the development dependencies are not installed");
