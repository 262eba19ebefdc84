/** The tarball of `nprand` under the tools that trace, bundle, test or check an app, and in hosts with less to offer. */
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { requireBrowser } from "../../scripts/browsers.mjs";
import { EVERY_ENTRY, REVIVING, WITHOUT_POOL, type Format, type Program } from "./programs.js";
import { installRoot, run } from "./projects.js";
import { NEWEST_NODE, runOnNewest, toolPath, TOOLS } from "./tools.js";
import { ENTRIES, ROOT_USAGE } from "./usage.js";

const folder = inject("folder");
const FORMATS: Format[] = ["mjs", "cjs"];

let project: string;
beforeAll(async () => {
  project = await installRoot(join(folder, "deployments"), inject("packed"));
});

function write(file: string, text: string): string {
  writeFileSync(join(project, file), text);
  return file;
}

/** Writes each program in both formats. */
const scriptsOf = (programs: Record<string, Program>) =>
  Object.entries(programs).flatMap(([name, { text, expected }]) =>
    FORMATS.map((format) => ({ file: write(`${name}.${format}`, text(format)), expected })),
  );

// The tracer's export conditions depend on the Node that runs it.
test.for([
  ["oldest", process.execPath],
  ["newest", NEWEST_NODE],
])("on the %s Node, the files that @vercel/nft traces run alone", async ([age, node]) => {
  const scripts = scriptsOf({ EVERY_ENTRY, REVIVING });
  const traced = join(folder, `traced-${age}`);
  await run(project, [node, join(TOOLS, "trace.mjs"), traced, ...scripts.map(({ file }) => file)]);
  for (const { file, expected } of scripts)
    expect(await run(join(traced, file), [node, file]), file).toBe(expected);
});

test.for([
  ["node", process.execPath],
  ["bun", toolPath(".bin/bun")],
  ["browser", process.execPath],
])("what `bun build` makes for the target %s runs alone", async ([target, runtime]) => {
  for (const { file, expected } of scriptsOf({ WITHOUT_POOL, REVIVING })) {
    const bundle = join(folder, `bun-${target}-${file}.mjs`);
    const command = [toolPath(".bin/bun"), "build", file, `--target=${target}`, `--outfile=${bundle}`];
    await run(project, command, { DO_NOT_TRACK: "1" });
    expect(await run(folder, [runtime, bundle], { DO_NOT_TRACK: "1" }), file).toBe(expected);
  }
});

test.for([
  ["cjs", []],
  ["mjs", ["--experimental-vm-modules"]],
] as const)("Jest runs it from .%s files, under Node's globals and jsdom's", async ([format, flags]) => {
  const files = ["node", "jsdom"].flatMap((environment) =>
    Object.entries({ EVERY_ENTRY, REVIVING }).map(([name, { text, expected }]) =>
      write(
        `${name}-${environment}.test.${format}`,
        `/** @jest-environment ${toolPath(`jest-environment-${environment}/build/index.js`)} */
        ${text(format, "null, () => {}")}
        test("draws", async () => {
          expect([typeof document, await drawn]).toEqual(["${environment === "jsdom" ? "object" : "undefined"}", ${JSON.stringify(expected)}]);
        });`,
      ),
    ),
  );
  const config = {
    transform: {},
    testRegex: `test\\.${format}$`,
    cacheDirectory: join(folder, "jest-cache"),
  };
  const jest = [toolPath("jest/bin/jest.js"), "--runInBand", "--json", `--config=${JSON.stringify(config)}`];
  const report = JSON.parse(await run(project, [process.execPath, ...flags, ...jest]));
  expect(report.numPassedTests).toBe(files.length);
});

test.for([
  ["5.7", "typescript-oldest"],
  ["6", "typescript-6"],
  ["7", "typescript-newest"],
])("TypeScript %s finds no fault in any subpath, with skipLibCheck off", async ([version, name]) => {
  const lines = ENTRIES.map((entry, i) => {
    const { expression, type } = ROOT_USAGE[entry];
    return `import * as m${i} from "${entry}"; ((m) => ${expression})(m${i}) satisfies ${type};`;
  });
  const text = `import * as other from "nprand";\n${lines.join("\n")}`;
  const files = [write("types.mts", `import "nprand/vitest";\n${text}`), write("types.cts", text)];
  const tsc = [NEWEST_NODE, toolPath(`${name}/bin/tsc`)];
  expect(await run(project, [...tsc, "--version"])).toContain(`Version ${version}.`);
  const flags = "--noEmit --strict --skipLibCheck false --module nodenext --target es2022 --lib es2022,dom";
  expect(await run(project, [...tsc, ...flags.split(" "), ...files])).toBe("");
});

async function bundle(name: string, contents: string, format: "cjs" | "esm"): Promise<string> {
  const outfile = join(folder, name);
  await build({ stdin: { contents, resolveDir: project }, outfile, bundle: true, format });
  return outfile;
}

test("compiled by Babel's preset-env for the oldest browsers, it gives the same values", async () => {
  const file = await bundle("preset-env.cjs", WITHOUT_POOL.text("mjs"), "cjs");
  await runOnNewest(TOOLS, [NEWEST_NODE, "babel.mjs", "@babel/preset-env", file]);
  expect(await run(folder, [process.execPath, file])).toBe(WITHOUT_POOL.expected);
});

test("in Chromium's AudioWorklet it gives the same values, and asks for a seed", async () => {
  const worklet = `${WITHOUT_POOL.text("mjs", "null, () => {}")}
    registerProcessor("draw", class extends AudioWorkletProcessor {
      constructor() {
        super();
        const unseeded = [() => other.defaultRng(), () => new other.SeedSequence()].map(async (make) => make());
        Promise.all([drawn, ...unseeded].map((result) => result.then(String, String)))
          .then((texts) => this.port.postMessage(texts));
      }
      process() { return false; }
    });`;
  const script = readFileSync(await bundle("worklet.js", worklet, "esm"));
  // A worklet needs a secure context, which a page from this machine is.
  const server = createServer(({ url }, response) => {
    const isScript = url === "/worklet.js";
    response
      .setHeader("content-type", isScript ? "text/javascript" : "text/html")
      .end(isScript ? script : "");
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: requireBrowser("chromium") });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  const [values, ...refusals] = await page.evaluate(async () => {
    const context = new OfflineAudioContext(1, 128, 44100);
    await context.audioWorklet.addModule("/worklet.js");
    const node = new AudioWorkletNode(context, "draw");
    return new Promise<string[]>((resolve, reject) => {
      node.port.onmessage = ({ data }) => resolve(data);
      node.onprocessorerror = ({ message }) => reject(new Error(message));
    });
  });
  expect(values).toBe(WITHOUT_POOL.expected);
  expect(refusals).toEqual(Array(2).fill(expect.stringMatching(/^(?!ReferenceError).*Error: .*\bseed\b/)));
});

describe.runIf(process.platform === "linux")("with too little address space for WebAssembly", () => {
  const limited = (...flags: string[]) => {
    const script = `try { console.log(require("nprand").defaultRng(42).normal()); } catch (error) { console.log(error.message); }`;
    const node = [process.execPath, ...flags, write("limited.cjs", script)];
    return run(project, ["sh", "-c", 'ulimit -v 4000000 && exec "$@"', "sh", ...node]);
  };

  test("the error names the cause, and remedies that work", async () => {
    const message = await limited();
    expect(message).toContain("address space");
    expect(message).not.toContain("Content Security Policy");
    for (const [remedy, flag] of [
      ["nprand-no-wasm", "--conditions=nprand-no-wasm"],
      ["--disable-wasm-trap-handler", "--disable-wasm-trap-handler"],
    ]) {
      expect(message).toContain(remedy);
      expect(await limited(flag), flag).toBe("0.30471707975443135");
    }
  });
});
