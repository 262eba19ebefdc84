/** `trace.mjs TARGET SCRIPT...` copies the files that `@vercel/nft` finds for each script into `TARGET/SCRIPT/`. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { nodeFileTrace } from "@vercel/nft";

const [target, ...scripts] = process.argv.slice(2);
const cache = {};
for (const script of scripts) {
  const { fileList } = await nodeFileTrace([script], { cache });
  for (const file of fileList) cpSync(file, join(target, script, file));
}
