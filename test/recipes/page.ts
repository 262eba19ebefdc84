/** The code of docs/recipes.md, and what scripts/record/recipes.py took from Python for it. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll } from "vitest";

const PAGE = readFileSync("docs/recipes.md", "utf8");
const RECORDED = readFileSync("test/recipes/fixtures/python.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

mkdirSync(".cache", { recursive: true });
const folder = mkdtempSync(resolve(".cache/recipes-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

export const recorded = (recipe: string): any[] => RECORDED.filter((line) => line.recipe === recipe);

/** The cells after the first of each row of the page's tables, by the first. */
export const ROWS = new Map(
  [...PAGE.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|(?: (.+?) +\|)?$/gm)].map(([, call, ours, agrees]) => [
    call,
    { ours, agrees },
  ]),
);

/** Writes the block of code that holds `phrase` as a module that exports `names`, and returns its path. */
export function moduleWith(phrase: string, ...names: string[]): string {
  const [, language, code] = [...PAGE.matchAll(/^```(\w+).*\n([^]*?)^```$/gm)].find(([block]) =>
    block.includes(phrase),
  );
  const path = `${folder}/${files++}.${language}`;
  writeFileSync(path, `${code}export { ${names.join(", ")} };`);
  return path;
}
