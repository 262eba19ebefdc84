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
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

// A shrink level above 0 would swap the standard library's exp and pow for ones that round differently.
const COMMON = "--runtime stub --noAssert --use abort= --optimizeLevel 3 --shrinkLevel 0".split(" ");
const WITH_SIMD = ["--enable", "simd"];
const FOR_WASM2JS = ["--disable", "bulk-memory,sign-extension,nontrapping-f2i"];

/**
 * A bit generator's kernel runs in the samplers' memory, so that its words need no copy. It imports that memory, and has
 * these pages of it to itself, from the first up to the second. `packages/core/src/kernel/feed.ts` keeps them free.
 * @type {Record<string, [number, number] | undefined>}
 */
const GUEST_PAGES = {
  "bitgen-pcg64": [16, 17],
  "bitgen-sfc64": [17, 18],
  "bitgen-philox": [18, 19],
  "bitgen-mt19937": [19, 22],
};
const pages = GUEST_PAGES[basename(process.cwd())];
if (pages) {
  COMMON.push("--importMemory", "--zeroFilledMemory", "--noExportMemory");
  COMMON.push("--memoryBase", `${65536 * pages[0]}`, "--initialMemory", `${pages[1]}`);
}

/**
 * Source that defines `instantiate` by `start`. A guest that is given no memory gets one of its own, from `memory`.
 * @param {string} memory @param {string} [imported] @returns {string}
 */
function entry(memory, imported = "memory") {
  if (!pages) return `const instantiate = start;`;
  return `function instantiate({ memory = ${memory} }) {
  return { ...start({ env: { memory: ${imported} } }), memory };
}`;
}

const NEW_MEMORY = `new WebAssembly.Memory({ initial: ${pages?.[1]} })`;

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
 * Writes the ES module and the CommonJS module for source that defines `instantiate`.
 * @param {string} name @param {string} source @returns {void}
 */
function writeLoader(name, source) {
  writeFileSync(`kernel/${name}.js`, `${source}\nexport { instantiate };\n`);
  writeFileSync(`kernel/${name}.cjs`, `"use strict";\n${source}\nexports.instantiate = instantiate;\n`);
}

/**
 * The bytes are in hexadecimal. Base64 is shorter, but it spells the same bytes in three ways, which leaves its code a
 * fifth larger after gzip.
 * @param {Uint8Array} binary @returns {string}
 */
function embedded(binary) {
  return `let compiled;
function decode(hex) {
  const digit = (at) => (hex.charCodeAt(at) % 39) - 9;
  return new Uint8Array(hex.length / 2).map((_, i) => 16 * digit(2 * i) + digit(2 * i + 1));
}
function start(imports) {
  if (!compiled) {
    const hex = "${Buffer.from(binary).toString("hex")}";
    compiled = new WebAssembly.Module(globalThis.Buffer?.from(hex, "hex") ?? decode(hex));
  }
  return new WebAssembly.Instance(compiled, imports).exports;
}
${entry(NEW_MEMORY)}`;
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
  // Its code writes to the object that it imports as its memory, so that must not be the samplers' own.
  const memory = `{ buffer: new ArrayBuffer(${65536 * (pages?.[1] ?? 0)}) }`;
  return (
    source.replace("function instantiate(", "function start(") + entry(memory, "{ buffer: memory.buffer }")
  );
}

rmSync("kernel", { recursive: true, force: true });
mkdirSync("kernel");
const binary = await compile(WITH_SIMD);
writeFileSync("kernel/kernel.wasm", binary);
writeLoader("embedded", embedded(binary));
writeLoader("plain", plain(await compile(FOR_WASM2JS)));
writeFileSync(
  "kernel/workerd.js",
  `import compiled from "./kernel.wasm";
const start = (imports) => new WebAssembly.Instance(compiled, imports).exports;
export ${entry(NEW_MEMORY)}\n`,
);
