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
/**
 * A module of samplers keeps its data below the guests' pages, and has room for the seats after them from the start. To
 * grow a memory would detach its buffer, after which V8 checks every typed array in the process for that at each access.
 */
const HOSTS = ["generator", "legacy"];
const name = basename(process.cwd());
if (HOSTS.includes(name)) COMMON.push("--lowMemoryLimit", `${65536 * 16}`, "--initialMemory", "91");
const pages = GUEST_PAGES[name];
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
 * A byte is one character from `(` on, or two if it is 87 or more: the first, `#` or `$`, says how many times 87 to add.
 * Most of a module's bytes are small, and each has one spelling. So after gzip a bundle of `defaultRng` is 1.9 KB
 * shorter than with hexadecimal, which in turn beats Base64. To decode its samplers takes 1.3 ms on Node 26, 3.7 on 20.
 * @param {Uint8Array} binary @returns {string}
 */
function embedded(binary) {
  const spell = (/** @type {number} */ byte) =>
    (byte < 87 ? "" : String.fromCharCode(34 + Math.floor(byte / 87))) +
    String.fromCharCode(40 + (byte % 87));
  return `let compiled;
function decode(text) {
  const bytes = new Uint8Array(${binary.length});
  for (let i = 0, at = 0; i < ${binary.length}; i++) {
    const code = text.charCodeAt(at++);
    bytes[i] = (code < 40 ? 87 * (code - 34) + text.charCodeAt(at++) : code) - 40;
  }
  return bytes;
}
function start(imports) {
  compiled ??= new WebAssembly.Module(decode(${JSON.stringify(Array.from(binary, spell).join(""))}));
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
