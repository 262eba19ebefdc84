/** The files that `npm run docs:build` wrote. */
import { readdirSync, readFileSync } from "node:fs";
import { METHODS as GENERATOR } from "@nprand/generator/internal";
import { METHODS as LEGACY } from "@nprand/legacy/internal";
import { parseHTML } from "linkedom";
import ts from "typescript";
import { expect, test } from "vitest";
import { titleOf } from "../contents.mjs";
import { OUT, PAGES } from "../paths.mjs";

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(ending));
/** The content of each page, without its menus. */
const CONTENTS = new Map(
  filesIn(OUT, ".html").map((page) => [
    page,
    /<main[^]*<\/main>/.exec(readFileSync(`${OUT}/${page}`, "utf8"))?.[0] ?? "",
  ]),
);
const plain = (html: string) => parseHTML(`<html><body>${html}</body></html>`).document.body.textContent;
const textOf = (page: string) => plain(CONTENTS.get(page));
const markdownOf = (entry: string) => readFileSync(`${PAGES}/reference/${entry}.md`, "utf8");
const signatureOf = (markdown: string) => /```ts\n([^]*?)\n```/.exec(markdown)[1];

/** What the Markdown of a method lacks. */
const faultsOf = (markdown: string) =>
  [
    /^[^)]*\bsize\b/.test(signatureOf(markdown)) && !/^- `size`: \w/m.test(markdown) && "size",
    !markdown.includes("**Returns**") && !/\): \w/.test(signatureOf(markdown)) && "result",
    !markdown.includes("**Example") && "example",
    !markdown.includes("**In Python:**") && "Python",
  ].filter(Boolean);

test("each page of docs/ is in the site", () => {
  for (const file of readdirSync("docs").filter((name) => name.endsWith(".md")))
    expect(textOf(file.replace(".md", ".html"))).toContain(titleOf(`docs/${file}`));
});

// VitePress fails the build for a link to a missing page, but does not look at anchors.
test("each link to a heading finds it", () => {
  const links = [...CONTENTS].flatMap(([page, html]) =>
    [...html.matchAll(/ href="(?!\w+:)([^"]*#[^"]+)"/g)].map(([, href]) => ({
      page,
      url: new URL(href, `file:///${page}`),
    })),
  );
  const dead = links.filter(({ url }) => {
    const target = CONTENTS.get(url.pathname.slice(1).replace(/(?<=^|\/)$/, "index.html"));
    return !target?.includes(` id="${decodeURI(url.hash.slice(1))}"`);
  });
  expect(links.length).toBeGreaterThan(500);
  expect(dead.map(({ page, url }) => `${page}: ${url.pathname}${url.hash}`)).toEqual([]);
});

test("each name that the search knows leads to a heading", () => {
  const { names } = JSON.parse(readFileSync(`${PAGES}/reference/contents.json`, "utf8"));
  const dead = Object.keys(names).filter((address) => {
    const [page, anchor] = address.slice(1).split("#");
    return !CONTENTS.get(page)?.includes(anchor ? ` id="${anchor}"` : "<h1");
  });
  expect(dead).toEqual([]);
});

test.for<[string, object]>([
  ["nprand/Generator", GENERATOR],
  ["legacy/RandomState", LEGACY],
])(
  "each method of %s has a page with its form, its size, its result, an example and its Python",
  ([owner, methods]) => {
    for (const [name, { signature }] of Object.entries<any>(methods)) {
      const markdown = markdownOf(`${owner}/${name}`);
      expect(signatureOf(markdown)).toContain(`${name}(${signature.positional[0] ?? "...dimensions"}`);
      expect(faultsOf(markdown), name).toEqual([]);
      expect(markdown.includes("no such call"), name).toBe(Boolean(signature.notInNumpy));
    }
  },
);

test.for([
  ["webgpu/GpuGenerator", /\bsize\b/],
  ["webgpu/GpuSampler", /\bsize\b/],
  ["python/Random", /^(\w+variate|choices?|sample|rand\w+|gauss|uniform|triangular)\b/],
] as const)("so has each method that %s draws by", ([owner, draws]) => {
  const methods = markdownOf(owner)
    .split(/^### /m)
    .slice(1)
    .filter((markdown) => draws.test(signatureOf(markdown)));
  expect(methods.length).toBeGreaterThan(7);
  expect(
    methods.flatMap((markdown) => faultsOf(markdown).map((fault) => `${/\w+/.exec(markdown)}: ${fault}`)),
  ).toEqual([]);
});

test("a method's page has its parameters, density, errors and example", () => {
  expect(textOf("reference/nprand/Generator/binomial.html")).toMatch(
    /binomial\(n, p, size\?, .*C\(n, k\).*trials.*bigint.*Returns.*RangeError.*defaultRng\(42\)/s,
  );
});

test.for([
  ["nprand/Generator/standardNormal", "np.random.default_rng(seed).standard_normal(size=None, dtype="],
  ["nprand/Generator/normal", "np.random.normal gives other numbers"],
  ["legacy/RandomState/normal", "np.random.RandomState(seed).normal(loc=0.0, scale=1.0, size=None)"],
  ["legacy/RandomState/normal", "For np.random.normal, import the function normal from nprand/legacy"],
  ["legacy/seed", "np.random.seed(seed=None)"],
  ["python/Random", "random.Random(seed).sample(population, k, counts=None)"],
  ["torch/normal_", "torch.nn.init.normal_(tensor"],
  ["mini/Generator", "np.random.default_rng(seed).uniform("],
  ["webgpu/GpuGenerator", "loc + scale * rng.standard_normal(size, np.float32)"],
])("%s shows the call %s", ([entry, call]) => expect(textOf(`reference/${entry}.html`)).toContain(call));

test("each function of nprand/torch opens with one signature, and has its call of PyTorch", () => {
  const functions = filesIn(`${PAGES}/reference/torch`, ".md").filter((file) => /^[a-z]/.test(file));
  expect(signatureOf(markdownOf("torch/rand"))).toBe("rand(...size, { dtype?, generator? })");
  for (const markdown of functions.map((file) => markdownOf(`torch/${file.slice(0, -3)}`))) {
    expect(signatureOf(markdown)).toMatch(/^.{1,100}$/);
    expect(markdown).toContain("**In Python:** `torch.");
  }
});

test("the reference's examples import what they use, from the package that the README installs", () => {
  const examples = new Set(
    filesIn(`${PAGES}/reference`, ".md").flatMap((file) =>
      [
        ...markdownOf(file.slice(0, -3)).matchAll(/^\*\*Examples?\*\*\n+((?:```ts.*\n[^]*?```\n*)+)/gm),
      ].flatMap(([, blocks]) => [...blocks.matchAll(/```ts.*\n([^]*?)```/g)].map(([, code]) => code)),
    ),
  );
  expect(examples.size).toBeGreaterThan(150);
  expect([...examples].filter((code) => code.includes('"@nprand/'))).toEqual([]);

  const files = new Map([...examples].map((code, i) => [`/example-${i}.ts`, code]));
  const options = {
    noResolve: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const unknownNames = [...files].flatMap(([path, code]) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
      .filter((message) => /^Cannot find name '(?!GPU)|only refers to a type|No value exists/.test(message))
      .map((message) => `${message} ${code}`),
  );
  expect(unknownNames).toEqual([]);
});

test("no page of the reference shows the types that bind arguments, a private member, or the path of a page in place of a link", () => {
  const spoilt = [...CONTENTS.keys()]
    .filter((page) => page.startsWith("reference/"))
    .map((page) => [
      page,
      /\b(Call|Drawn\w*)<|__v_|infer [A-Z]|: any\b|\w\.md\b|\bParam\b/.exec(textOf(page))?.[0],
    ]);
  expect(spoilt.filter(([, fault]) => fault)).toEqual([]);
  expect(CONTENTS.get("reference/parallel.html")).toContain('href="/parallel.html"');
});
