/** The code on a page of recipes, and what a script in scripts/record took from Python for it. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll } from "vitest";

mkdirSync(".cache", { recursive: true });
const folder = mkdtempSync(resolve(".cache/recipes-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

/** The value of an expression from a table, with the keys of `scope` as its variables. */
export const evaluate = (code: string, scope: object) =>
  new Function(...Object.keys(scope), `return ${code};`)(...Object.values(scope));

export function readPage(path: string, fixture: string) {
  const page = readFileSync(path, "utf8");
  const lines = readFileSync(`test/recipes/fixtures/${fixture}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  function recorded(recipe: string): any[] {
    const found = lines.filter((line) => line.recipe === recipe);
    if (found.length === 0) throw new Error(`${fixture} has no case of ${recipe}`);
    return found;
  }

  /** The second and third cells of each row of the page's tables, by the first. */
  const ROWS = new Map(
    [...page.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|(?: (.+?) +\|)?$/gm)].map(([, call, ours, note]) => [
      call,
      { ours, note },
    ]),
  );

  /** Writes the block of code that holds `phrase` as a module that exports `names`, and returns its path. */
  function moduleWith(phrase: string, ...names: string[]): string {
    const [, language, code] = [...page.matchAll(/^```(\w+).*\n([^]*?)^```$/gm)].find(([block]) =>
      block.includes(phrase),
    );
    const file = `${folder}/${files++}.${language}`;
    writeFileSync(file, `${code}export { ${names.join(", ")} };`);
    return file;
  }

  return { recorded, ROWS, moduleWith };
}
