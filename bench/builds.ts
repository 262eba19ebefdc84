/** The builds that are timed: this checkout's, and the baseline, whose built checkout is in `NPRAND_BASELINE`. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

export interface Build {
  folder: string;
  /** The exports of `nprand`, and `RandomState`. */
  scope: Record<string, unknown>;
}

export function importFrom<Module = Record<string, unknown>>(folder: string, entry: string): Promise<Module> {
  return import(pathToFileURL(resolve(folder, `dist/${entry}.js`)).href) as Promise<Module>;
}

async function load(folder: string): Promise<Build> {
  const [root, { RandomState }] = [await importFrom(folder, "index"), await importFrom(folder, "legacy")];
  return { folder: resolve(folder), scope: { ...root, RandomState } };
}

export const current = await load(".");
export const baseline = process.env.NPRAND_BASELINE ? await load(process.env.NPRAND_BASELINE) : undefined;
