/** The files that `npm run docs:build` wrote, and its check of their links. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { parseHTML } from "linkedom";
import { expect, onTestFinished, test } from "vitest";
import { findDeadLinks } from "../links.mjs";
import { OUT } from "../paths.mjs";

const contentOf = (page: string) =>
  parseHTML(readFileSync(`${OUT}/${page}`, "utf8")).document.querySelector(".col-content");
const textOf = (page: string) => contentOf(page).textContent;

/** What the text of a method lacks. Its call comes first. */
const faultsOf = (text: string) =>
  [
    /^[^)]*\bsize\b/.test(text) && !/^size: \w/m.test(text) && "size",
    !/Returns|^[^)]*\): \w/.test(text) && "result",
    !text.includes("Example") && "example",
  ].filter(Boolean);

test("each page of docs/ is in the site", () => {
  for (const file of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
    const title = /^# (.+)/.exec(readFileSync(`docs/${file}`, "utf8"))[1].replaceAll("`", "");
    expect(textOf(file.replace(".md", ".html"))).toContain(title);
  }
});

test.for<[string, object]>([
  ["nprand/Generator", GENERATOR],
  ["legacy/RandomState", LEGACY],
])("each method of %s has a page with its form, its size, its result and an example", ([owner, methods]) => {
  for (const [name, { signature }] of Object.entries<any>(methods)) {
    const text = textOf(`reference/${owner}/${name}.html`);
    expect(text).toContain(`${name}(${signature.positional[0] ?? "...dimensions"}`);
    expect(faultsOf(text), name).toEqual([]);
  }
});

test.for(["webgpu/GpuGenerator", "webgpu/GpuSampler", "python/Random"])(
  "so has each method that %s draws by",
  (owner) => {
    const members = [...contentOf(`reference/${owner}.html`).querySelectorAll(".tsd-member:has(.form)")];
    expect(members.length).toBeGreaterThan(8);
    const faults = members.flatMap((member) =>
      faultsOf(member.textContent).map((fault) => `${member.querySelector("h3").id}: ${fault}`),
    );
    expect(faults).toEqual([]);
  },
);

test("a method's page has its parameters, density, errors and example", () => {
  const text = textOf("reference/nprand/Generator/binomial.html");
  expect(text).toMatch(
    /binomial\(n, p, size\?, .*C\(n, k\).*trials.*bigint.*Returns.*RangeError.*defaultRng\(42\)/s,
  );
});

test("no page of the reference shows the types that bind arguments, or the path of a page in place of a link", () => {
  const pages = readdirSync(`${OUT}/reference`, { recursive: true, encoding: "utf8" });
  const spoilt = pages
    .filter((page) => page.endsWith(".html"))
    .map((page) => [
      page,
      /\b(Call|Drawn)<|infer [A-Z]|: any\b|\w\.md\b/.exec(textOf(`reference/${page}`))?.[0],
    ]);
  expect(spoilt.filter(([, fault]) => fault)).toEqual([]);
  const link = contentOf("reference/parallel.html").querySelector('a[href="../parallel.html"]');
  expect(link.textContent).not.toBe("");
});

test("the check of links finds each kind of fault, and passes sound links", () => {
  const folder = mkdtempSync(join(tmpdir(), "nprand-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "sub"));
  writeFileSync(join(folder, "index.html"), '<h1 id="top"></h1>');
  const sound = ["../", "../index.html?x=1#top", "https://example.org/"];
  const links = [...sound, "gone.html", "../index.html#gone", "#top", "/index.html"];
  writeFileSync(
    join(folder, "sub/page.html"),
    `${links.map((link) => `<a class="x" href="${link}"></a>`).join("")}<script src="//example.org/x.js"></script>`,
  );
  expect(findDeadLinks(folder)).toEqual([
    "sub/page.html: gone.html leads nowhere",
    "sub/page.html: ../index.html#gone names no heading",
    "sub/page.html: #top names no heading",
    "sub/page.html: /index.html is not relative",
    "sub/page.html: //example.org/x.js is on another host",
  ]);
});
