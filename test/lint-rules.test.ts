/** The project's own lint rules fire on what they are meant to find. Each text stands in for a real file. */
import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function brokenRules(filePath: string, text: string) {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.for(["core", "legacy"])("%s may raise numbers to a power, but not bigints", async (id) => {
  const lint = (code: string) => brokenRules(`packages/${id}/src/index.ts`, `export const x = ${code};`);
  for (const code of ["2n ** 32n", "BigInt(2) ** BigInt(3)", "(y: bigint): bigint => (y **= 2n)"])
    expect(await lint(code), code).toContain("no-restricted-syntax");
  expect(await lint("2 ** 32")).toEqual([]);
});

test.for([
  ['export * from "./index.js";', ["import-x/no-cycle"]],
  ['import type { Philox } from "./index.js"; export type Own = Philox;', ["import-x/no-cycle"]],
  ['export * from "@nprand/core";', []],
] as const)("in a file that index.ts imports, %s breaks %j", async ([text, rules]) => {
  expect(await brokenRules("packages/bitgen-philox/src/philox.ts", text)).toEqual(rules);
});
