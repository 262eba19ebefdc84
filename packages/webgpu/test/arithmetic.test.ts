/** The integer arithmetic that stands in for float32, exp and log, on inputs too rare to be met by sampling. */
import { Philox } from "@nprand/bitgen-philox";
import { BitGenerator } from "@nprand/core";
import { Generator } from "@nprand/generator";
import { describe, expect, test } from "vitest";
import * as tables from "../src/ziggurat-tables.js";
import { evaluator, shaders } from "./support/evaluate.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";

const { fround } = Math;
const floats = (bits: ArrayLike<number>) => new Float32Array(Uint32Array.from(bits).buffer);

/** The unit in the last place, for each float32 exponent. */
const UNITS = Array.from({ length: 255 }, (_, exponent) => 2 ** (exponent - 150));

/** Gives the CPU the chosen words, and then zeros. */
class Scripted extends BitGenerator<{ at: number }> {
  #at = 0;
  constructor(readonly script: Uint32Array) {
    super({ name: "Scripted", bits: 32, seed: 0 });
  }
  protected fill(words: Uint32Array) {
    words.fill(0).set(this.script.subarray(this.#at, (this.#at += words.length)));
  }
  protected saveState() {
    return { at: this.#at };
  }
  protected restoreState({ at }: { at: number }) {
    this.#at = at;
  }
}

const ZIGGURATS = [
  {
    name: "normal",
    method: "standardNormal",
    K: tables.NORMAL_K,
    W: floats(tables.NORMAL_W),
    F: floats(tables.NORMAL_F),
    wordOf: (layer: number, bits: number) => bits * 512 + layer,
    curve: (x: number) => Math.exp(-0.5 * x * x),
    // A float32 is below a double just if it is below that double rounded up.
    roundingShift: 0.5,
    // The greatest y, which accepts any x at once.
    tailEnd: [0xffffffff],
  },
  {
    name: "exponential",
    method: "standardExponential",
    K: tables.EXPONENTIAL_K,
    W: floats(tables.EXPONENTIAL_W),
    F: floats(tables.EXPONENTIAL_F),
    wordOf: (layer: number, bits: number) => bits * 512 + layer * 2,
    curve: (x: number) => Math.exp(-x),
    roundingShift: 0,
    tailEnd: [],
  },
] as const;

/** What a sampler needs of batch.wgsl and rejection.wgsl, with the evaluator's words as the stream. */
const HARNESS = `
  struct FirstTry { value: u32, sure: bool }
  struct Attempt { end: u32, accepted: bool, value: u32 }
  struct Batch { end: u32 }
  const batch = Batch(0x40000000u);
  fn word_at(position: u32) -> u32 { return words[position]; }`;
const ARITHMETIC = shaders("philox", "float", "fixed", "exact/tables", "exact/exp", "exact/log");

onEachAdapter((device, adapter) => {
  test("float32 products and sums are IEEE 754's", async () => {
    const rng = new Generator(new Philox(1));
    const exponents = [
      0, 1, 2, 23, 24, 25, 63, 64, 102, 103, 104, 126, 127, 128, 150, 151, 152, 190, 253, 254, 255,
    ];
    const fractions = [0, 1, 2, 3, 0x3fffff, 0x400000, 0x400001, 0x7ffffe, 0x7fffff];
    const edges = exponents.flatMap((e) =>
      fractions.flatMap((f) => [0, 2 ** 31].map((sign) => sign + e * 2 ** 23 + f)),
    );
    const anyBits = rng.integers(2 ** 32, { size: 400_000, dtype: "uint32" });
    // Close exponents cancel, and short fractions tie.
    const close = anyBits.map((bits, i) => (bits & (i % 4 < 2 ? 0x83ffffff : 0x8ffff800)) | 0x30000000);
    const pairs = Uint32Array.from([
      ...edges.flatMap((a) => edges.flatMap((b) => [a, b])),
      ...anyBits,
      ...close,
    ]);

    const body = "return array(float_mul(words[at], words[at + 1]), float_add(words[at], words[at + 1]));";
    const got = await evaluator(device, ARITHMETIC, 2, 2, body)(pairs);
    // A double holds the product exactly, and rounding a sum twice is harmless with so many bits to spare.
    const x = floats(pairs);
    const wanted = x.map((_, i) => (i % 2 === 0 ? x[i] * x[i + 1] : x[i - 1] + x[i]));
    expectSameBits(
      got,
      new Uint32Array(wanted.buffer).map((bits, i) => (Number.isNaN(wanted[i]) ? 0x7fc00000 : bits)),
    );
  });

  test("-log1p(-u) is the CPU's for all 2^24 values of u", async () => {
    const run = evaluator(device, ARITHMETIC, 1, 1, "return array(minus_log1p_of_minus(words[at]));");
    for (let start = 0; start < 2 ** 24; start += 2 ** 22) {
      const words = new Uint32Array(2 ** 22).map((_, i) => (start + i) * 256 + (i & 255));
      const wanted = new Generator(new Scripted(words)).standardExponential(words.length, "float32", "inv");
      expectSameBits(new Float32Array((await run(words)).buffer), wanted);
    }
  });

  describe.for(ZIGGURATS)(
    "the $name ziggurat",
    ({ name, method, K, W, F, wordOf, curve, roundingShift, tailEnd }) => {
      const source = [HARNESS, ARITHMETIC, shaders("exact/ziggurat", `exact/${name}`)].join("\n");
      const attempts = (length: number) =>
        evaluator(
          device,
          source,
          length,
          2,
          "let a = finish_attempt(at); return array(u32(a.accepted), a.value);",
        );
      const onCpu = (words: Uint32Array, size: number) =>
        new Generator(new Scripted(words))[method](size, "float32");
      // Integer arithmetic does not vary by adapter, so one of them takes every input, and the others every 37th.
      const stride = adapter === fastest ? 1 : 37;

      test(`the tail is the CPU's for ${stride === 1 ? "all" : "a sample of the"} 2^24 values of u`, async () => {
        const length = 2 + tailEnd.length;
        const run = attempts(length);
        for (let start = 0; start < 2 ** 24; start += 2 ** 21) {
          const count = Math.floor(2 ** 21 / stride);
          const words = new Uint32Array(count * length).fill(tailEnd[0] ?? 0);
          for (let i = 0; i < count; i++) {
            words[i * length] = wordOf(0, 2 ** 23 - 1 - (i & 0x1ff));
            words[i * length + 1] = (start + i * stride) * 256;
          }
          const results = await run(words);
          const values = new Uint32Array(count).map((_, i) => results[2 * i + 1]);
          expectSameBits(new Float32Array(values.buffer), onCpu(words, count));
        }
      });

      test(`the wedges end where the CPU's do, at ${stride === 1 ? "all" : "a sample of"} their points`, async () => {
        const densities = evaluator(
          device,
          source,
          1,
          1,
          "return array(density(first_try(words[at]).value));",
        );
        const run = attempts(3);
        const sureWord = wordOf(100, 1);
        let closeCalls = 0;
        for (let layer = 1; layer < 256; layer++) {
          const bitsAt = (i: number) => K[layer] + i * stride;
          const points = new Uint32Array(Math.ceil((2 ** 23 - K[layer]) / stride)).map((_, i) =>
            wordOf(layer, bitsAt(i)),
          );
          const bits = new Uint32Array(points.length);
          for (let i = 0; i < points.length; i += 2 ** 22)
            bits.set(await densities(points.subarray(i, i + 2 ** 22)), i);
          const density = new Float32Array(bits.buffer);
          const height = (u: number) =>
            fround(fround(fround(F[layer - 1] - F[layer]) * (u / 2 ** 24)) + F[layer]);

          // Away from where its rounding changes, any exp decides the density. Elsewhere the CPU is asked, at the
          // greatest height that the GPU accepts and at the next.
          const rows: number[] = [];
          for (let i = 0; i < points.length; i++) {
            const unit = UNITS[(bits[i] - 1) >>> 23];
            const error = (density[i] - curve(fround(bitsAt(i) * W[layer]))) / unit - roundingShift;
            if (Math.abs(error) < 0.497) continue;
            if (!(Math.abs(error) < 1.003))
              expect.fail(`layer ${layer}, point ${bitsAt(i)}: off by ${error} units`);
            let u = 0;
            for (let step = 2 ** 23; step >= 1; step /= 2) if (height(u + step) < density[i]) u += step;
            rows.push(points[i], u * 256, sureWord, points[i], Math.min(u + 1, 2 ** 24 - 1) * 256, sureWord);
          }
          if (rows.length === 0) continue;
          closeCalls += rows.length / 6;
          const words = Uint32Array.from(rows);
          const results = new Float32Array((await run(words)).buffer);
          const values: number[] = [];
          for (let i = 0; i < results.length; i += 2)
            values.push(...(results[i] ? [results[i + 1]] : []), W[100]);
          expectSameBits(Float32Array.from(values), onCpu(words, values.length), `layer ${layer}:`);
        }
        expect(closeCalls).toBeGreaterThan(100_000 / stride);
      });
    },
  );
});
