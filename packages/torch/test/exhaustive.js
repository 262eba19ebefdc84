/**
 * Gives a build of the kernel every float32 uniform, as a radius and as an angle, and compares its normals with those
 * that `scripts/record/torch_exhaustive.py` took from PyTorch. The tests run it on the WebAssembly. For the slower build
 * without:
 *
 *     node packages/torch/test/exhaustive.js
 */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadModule } from "@nprand/core/internal";

const answers = JSON.parse(readFileSync(new URL("fixtures/exhaustive.json", import.meta.url), "utf8"));
const PART = 2 ** 24 / answers.radii.length;

/** Returns the parts of the 2^24 uniforms in which a value differs. */
export function differences(compiled) {
  const { exports: kernel, memory } = loadModule(compiled);
  const words = new Uint32Array(memory.wasm.buffer, kernel.BLOCK.value, kernel.BLOCK_WORDS.value);
  const sweep = (name, offset, other) =>
    answers[name].flatMap((digest, part) => {
      const hash = createHash("sha256");
      for (let word = part * PART; word < (part + 1) * PART;) {
        words.fill(other);
        for (let at = offset; at < words.length; at += 16) for (let j = 0; j < 8; j++) words[at + j] = word++;
        kernel.normal32(words.length);
        kernel.scale32(words.length, 1, 0);
        hash.update(words);
      }
      return hash.digest("hex").startsWith(digest) ? [] : [`${name} from ${part * PART}`];
    });
  return [...sweep("radii", 0, 0), ...sweep("angles", 8, answers.unitRadius)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const found = differences((await import("../kernel/plain.js")).compiled);
  console.log(found.join("\n") || "Without WebAssembly, all 2^24 radii, sines and cosines are PyTorch's.");
  process.exitCode = found.length > 0 ? 1 : 0;
}
