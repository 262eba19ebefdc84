/** The built site in Chromium, with the back/forward cache on, as in a reader's browser. */
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { afterEach, beforeAll, beforeEach, expect } from "vitest";
import { requireBrowser } from "../../../scripts/browsers.mjs";
import { SITE } from "../paths.mjs";

export let page: Page;
export let base: string;
const faults: string[] = [];

beforeAll(async () => {
  const server = await preview({ root: SITE, appType: "mpa", preview: { host: "127.0.0.1", port: 0 } });
  [base] = server.resolvedUrls.local;
  const browser = await chromium.launch({
    executablePath: requireBrowser("chromium"),
    args: ["--enable-unsafe-webgpu"],
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error") faults.push(`${message.location().url}: ${message.text()}`);
  });
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(base) || faults.push(request.url()),
  );
  return async () => {
    await browser.close();
    await server.close();
  };
});

// No script fails, no file is missing, and nothing comes from outside the site.
afterEach(() => expect(faults.splice(0)).toEqual([]));

beforeEach(() => page.setViewportSize({ width: 1280, height: 800 }));

/** Opens a page, and waits until its scripts have taken it over. */
export async function visit(path = ""): Promise<void> {
  await page.goto(base + path);
  await page.waitForFunction(() => "__vue_app__" in document.getElementById("app"));
}

export const onPhone = () => page.setViewportSize({ width: 360, height: 640 });
export const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
