/**
 * Compiles the current package's `assembly/index.ts` into `kernel/`: three loaders of the same source, among which
 * the package's `#kernel` import chooses by export condition.
 *
 * - `embedded`: WebAssembly with SIMD, compiled from bytes on first use. The default.
 * - `workerd`: the same module, imported as a file, since Cloudflare Workers compile nothing at run time.
 * - `plain`: JavaScript from Binaryen's wasm2js, for a strict CSP or an engine without WebAssembly.
 *
 * This file is JavaScript because a TypeScript loader would spend ten seconds rewriting the compiler that it imports.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { tsImport } from "tsx/esm/api";
import { assembleWide, NO_WIDE, wideImport } from "./wide-kernel.mjs";

// A shrink level above 0 would swap the standard library's exp and pow for ones that round differently.
const COMMON = "--runtime stub --noAssert --use abort= --optimizeLevel 3 --shrinkLevel 0".split(" ");
const WITH_SIMD = ["--enable", "simd"];
const FOR_WASM2JS = ["--disable", "bulk-memory,sign-extension,nontrapping-f2i"];
const WIDE_SOURCE = "assembly/wide.wat";
const hasWide = existsSync(WIDE_SOURCE);

// Every module imports the one memory, and keeps its data in the pages that the memory map gives its package.
const { Bytes, Layout, Page } = await tsImport("../packages/core/assembly/memory-map.ts", import.meta.url);
const parts = Object.keys(Page).filter((key) => typeof Page[key] === "number");
const part = parts.findIndex((key) => key.toLowerCase() === basename(process.cwd()).split("-").at(-1));
if (part < 0) throw new Error("packages/core/assembly/memory-map.ts has no pages for this package");
const [firstPage, endPage] = [Page[parts[part]], Page[parts[part + 1]]];
COMMON.push("--importMemory", "--zeroFilledMemory", "--noExportMemory", "--initialMemory", `${Page.End}`);
COMMON.push("--memoryBase", `${Bytes.Page * firstPage}`, "--lowMemoryLimit", `${Bytes.Page * endPage}`);

/**
 * Source that defines `compiled`, which `packages/core/src/kernel/memory.ts` describes.
 * @param {string} newMemory - An expression of `pages`.
 * @param {string} start - An expression of `imports`, in which `env.memory` is the memory.
 * @returns {string}
 */
function entry(newMemory, start) {
  return `const compiled = {
  layout: ${Layout.Version},
  page: ${firstPage},
  createMemory: (pages) => ${newMemory},
  instantiate: (imports) => ${start},
};`;
}

/** @param {string} module - An expression. @param {string | false} wide - One for that import. @returns {string} */
const wasmEntry = (module, wide) =>
  entry(
    "new WebAssembly.Memory({ initial: pages, maximum: pages })",
    `new WebAssembly.Instance(${module}, ${wide ? `{ ...imports, wide: ${wide} }` : "imports"}).exports`,
  );

/** @param {string[]} features @returns {Promise<Uint8Array>} */
async function compile(features) {
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await asc.main(["assembly/index.ts", "-o", "k.wasm", ...COMMON, ...features], {
    writeFile: (_name, contents) => void (binary = /** @type {Uint8Array} */ (contents)),
  });
  if (error || !binary) throw new Error(`AssemblyScript failed:\n${stderr.toString()}`);
  return binary;
}

/**
 * Writes the ES module and the CommonJS module for source that defines `compiled`.
 * @param {string} name @param {string} source @returns {void}
 */
function writeLoader(name, source) {
  writeFileSync(`kernel/${name}.js`, `${source}\nexport { compiled };\n`);
  writeFileSync(`kernel/${name}.cjs`, `"use strict";\n${source}\nexports.compiled = compiled;\n`);
}

/**
 * A byte is one character from `(` on, or two if it is 87 or more: the first, `#` or `$`, says how many times 87 to add.
 * Most of a module's bytes are small, and each has one spelling. So after gzip a bundle of `defaultRng` is 1.9 KB
 * shorter than with hexadecimal, which in turn beats Base64. To decode its samplers takes 1.3 ms on Node 26, 3.7 on 20.
 * @param {Uint8Array} binary @returns {string}
 */
function embedded(binary) {
  const spell = (/** @type {number} */ byte) =>
    (byte < 87 ? "" : String.fromCharCode(34 + Math.floor(byte / 87))) +
    String.fromCharCode(40 + (byte % 87));
  const moduleOf = (/** @type {Uint8Array} */ bytes) =>
    `new WebAssembly.Module(decode(${JSON.stringify(Array.from(bytes, spell).join(""))}, ${bytes.length}))`;
  return `let parsed;
function decode(text, length) {
  const bytes = new Uint8Array(length);
  for (let i = 0, at = 0; i < length; i++) {
    const code = text.charCodeAt(at++);
    bytes[i] = (code < 40 ? 87 * (code - 34) + text.charCodeAt(at++) : code) - 40;
  }
  return bytes;
}
${wasmEntry(`(parsed ??= ${moduleOf(binary)})`, hasWide && wideImport(moduleOf(assembleWide(WIDE_SOURCE))))}`;
}

/** @param {Uint8Array} binary @returns {string} */
function plain(binary) {
  const wasm2js = fileURLToPath(import.meta.resolve("binaryen/bin/wasm2js"));
  writeFileSync("kernel/plain.wasm", binary);
  // The Emscripten flavour is a bare `function instantiate(imports)`, which can be called more than once.
  const source = execFileSync(process.execPath, [wasm2js, "kernel/plain.wasm", "-O2", "--emscripten"], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  rmSync("kernel/plain.wasm");
  // Its code writes to the object that it imports as its memory, so each instance gets an object of its own.
  const start = "instantiate({ ...imports, env: { memory: { buffer: imports.env.memory.buffer } } })";
  return source + entry(`({ buffer: new ArrayBuffer(${Bytes.Page} * pages) })`, start);
}

rmSync("kernel", { recursive: true, force: true });
mkdirSync("kernel");
const binary = await compile(WITH_SIMD);
writeFileSync("kernel/kernel.wasm", binary);
writeLoader("embedded", embedded(binary));
writeLoader("plain", plain(await compile(FOR_WASM2JS)));
writeFileSync(
  "kernel/workerd.js",
  `import parsed from "./kernel.wasm";\nexport ${wasmEntry("parsed", hasWide && NO_WIDE)}\n`,
);
