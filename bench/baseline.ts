/** Another commit to time beside this one: the built checkout whose path is in `NPRAND_BASELINE`. */
import { pathToFileURL } from "node:url";
import type * as root from "nprand";
import type { RandomState } from "nprand/legacy";

export type Build = typeof root & { RandomState: typeof RandomState };

export const baselineFolder = process.env.NPRAND_BASELINE;
const load = (entry: string): Promise<Build> =>
  import(pathToFileURL(`${baselineFolder}/dist/${entry}.js`).href);

export const baseline: Build | undefined = baselineFolder
  ? { ...(await load("index")), RandomState: (await load("legacy")).RandomState }
  : undefined;
