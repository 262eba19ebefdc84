/** The playground in Chromium. */
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ANSWERS } from "./answers.js";
import { base, onPhone, overflow, page } from "./browser.js";

const settled = () => page.waitForSelector('#results[aria-busy="false"]', { state: "attached" });
const text = (id: string) => page.textContent(`#${id}`);
const field = (name: string) => page.locator(`[data-app] [name=${name}]`);
const firstValues = async () => (await page.locator("#first li").allTextContents()).slice(0, 3).map(Number);
const answerTo = (start: string) => ANSWERS.find(({ address }) => address.startsWith(start));
const barWidths = () =>
  page.$$eval("#chart rect", (bars) => bars.map((bar) => bar.getBoundingClientRect().width));

async function open(query: string): Promise<void> {
  await page.goto(`${base}playground.html?${query}`);
  await settled();
}

/** Sets fields of the open page, which is much cheaper than loading it again. */
async function choose(query: string): Promise<void> {
  for (const [name, value] of new URLSearchParams(query)) {
    await (/^(distribution|bits|dtype)$/.test(name)
      ? field(name).selectOption(value)
      : field(name).fill(value));
  }
  await settled();
}

test("settings chosen by keyboard give NumPy's values, and the address brings them back", async () => {
  const { first, python } = answerTo("distribution=zipf&bits=RandomState");
  await open("size=5");
  await field("distribution").focus();
  for (const key of ["End", "Tab", "Tab", "1", "0", "0", "0", "Tab", "Tab", "End"])
    await page.keyboard.press(key);
  await settled();
  expect(await text("python")).toBe(python);
  expect(await firstValues()).toEqual(first.map(Number));
  expect(await text("status")).toMatch(/^1,000 draws on the CPU in .* ms/);

  await page.reload();
  await settled();
  expect(await text("python")).toBe(python);
  await page.getByLabel("Copy the Python").press("Enter");
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(python);
  await page.getByText("New seed").press("Space");
  await settled();
  expect(await text("python")).toContain(`RandomState(${await field("seed").inputValue()})`);
  expect(await text("python")).not.toBe(python);
});

test("a bad address and bad parameters are explained as text, and mending them brings the values back", async () => {
  await open("distribution=<i>x</i>&loc=<b>1</b>&size=10");
  expect(await text("remarks")).toBe("Ignored in the address: distribution=<i>x</i>");
  expect(await text("error")).toMatch(/^loc must be .*, got "<b>1<\/b>"$/);
  await choose("loc=0&scale=-1");
  expect(await text("error")).toBe("RangeError: normal: scale must be >= 0, got -1");
  expect(await page.isVisible("#sample")).toBe(false);
  await choose("scale=1&size=1e12");
  expect(await text("error")).toContain("size must be at most 20,000,000");
  await choose("size=10");
  expect([await text("error"), await page.isVisible("#chart svg")]).toEqual(["", true]);
});

test("the page takes new settings during a long call, and drops that call", async () => {
  await open("distribution=noncentralF&dfnum=0.5&size=10");
  const closed = page.workers()[0].waitForEvent("close");
  // In one task of the page, so that the long call cannot have finished in between.
  await field("size").evaluate((input: HTMLInputElement) => {
    for (input.value of ["2e7", "7"]) {
      input.dispatchEvent(new Event("input", { bubbles: true }));
      input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    }
  });
  await Promise.all([closed, settled()]);
  expect(await text("status")).toMatch(/^7 draws/);
});

test("awkward samples plot", async () => {
  await open("size=10000&scale=0&loc=3");
  expect(await barWidths()).toHaveLength(1);
  await choose("loc=nan");
  expect([await text("chart"), await text("outside")]).toEqual([
    "No finite values to plot.",
    "Not shown: 10,000 NaN.",
  ]);
  // The library warns only once, and the page every time.
  for (const loc of ["inf", "-inf"]) {
    await choose(`loc=${loc}`);
    expect(await text("remarks")).toMatch(/^RuntimeWarning: normal: loc is -?Infinity/);
  }
  for (const query of [
    "loc=0&scale=1e308",
    "scale=1e-320",
    "loc=1e15&scale=1",
    "distribution=pareto&a=0.5",
  ]) {
    await choose(query);
    expect(Math.min(...(await barWidths())), query).toBeGreaterThan(1);
    expect(await text("chart"), query).not.toMatch(/NaN|Infinity/);
  }
  expect(await text("outside")).toMatch(/^Not shown: [\d,]+ to the right\.$/);
  await choose("distribution=integers");
  expect(await barWidths()).toHaveLength(6);
  await choose("distribution=dirichlet");
  expect(await text("outside")).toContain("first component");
  await choose("size=0");
  expect(await text("status")).toMatch(/^0 draws/);
});

test("the GPU gives NumPy's values, and the page says why where it cannot run", async () => {
  const { first, python } = answerTo("bits=Philox&loc=3");
  await open("loc=3&scale=0.1&size=1000");
  await field("gpu").check();
  await settled();
  expect([await text("status"), await text("remarks")]).toEqual([expect.stringContaining("on the GPU"), ""]);
  expect(await firstValues()).toEqual(first.map(Number));
  expect(await text("python")).toBe(python);
  const stdin = { contents: `${await text("typescript")} export { x };`, resolveDir: "." };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const module = `URL.createObjectURL(new Blob([${JSON.stringify(outputFiles[0].text)}], { type: "text/javascript" }))`;
  expect(stdin.contents).toContain("await gpu.normal(");
  expect(await page.evaluate(`import(${module}).then(({ x }) => [...x.slice(0, 3)])`)).toEqual(
    first.map(Number),
  );

  // As in a browser without WebGPU.
  await page.workers()[0].evaluate(() => void Object.defineProperty(navigator, "gpu", { value: undefined }));
  await choose("seed=42");
  expect(await text("remarks")).toContain(
    "On the CPU instead: GpuGenerator.create: there is no navigator.gpu",
  );
  expect(await firstValues()).toEqual(first.map(Number));
  await choose("distribution=beta");
  expect(await text("adapted")).toContain("On the CPU instead: the playground has only");
});

test("ticking the GPU says what it changes, and unticking undoes it, after a reload too", async () => {
  const shown = () => Promise.all([field("bits").inputValue(), field("dtype").inputValue(), text("adapted")]);
  await open("bits=SFC64&size=10");
  const before = await text("python");
  await field("gpu").check();
  await settled();
  await page.reload();
  await settled();
  expect(await shown()).toEqual([
    "Philox",
    "float32",
    expect.stringMatching(/Philox in place of SFC64, and float32/),
  ]);
  await field("gpu").uncheck();
  await settled();
  expect([...(await shown()), await text("python")]).toEqual(["SFC64", "", "", before]);
});

test("Back and Forward bring settings back, past a link to a heading and a half-typed value", async () => {
  const state = async () => [
    page.url(),
    await field("scale").inputValue(),
    await text("python"),
    await firstValues(),
  ];
  const step = async (way: "goBack" | "goForward") => {
    await page[way]();
    await settled();
    return state();
  };
  await open("size=10");
  const states = [await state()];
  await page.locator("#notes .header-anchor").press("Enter");
  states.push(await state());
  for (const queries of [["scale=2"], ["scale=3e", "scale=3e1"], ["distribution=gamma"]]) {
    for (const query of queries) await choose(query);
    states.push(await state());
  }
  await page.getByText("New seed").click();
  await settled();
  const last = await state();
  const input = await field("size").elementHandle();

  for (const wanted of states.toReversed()) expect(await step("goBack")).toEqual(wanted);
  for (const wanted of [...states.slice(1), last]) expect(await step("goForward")).toEqual(wanted);
  expect(await input.evaluate((node) => node.isConnected), "the form was not built again").toBe(true);
});

test("choice draws words, and counts each", async () => {
  const { first, python } = answerTo('distribution=choice&a=["a"');
  await open("distribution=choice&size=1000");
  await choose('a=["a","b","c"]');
  expect(await text("typescript")).toContain('a: ["a", "b", "c"]');
  expect([await text("python"), await text("outside")]).toEqual([python, ""]);
  expect((await page.locator("#first li").allTextContents()).slice(0, 3)).toEqual(first);
  await choose("p=0.75, 0.25, 0");
  const [a, b, ...others] = await barWidths();
  expect([Math.round(a / b), others]).toEqual([3, []]);
  expect(await text("chart")).toContain('"a""b"');
});

test("a list needs no brackets, and may have 21 items at the default size", async () => {
  await open("distribution=dirichlet&alpha=[1,1]&size=1000");
  await choose("alpha=2, 5, 3");
  expect(await text("python")).toBe(answerTo("distribution=dirichlet&alpha=2, 5, 3").python);
  const list = Array.from({ length: 21 }, (_, i) => i + 1);
  await open(`distribution=choice&a=[${list}]`);
  expect(await text("status")).toMatch(/^1,000,000 draws/);
  expect(await barWidths()).toHaveLength(21);
  await open(`distribution=dirichlet&alpha=[${list.fill(1)}]`);
  expect(await text("status")).toMatch(/^952,380 draws/);
  expect(await text("remarks")).toMatch(/^The size is cut to 952,380/);
});

test("a warning that each call gives is shown once", async () => {
  await open("distribution=multivariateNormal&cov=[[1,2],[2,1]]&size=10");
  expect(await page.locator("#remarks li").allTextContents()).toEqual([
    expect.stringContaining("semidefinite"),
  ]);
});

test("on a phone, an error is on the screen with its field, which is marked", async () => {
  const marked = () =>
    page.$$eval("[aria-invalid=true]", (inputs) => inputs.map((input) => input.getAttribute("name")));
  await onPhone();
  await open("distribution=beta&size=10");
  for (const [name, bad, good] of [
    ["a", "-1", "2"],
    ["b", "two", "2"],
    ["size", "2.5", "10"],
    ["seed", "-1", "1"],
  ]) {
    await choose(`${name}=${bad}`);
    expect(await marked()).toEqual([name]);
    const [input, error] = await Promise.all([
      field(name).boundingBox(),
      page.locator("#error").boundingBox(),
    ]);
    const results = await page.locator("#results").boundingBox();
    expect(input.y).toBeGreaterThan(results.y + results.height);
    expect(error.y).toBeGreaterThan(input.y);
    expect(error.y + error.height).toBeLessThanOrEqual(page.viewportSize().height);
    await choose(`${name}=${good}`);
    expect([await marked(), await text("error"), await overflow()]).toEqual([[], "", 0]);
  }
});

test("on a phone, a change shows its chart and its first value without scrolling", async () => {
  /** Whether a tap at its middle would reach it. */
  const inSight = (selector: string) =>
    page.$eval(selector, (node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  await onPhone();
  await open("size=1000");
  for (const [name, value] of new URLSearchParams(
    "scale=2&size=500&seed=1&bits=SFC64&distribution=dirichlet",
  )) {
    const before = await text("results");
    await field(name).focus();
    await choose(`${name}=${value}`);
    expect(await text("results")).not.toBe(before);
    for (const selector of ["#chart svg", "#first", `[name=${name}]`])
      expect(await inSight(selector), `${selector} after ${name}`).toBe(true);
  }
});

test("Python that is no value is refused at its field", async () => {
  await open("distribution=choice&size=10&a=np.arange(5)");
  expect(await text("error")).toMatch(/^a must be .*np\.arange\(5\)/);
  await choose("a=007, 008&seed=None");
  expect([await text("error"), await field("seed").getAttribute("aria-invalid")]).toEqual([
    expect.stringContaining("New seed"),
    "true",
  ]);
  await choose("seed=1");
  expect(await text("python")).toContain('a=["007", "008"]');
});

test("it stops when the reader leaves, and Back or the menu's link starts it again", async () => {
  await open("distribution=beta&size=10");
  await choose("a=3");
  const python = await text("python");
  const closed = page.workers().at(-1).waitForEvent("close");
  await page.getByText("Reference: beta").click();
  await page.locator("h1").getByText("Generator.beta").waitFor();
  await closed;
  await page.goBack();
  await settled();
  expect(await text("python")).toBe(python);
  await page.locator(".VPNavBar").getByText("Playground").click();
  await page.locator("#python").getByText("rng.normal(").waitFor();
});
