/** The built site in Chromium, served from the sub-path /dist/. */
import { context } from "esbuild";
import { chromium, type Page } from "playwright-core";
import { afterEach, beforeAll, beforeEach, expect } from "vitest";
import { requireBrowser } from "../../../scripts/browsers.mjs";
import { SITE } from "../paths.mjs";

export let page: Page;
export let base: string;
const faults: string[] = [];

beforeAll(async () => {
  const server = await context({});
  const { port } = await server.serve({ host: "127.0.0.1", port: 0, servedir: SITE });
  base = `http://127.0.0.1:${port}/dist/`;
  const executablePath = requireBrowser("chromium");
  const browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-webgpu"] });
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:.*/, base)
        .startsWith(base) || faults.push(request.url()),
  );
  return () => Promise.all([browser.close(), server.dispose()]);
});

// No script fails, no file is missing, and nothing comes from outside the site.
afterEach(() => expect(faults.splice(0)).toEqual([]));

beforeEach(() => page.setViewportSize({ width: 1280, height: 800 }));

export const onPhone = () => page.setViewportSize({ width: 360, height: 640 });
export const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
