/** Packs every package and installs the tools, once for all the files here. */
import { rmSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { pack, temporaryFolder } from "./projects.js";
import { installTools } from "./tools.js";

declare module "vitest" {
  export interface ProvidedContext {
    /** A temporary folder, which is removed after the run. */
    folder: string;
    packed: Record<string, { tarball: string; files: string[] }>;
  }
}

export default async function setUp({ provide }: TestProject) {
  const folder = temporaryFolder();
  const [root, parts] = await Promise.all([
    pack(folder, "--ignore-scripts"),
    pack(folder, "--workspace=packages"),
    installTools(),
  ]);
  provide("folder", folder);
  provide("packed", { ...root, ...parts });
  return () => rmSync(folder, { recursive: true });
}
