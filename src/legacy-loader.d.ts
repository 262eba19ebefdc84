/** One of the two files beside this one. The root's `imports` chooses, by the conditions in scripts/manifests.mjs. */
declare module "#legacy" {
  import type { RandomState } from "@nprand/legacy";

  export function loadRandomState(): typeof RandomState;
}
