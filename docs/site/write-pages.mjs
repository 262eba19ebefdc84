/** Writes the site's pages as Markdown, for VitePress: the reference from the TSDoc, and the manual from the repository. */
import { rmSync } from "node:fs";
import { writeManual } from "./manual.mjs";
import { PAGES } from "./paths.mjs";
import { writeReference } from "./reference/write.mjs";

rmSync(PAGES, { recursive: true, force: true });
await writeReference();
writeManual();
