/** The page that checks a visitor's GPU. */
import { expect, test } from "vitest";
import { CASES } from "../gpu-check/cases.js";
import { CALLS } from "../gpu-check/exact-calls.js";
import { METHODS } from "../gpu-check/independence.js";
import { base, onPhone, overflow, page } from "./browser.js";

const CHECKS = Object.keys(CALLS).length + CASES.length + 1 + METHODS.length;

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
  expect(copied).toMatch(new RegExp(`^\\*\\*All ${CHECKS} checks passed on `));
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

test("a run scrolls to its results, shows its progress, and can be stopped", async () => {
  await page.setViewportSize({ width: 1280, height: 500 });
  await open();
  const before = await page.evaluate(() => scrollY);
  await page.getByRole("button", { name: "Check the values" }).click();
  await page.getByText(new RegExp(`Running… \\d+ of ${CHECKS}`)).waitFor();
  expect(
    await page.getByRole("progressbar").evaluate((bar: HTMLProgressElement) => bar.position),
  ).toBeGreaterThan(0);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(before);
  expect(await press("Stop")).toMatch(
    new RegExp(`^Stopped after \\d+ of ${CHECKS} rows, of which 0 failed, on `),
  );
  expect(await page.locator(".gpu-check tbody tr").count()).toBeLessThan(CHECKS);
  expect(await page.getByRole("button", { name: "Check the values" }).isEnabled()).toBe(true);
});

test("a browser without WebGPU gets advice", async () => {
  await open();
  await page.evaluate(() => delete (Navigator.prototype as any).gpu);
  expect(await press("Time the methods")).toContain("This browser gives the page no GPU");
});
