/** The site's search in Chromium. */
import { expect, test } from "vitest";
import { base, onPhone, overflow, page } from "./browser.js";

const input = () => page.locator("#tsd-search-input");
const hits = () =>
  page.$$eval("#tsd-search-results a", (links: HTMLAnchorElement[]) => links.map(({ href }) => href));

async function openSearch(path = ""): Promise<void> {
  await page.goto(base + path);
  await page.getByRole("button", { name: "Search" }).click();
}

test("a name comes first, however it is spelled", async () => {
  await openSearch();
  for (const [query, first] of Object.entries({
    multivariate_normal: "/Generator/multivariateNormal.html",
    "multivariate normal": "/Generator/multivariateNormal.html",
    default_rng: "/defaultRng.html",
    "np.random.default_rng(42)": "/defaultRng.html",
    "rng.normal": "/Generator/normal.html",
    "rng.normal({ scale: 2 })": "/Generator/normal.html",
    "RandomState.normal": "/RandomState/normal.html",
    "np.random.randn": "/RandomState/randn.html",
    "random.gauss": "python/Random.html#gauss",
    "torch.manual_seed(0)": "/torch/manualSeed.html",
    "torch.randn": "/torch/randn.html",
    "GpuSampler.poisson": "/GpuSampler.html#poisson",
    "math.log1p": "/math/log1p.html",
    poison: "/Generator/poisson.html",
    dirich: "/Generator/dirichlet.html",
    train_test_split: "recipes.html#scikit-learns-train_test_split",
  })) {
    await input().fill(query);
    expect((await hits())[0], query).toContain(first);
  }
});

test("punctuation is no syntax, and markup stays text", async () => {
  await openSearch();
  await input().fill("dtype: float32");
  expect((await hits()).length).toBeGreaterThan(5);
  for (const query of ["*", "a^", "~ +", "(", "constructor", "<i>qqqqq</i>"]) await input().fill(query);
  await input().fill("<qqqqq>");
  expect(await page.textContent("#tsd-search-status")).toBe("Nothing found for “<qqqqq>”");
});

test("files that the manual links to are not among the hits", async () => {
  await openSearch();
  for (const query of ["freeze", "freeze.jsonl", "normal", "seed", "random"]) {
    await input().fill(query);
    expect(await hits(), query).not.toEqual([]);
    expect((await hits()).filter((href) => /\.(jsonl?|py|mjs|ts)\.html/.test(href))).toEqual([]);
  }
});

test("Enter opens the first hit, or the one that the arrows chose", async () => {
  for (const [keys, place] of [
    [[], 0],
    [["ArrowLeft"], 0],
    [["ArrowDown"], 1],
  ] as const) {
    await openSearch("reference/legacy/RandomState/beta.html");
    await input().fill("gamma");
    const wanted = (await hits())[place];
    for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
    await page.waitForURL(wanted);
  }
});

test("a hit on the open page closes the dialog", async () => {
  await openSearch("recipes.html");
  await input().fill("KFold");
  await page.keyboard.press("Enter");
  await page.waitForURL(/#scikit-learns-kfold$/);
  await input().waitFor({ state: "hidden" });
});

test("the search leads to a method, and that to its histogram, with nothing wider than a phone", async () => {
  await onPhone();
  await openSearch();
  expect(await overflow()).toBe(0);
  await input().fill("vonmises");
  await page.locator('#tsd-search-results a[href$="Generator/vonmises.html"]').click();
  await page.getByText("Its histogram").click();
  await page.locator("#typescript").getByText("rng.vonmises(").waitFor();
  expect(await overflow()).toBe(0);
});
