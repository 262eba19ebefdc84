import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const collected = (...flags: string[]) =>
  Number(execFileSync(process.execPath, [...flags, fixture("drop-results.cjs")], { encoding: "utf8" }));

// If V8 comes to count shared memory, this fails, and the ballast can go.
test("dropped results are collected sooner with ballast than without", () => {
  expect(collected()).toBeGreaterThan(collected(`--require=${fixture("no-ballast.cjs")}`));
});
