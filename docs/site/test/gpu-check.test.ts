/** The page that checks a visitor's GPU. */
import { expect, test } from "vitest";
import { CASES } from "../gpu-check/cases.js";
import { CALLS } from "../gpu-check/exact-calls.js";
import { base, onPhone, overflow, page } from "./browser.js";

const CHECKS = Object.keys(CALLS).length + CASES.length + 1;

async function press(button: string): Promise<string | null> {
  await page.getByRole("button", { name: button }).click();
  const status = page.locator(".gpu-check").getByRole("status");
  await status.filter({ hasNotText: "Running" }).waitFor({ timeout: 280_000 });
  return status.textContent();
}

async function open(): Promise<void> {
  await page.goto(`${base}gpu-check.html`);
  await page.getByLabel("Values in a call").selectOption("2^16");
}

test("every check passes, and the tables can be copied", { timeout: 300_000 }, async () => {
  await open();
  expect(await press("Check the values")).toMatch(`All ${CHECKS} checks passed on `);
  await page.getByRole("button", { name: "Copy as Markdown" }).click();
  await page.getByText("Copied.").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.match(/\| ok \|$/gm)).toHaveLength(CHECKS);
  await onPhone();
  expect(await overflow()).toBe(0);
});

test("a GPU that draws nothing fails every check", { timeout: 300_000 }, async () => {
  await open();
  await page.evaluate(() => {
    GPUComputePassEncoder.prototype.dispatchWorkgroups = () => undefined;
  });
  expect(await press("Check the values")).toMatch(`${CHECKS} of ${CHECKS} checks failed on `);
  expect(await page.locator("tr.failed").count()).toBe(CHECKS);
});

test("a browser without WebGPU gets advice", async () => {
  await open();
  await page.evaluate(() => delete (Navigator.prototype as any).gpu);
  expect(await press("Time the methods")).toContain("there is no navigator.gpu");
});
