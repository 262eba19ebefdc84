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

const textOf = (page: string) =>
  parseHTML(readFileSync(`${OUT}/${page}`, "utf8")).document.querySelector(".col-content").textContent;

test("each page of docs/ is in the site", () => {
  for (const file of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
    const title = /^# (.+)/.exec(readFileSync(`docs/${file}`, "utf8"))[1].replaceAll("`", "");
    expect(textOf(file.replace(".md", ".html"))).toContain(title);
  }
});

test.for<[string, object]>([
  ["nprand/Generator", GENERATOR],
  ["legacy/RandomState", LEGACY],
])("each method of %s has a page with its form and its comment", ([owner, methods]) => {
  for (const [name, { signature }] of Object.entries<any>(methods)) {
    const text = textOf(`reference/${owner}/${name}.html`);
    expect(text).toContain(`${name}(${signature.positional[0] ?? "...dimensions"}`);
    expect(text).toMatch(/Example|The same as|Deprecated/);
  }
});

test("a method's page has its parameters, density, errors and example", () => {
  const text = textOf("reference/nprand/Generator/binomial.html");
  expect(text).toMatch(
    /binomial\(n, p, size\?, .*C\(n, k\).*trials.*Returns.*bigint.*RangeError.*defaultRng\(42\)/s,
  );
});

test("no page of the reference shows the types that bind arguments", () => {
  const pages = readdirSync(`${OUT}/reference`, { recursive: true, encoding: "utf8" });
  const spoilt = pages.filter(
    (page) =>
      page.endsWith(".html") &&
      /\b(Calls|Bound|Arguments(Of)?|Distribution)<|infer [A-Z]|: any\b/.test(textOf(`reference/${page}`)),
  );
  expect(spoilt).toEqual([]);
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
