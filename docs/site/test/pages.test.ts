/** The manual and the reference in Chromium. */
import { readdirSync, readFileSync } from "node:fs";
import axe from "axe-core";
import { expect, onTestFinished, test } from "vitest";
import { base, onPhone, overflow, page, visit } from "./browser.js";

const MANUAL = readdirSync("docs")
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.replace(".md", ".html"));
const MODULES = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports)
  .filter((subpath) => !subpath.endsWith(".json"))
  .map((subpath) => `reference/${subpath.slice(2) || "nprand"}.html`);

const linksIn = (selector: string) =>
  page.$$eval(`${selector} a`, (links) => links.map((link) => link.getAttribute("href").slice(1)));

test("the sidebar has each page of the manual once, in groups, and the reference's has each module", async () => {
  await visit();
  const listed = await linksIn(".VPSidebar .level-0 .items");
  expect(listed.filter((path) => MANUAL.includes(path)).sort()).toEqual(MANUAL.toSorted());
  expect(listed[0]).toBe("guide.html");
  await page.locator(".VPNavBar").getByRole("link", { name: "Reference" }).click();
  await page.locator("h1").getByText("Reference").waitFor();
  expect(await linksIn(".VPSidebar")).toEqual(expect.arrayContaining(MODULES));
  expect(await linksIn("main")).toEqual(expect.arrayContaining(MODULES));
});

test("on a phone no page is too wide, signatures wrap, and the reference is one tap from home and from a package's page", async () => {
  await onPhone();
  const long = [
    "nprand/Generator/multivariateNormal",
    "nprand/Philox",
    "webgpu/GpuGenerator",
    "legacy/RandomState",
    "index",
  ];
  const shortcuts = [];
  for (const path of ["", ...MANUAL, ...long.map((name) => `reference/${name}.html`)]) {
    await page.goto(base + path);
    expect(await overflow(), path).toBe(0);
    shortcuts.push(...(await linksIn(".shortcuts")));
    if (!path.startsWith("reference")) continue;
    const hidden = await page.$$eval(":is(h1, h3) + .language-ts pre", (boxes) =>
      boxes.map((box) => box.scrollWidth - box.clientWidth),
    );
    expect(Math.max(0, ...hidden), path).toBe(0);
  }
  expect(shortcuts).toEqual(expect.arrayContaining(["reference/", ...MODULES]));
});

/** How much darker than the page a table is at its left and right edges, from 0 to 255. The median passes over text. */
async function shadeOfEdges(table): Promise<number[]> {
  const png = (await table.screenshot()).toString("base64");
  return page.evaluate(async (png) => {
    const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return [3, image.width - 4].map((x) => {
      const reds = canvas.getImageData(x, 0, 1, image.height).data.filter((_, i) => i % 4 === 0);
      return 255 - reds.sort()[reds.length >> 1];
    });
  }, png);
}

test("on a phone a wide table has a shadow on the side to which it scrolls", async () => {
  await onPhone();
  await page.goto(`${base}quality.html`);
  const table = page.locator("table").last();
  const shaded = async () => (await shadeOfEdges(table)).map((shade) => shade > 40);
  expect(await shaded()).toEqual([false, true]);
  await table.evaluate((table) => void (table.scrollLeft = table.scrollWidth));
  expect(await shaded()).toEqual([true, false]);
  await page.setViewportSize({ width: 1280, height: 800 });
  expect(await shaded()).toEqual([false, false]);
});

test.for(["light", "dark"] as const)(
  "text and code have a contrast of 4.5 in the %s theme",
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    onTestFinished(() => page.emulateMedia({ colorScheme: null }));
    for (const path of ["index.html", "reference/nprand/Philox.html", "playground.html?scale=-1"]) {
      await page.goto(base + path);
      await page
        .locator(path.startsWith("playground") ? "[aria-invalid]" : "pre > code")
        .first()
        .waitFor();
      // axe gives no verdict on text over a gradient, or out of sight.
      await page.addStyleTag({
        content: "table { background: none !important } pre > code { white-space: normal !important }",
      });
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate<axe.AxeResults>(
        "axe.run({ runOnly: ['color-contrast'] })",
      );
      expect(violations.flatMap(({ nodes }) => nodes.map((node) => node.html + node.failureSummary))).toEqual(
        [],
      );
      if (path === "index.html")
        expect(passes[0].nodes.some(({ html }) => html.includes("// a Float64Array"))).toBe(true);
    }
  },
);
