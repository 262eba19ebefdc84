/** What every engine runs of `nprand/mini`. It imports nothing else of ours, so that a page can hold it alone. */
import * as mini from "nprand/mini";
import { checkMini } from "../packages/mini/test/answers.js";
import { answers } from "../programs.js";

function savedAndLoaded() {
  const saved = mini.defaultRng([1, 2n ** 70n]).spawn(2)[1];
  saved.integers(6);
  const loaded = mini.defaultRng(0);
  loaded.restore(JSON.stringify(saved));
  loaded.normal(0, 1, 1000);
  return loaded.checkpoint();
}

export function reportOfMini() {
  try {
    return {
      ...checkMini(mini, answers),
      checkpoint: savedAndLoaded(),
      hasEntropy: mini.defaultRng().random() !== mini.defaultRng().random(),
    };
  } catch (error) {
    return { error: String(error) };
  }
}
