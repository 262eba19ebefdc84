/** The package managers and other tools in `tools/package.json`. Several of them refuse Node 20. */
import { delimiter, dirname, join } from "node:path";
import { run } from "./projects.js";

export const TOOLS = join(import.meta.dirname, "tools");
export const NEWEST_NODE = process.env.NPRAND_NEWEST_NODE ?? process.execPath;

export const toolPath = (path: string) => join(TOOLS, "node_modules", path);

/** Like `run`, with the newest Node first on the `PATH`. */
export const runOnNewest = (cwd: string, command: string[], variables = {}) =>
  run(cwd, command, { PATH: dirname(NEWEST_NODE) + delimiter + process.env.PATH, ...variables });

export async function installTools(): Promise<void> {
  const version = await run(TOOLS, [NEWEST_NODE, "--print", "process.versions.node"]);
  if (parseInt(version) < 24)
    throw new Error(`These tests need Node 24 or later, got ${version}: name one in NPRAND_NEWEST_NODE`);
  await runOnNewest(TOOLS, ["npm", "install"]);
}
