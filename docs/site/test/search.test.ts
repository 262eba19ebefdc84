/** The site's search in Chromium. */
import { expect, test } from "vitest";
import { base, onPhone, overflow, page, visit } from "./browser.js";

const input = () => page.locator("#localsearch-input");
const results = () => page.locator(".VPLocalSearchBox a.result");
const hits = () => results().evaluateAll((links) => links.map((link) => link.getAttribute("href")));
const heading = (name: string) => page.locator("h1").getByText(name).waitFor();
const openSearch = () => page.getByRole("button", { name: "Search", exact: true }).click();

/** The box answers after a pause. An empty query comes first, so that the hits cannot be those of the last one. */
async function search(query: string): Promise<string[]> {
  if (!(await input().isVisible())) await openSearch();
  await input().fill("");
  await results().first().waitFor({ state: "detached" });
  await input().fill(query);
  await results().or(page.locator(".no-results")).first().waitFor();
  return hits();
}

async function expectUsable(): Promise<void> {
  await input().waitFor({ state: "detached" });
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(640, 400);
  await page.mouse.wheel(0, 150);
  await page.waitForFunction(() => scrollY > 0);
  const isDark = () => page.evaluate(() => document.documentElement.classList.contains("dark"));
  const before = await isDark();
  await page.locator(".VPNavBarAppearance button").click();
  await expect.poll(isDark, { timeout: 30_000 }).toBe(!before);
}

test.for(
  Object.entries({
    "np.random.normal": "/reference/legacy/RandomState/normal.html",
    "numpy.random.normal(0, 1, 5)": "/reference/legacy/RandomState/normal.html",
    "np.random.sample": "/reference/legacy/RandomState/randomSample.html",
    "np.random.seed": "/reference/legacy/seed.html",
    "RandomState.normal": "/reference/legacy/RandomState/normal.html",
    "random.sample": "/reference/python/Random.html#sample",
    "random.seed": "/reference/python/Random.html#seed",
    "random.shuffle": "/reference/python/Random.html#shuffle",
    "torch.normal": "/reference/torch/normal.html",
    "torch.nn.init.normal_": "/reference/torch/normal_.html",
    "torch.manual_seed(0)": "/reference/torch/manualSeed.html",
    "torch.rand": "/reference/torch/rand.html",
    gaussian: "/reference/nprand/Generator/normal.html",
    normal: "/reference/nprand/Generator/normal.html",
    "rng.normal({ scale: 2 })": "/reference/nprand/Generator/normal.html",
    "np.random.default_rng(42).normal()": "/reference/nprand/Generator/normal.html",
    "np.random.default_rng(42)": "/reference/nprand/defaultRng.html",
    multivariate_normal: "/reference/nprand/Generator/multivariateNormal.html",
    "multivariate normal": "/reference/nprand/Generator/multivariateNormal.html",
    "GpuSampler.poisson": "/reference/webgpu/GpuSampler.html#poisson",
    "math.log1p": "/reference/math/log1p.html",
    poison: "/reference/nprand/Generator/poisson.html",
    dirich: "/reference/nprand/Generator/dirichlet.html",
    DirichletOptions: "/reference/webgpu/DirichletOptions.html",
    gpu: "/gpu.html",
    train_test_split: "train_test_split",
    DataLoader: "/torch-recipes.html",
  }),
)("the first hit for %s", async ([query, first]) => {
  if (!page.url().startsWith(base)) await visit();
  expect((await search(query))[0]).toContain(first);
});

test("punctuation is no syntax, and markup stays text", async () => {
  await visit();
  expect((await search("dtype: float32")).length).toBeGreaterThan(5);
  for (const query of ["*", "a^", "(", "constructor", "<qqqqq>"]) await search(query);
  expect(await page.textContent(".no-results")).toContain('"<qqqqq>"');
});

test("files that the manual links to are not among the hits", async () => {
  await visit();
  const found = await search("freeze.jsonl");
  expect(found).not.toEqual([]);
  expect(found.filter((href) => /\.(jsonl?|py|mjs|ts)\.html/.test(href))).toEqual([]);
});

test("the page scrolls and takes clicks after two searches, and after Back", async () => {
  await visit();
  // The second hit is on the page that the first opens.
  for (const [query, hash] of [
    ["random.seed", "#seed"],
    ["random.shuffle", "#shuffle"],
  ]) {
    await search(query);
    await page.keyboard.press("Enter");
    await page.waitForURL((url) => url.hash === hash);
    await heading("python.Random");
    await expectUsable();
  }
  await search("gaussian");
  await results().first().click();
  await heading("Generator.normal");
  await expectUsable();
  await page.goBack();
  await heading("python.Random");
  await expectUsable();

  await search("zipf");
  await page.goBack();
  await expectUsable();
});

test("so it does when Back brings it out of the back/forward cache, with the search open", async () => {
  await visit("seeding.html");
  await search("random.seed");
  await page.evaluate(() =>
    addEventListener("pageshow", ({ persisted }) => (document.title = `cached: ${persisted}`)),
  );
  await visit("quality.html");
  await page.goBack({ waitUntil: "commit" });
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe("cached: true");
  await page.keyboard.press("Escape");
  await expectUsable();
});

test("the search leads to a method, and that to its histogram, with nothing wider than a phone", async () => {
  await onPhone();
  await visit();
  await search("vonmises");
  expect(await overflow()).toBe(0);
  await results().first().click();
  await page.getByText("Its histogram").click();
  await page.locator("#typescript").getByText("rng.vonmises(").waitFor();
  expect(await overflow()).toBe(0);
});
