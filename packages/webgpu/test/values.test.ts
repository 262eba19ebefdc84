/** Every call gives the CPU's values and leaves the CPU's state. */
import { Philox, type PhiloxState } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { GpuGenerator } from "@nprand/webgpu";
import { describe, expect, test } from "vitest";
import { BATCH_STRIDE, BATCH_WORDS, BLOCK_WORDS, CHUNK_WORDS, INTERIOR_FROM } from "../src/exact/geometry.js";
import { WORKGROUP_SIZE } from "../src/flags.js";
import { stateWith, wordBefore } from "./support/chosen-words.js";
import { CALLS, draw, type Call } from "./support/calls.js";
import { spyOn } from "./support/sampler.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";
import { twins } from "./support/twins.js";

const NAMED_CALLS = Object.entries(CALLS) as [string, Call][];
const dtype = "float32";

/** How many values of a call end before a position, where a fresh state's first word has the position 16. */
function valuesBefore(call: Call, seed: number, position: number): number {
  const bits = new Philox(seed);
  const cpu = new Generator(bits);
  let count = 0;
  for (;;) {
    const { state, buffer_pos, has_uint32 } = bits.state;
    const left = position - (BLOCK_WORDS * (Number(state.counter[0]) + 1) + 2 * buffer_pos - has_uint32);
    if (left <= 0) return count;
    const step = Math.max(left >> 2, 1);
    draw(cpu, call, step);
    count += step;
  }
}

onEachAdapter((device, adapter) => {
  describe.for(NAMED_CALLS)("%s", ([, call]) => {
    test("sizes 0, 1 and 7, from every place in a block, with and without a spare half word", async () => {
      const { agree, startAt } = await twins(device, 1);
      const used = new Philox(1);
      used.randomRaw();
      for (let buffer_pos = 1; buffer_pos <= 4; buffer_pos++) {
        for (const has_uint32 of [0, 1]) {
          for (const size of [0, 1, 7, 20]) {
            startAt({ ...used.state, buffer_pos, has_uint32, uinteger: 0x9abcdef0 });
            await agree(call, size);
          }
        }
      }
    });

    test("ends around a chunk, a workgroup and a span of chunks", async () => {
      const { agree, startAt } = await twins(device, 2);
      for (const position of [
        CHUNK_WORDS,
        2 * CHUNK_WORDS,
        BLOCK_WORDS * WORKGROUP_SIZE,
        CHUNK_WORDS * WORKGROUP_SIZE,
      ]) {
        const count = valuesBefore(call, 2, position);
        for (const size of [count - 2, count - 1, count, count + 1, position - 1, position, position + 1]) {
          startAt(new Philox(2).state);
          await agree(call, size);
        }
      }
    });

    test("carries through every word of the counter", async () => {
      const { agree, startAt } = await twins(device, 3);
      for (let bits = 32n; bits <= 256n; bits += 32n) {
        for (const blocks of [1n, 2n, 5n]) {
          startAt(new Philox(3, { counter: 2n ** bits - blocks }).state);
          await agree(call, 3);
          await agree(call, 60);
        }
      }
    });

    test("10^7 values, from an odd place and across a carry", async () => {
      const { agree, startAt } = await twins(device, 4);
      startAt(new Philox(4, { counter: 2n ** 128n - 1_100_000n }).state);
      await agree(CALLS["random, float32"], 3);
      const values = await agree(call, 1e7);
      if (call === CALLS.standardNormal) expect(values.some((x: number) => x < -4.5)).toBe(true);
      if (call === CALLS.standardExponential) expect(values.some((x: number) => x > 12)).toBe(true);
    });
  });

  // The other calls differ from these only in what they do to each value.
  test.for([
    "randomRaw",
    "random, float32",
    "integers that reject a quarter",
    "standardNormal",
    "standardExponential",
  ] as const)("%s ends around a batch", async (name) => {
    const { agree, startAt } = await twins(device, 5);
    // A direct draw's batch starts at its first word, and a rejection sampler's at position 0.
    const count = valuesBefore(CALLS[name], 5, BATCH_WORDS + (name.startsWith("random") ? 16 : 0));
    for (const size of [count - 1, count, count + 1]) {
      startAt(new Philox(5).state);
      await agree(CALLS[name], size);
    }
  });

  test.runIf(adapter === fastest)("2 * 10^7 normals take one submission and one read-back", async () => {
    const { gpu, cpu } = await twins(device, 22);
    const submit = spyOn(GPUQueue.prototype, "submit");
    const readBack = spyOn(GPUBuffer.prototype, "mapAsync");
    const array = await gpu.standardNormal(2e7, dtype);
    expect([submit.mock.calls.length, readBack.mock.calls.length]).toEqual([1, 1]);
    expectSameBits(await array.read(), cpu.standardNormal(2e7, dtype));
  });

  test("choice, with many weights and with none", async () => {
    const { agree } = await twins(device, 23);
    for (const a of [1, 2, 1023, 1024, 100_000]) {
      const p = new Generator(new Philox(a)).dirichlet(new Float64Array(a).fill(0.2));
      await agree(["choice", { a, p }], 5001);
      await agree(["choice", { a }], 5001);
    }
    await agree(["choice", { a: 3, p: Float32Array.of(0.1, 0.2, 0.7), dtype: "uint32" }], 5001);
    for (const a of [2 ** 32 - 1, 2 ** 32]) await agree(["choice", { a, dtype: "uint32" }], 5001);
    await agree(["choice", { a: 0 }], 0);
  });

  test("a direct draw changes kernels at no cost to its values", async () => {
    const { agree, startAt } = await twins(device, 6);
    for (const extra of [-1, 0, 1, 1007, 1008, 1009]) {
      startAt(new Philox(6).state);
      await agree(CALLS["random, float32"], INTERIOR_FROM + extra);
    }
    // The carry comes in the last block of the faster kernel, and in the first after it.
    for (const blocks of [-2, -1]) {
      startAt(new Philox(6, { counter: 2n ** 64n - BigInt(INTERIOR_FROM / BLOCK_WORDS + blocks) }).state);
      await agree(CALLS["random, float32"], INTERIOR_FROM);
    }
  });

  test("the ranges of integers", async () => {
    const { agree } = await twins(device, 7);
    for (const keywords of [
      { low: 6, dtype: "int32" },
      { low: 1, high: 6, endpoint: true, dtype: "int32" },
      { low: -3, high: -2, dtype: "int32" },
      { low: 9, high: 9, endpoint: true, dtype: "uint32" },
      { low: 2, dtype: "uint32" },
      { low: 2 ** 32, dtype: "uint32" },
      { low: 2 ** 32 - 1, dtype: "uint32" },
      { low: 2 ** 31 + 1, dtype: "uint32" },
      { low: 2 ** 32 - 3, high: 2 ** 32 - 1, endpoint: true, dtype: "uint32" },
      { low: -(2 ** 31), high: 2 ** 31, dtype: "int32" },
      { low: -(2 ** 31), high: 2 ** 30, dtype: "int32" },
    ]) {
      await agree(["integers", keywords], 5001);
    }
    await agree(["integers", { low: 5, high: -1e12, dtype: "int32" }], 0);
  });

  test("parameters that give denormals, infinities and signed zeros", async () => {
    const { agree } = await twins(device, 8);
    for (const call of [
      ["normal", {}],
      ["normal", { loc: -0, scale: 0 }],
      ["normal", { loc: 1e-39, scale: 1e-38 }],
      ["normal", { loc: -3e38, scale: 3e38 }],
      ["normal", { loc: 1e8, scale: 7 }],
      ["exponential", {}],
      ["exponential", { scale: 1e-44 }],
      ["exponential", { scale: 3e38 }],
      ["uniform", {}],
      ["uniform", { low: 2, high: 2 }],
      ["uniform", { low: -1e-40, high: 1e-40 }],
      ["uniform", { low: -1.7e38, high: 1.7e38 }],
    ] as Call[]) {
      await agree([call[0], { ...call[1], dtype }], 5001);
    }
  });

  describe("chosen words", () => {
    /** Layer 1 of both ziggurats is all wedge, so a word in it always takes the next with it. */
    const ZIGGURATS = [
      { name: "standardNormal", wedge: 0x01, layer: 0xff, tail: 0xffffff00 },
      { name: "standardExponential", wedge: 0x02, layer: 0x1fe, tail: 0xfffffe00 },
    ] as const;

    test.for(ZIGGURATS)(
      "$name is right across a seam whose sides disagree",
      async ({ name, wedge, layer }) => {
        // The true chain pairs these off from the word before them, and the next chunk's guess from the first of them.
        const block = (salt: number) => Array.from({ length: 8 }, (_, i) => (salt * 8 + i) * 0x3a00 + wedge);
        let salt = 0;
        while ((wordBefore(block(salt)) & layer) !== wedge) salt++;

        const { gpu, agree, startAt } = await twins(device, 9);
        const submit = spyOn(GPUQueue.prototype, "submit");
        const batchesFrom = async (state: PhiloxState) => {
          startAt(state);
          await agree(CALLS[name], 100_000);
          startAt(state);
          submit.mockClear();
          await draw(gpu, CALLS[name], 100_000);
          return submit.mock.calls.length;
        };
        // The first seam, one inside a thread's span of four chunks, and one between two spans.
        for (const seam of [1, 202, 300]) {
          expect(await batchesFrom(stateWith(block(salt), seam * CHUNK_WORDS - 8))).toBe(2);
        }
        expect(await batchesFrom(stateWith(block(salt), CHUNK_WORDS + 80))).toBe(1);
      },
    );

    test.for(ZIGGURATS)("$name ends at any word of a tail that crosses a seam", async ({ name, tail }) => {
      const { agree, startAt } = await twins(device, 10);
      for (let lead = 0; lead < 8; lead++) {
        // The normal's tail rejects each pair of a great x and a small y.
        const words = [...Array(lead).fill(0x1234), tail, ~0, 0, ~0, 0, ~0, 0, ~0].slice(0, 8);
        for (let size = 220; size < 242; size++) {
          startAt(stateWith(words, CHUNK_WORDS - 8));
          await agree(CALLS[name], size);
        }
        startAt(stateWith(words, CHUNK_WORDS - 8));
        const values = await agree(CALLS[name], 1000);
        expect(values.subarray(215, 240).some((x: number) => Math.abs(x) > 3.65)).toBe(true);
      }
    });

    test("an attempt that the end of a batch cuts off is made again in the next", async () => {
      const { agree, startAt } = await twins(device, 11);
      for (const words of [
        [...Array(7).fill(0x1234), 0x01],
        [0x1234, 0x1234, 0x1234, 0x1234, 0xffffff00, ~0, 0, ~0],
      ]) {
        startAt(stateWith(words, BATCH_WORDS - 8));
        await agree(CALLS.standardNormal, BATCH_WORDS);
      }
    });

    test.runIf(adapter === fastest)(
      "a seam that disagrees in a later batch stops those behind it",
      async () => {
        const block = (salt: number) => Array.from({ length: 8 }, (_, i) => (salt * 8 + i) * 0x3a00 + 1);
        let salt = 0;
        while ((wordBefore(block(salt)) & 0xff) !== 1) salt++;
        const { agree, startAt } = await twins(device, 24);
        const readBack = spyOn(GPUBuffer.prototype, "mapAsync");
        startAt(stateWith(block(salt), BATCH_STRIDE + 5 * CHUNK_WORDS - 8));
        await agree(CALLS.standardNormal, 2 * BATCH_WORDS);
        // One more than usual, and that of the values.
        expect(readBack.mock.calls.length).toBe(3);
      },
    );

    test("choice on both sides of a running sum", async () => {
      const { agree, startAt } = await twins(device, 25);
      // The first sum is a multiple of 2^-53, and the second is not.
      for (const first of [0.75, 0.1]) {
        const k = BigInt(Math.floor(first * 2 ** 53));
        const outputs = BigUint64Array.of((k << 11n) - 1n, k << 11n, (k + 1n) << 11n, -1n);
        startAt(stateWith([...new Uint32Array(outputs.buffer)], 16));
        const items = await agree(["choice", { a: 3, p: [first, 1 - first, 0] }], 4);
        expect([...items]).toEqual([0, first === 0.75 ? 1 : 0, 1, 1]);
      }
    });

    test("random at the ends of its range", async () => {
      const { agree, startAt } = await twins(device, 12);
      for (let bit = 0n; bit < 64n; bit++) {
        const outputs = BigUint64Array.of(1n << bit, (1n << bit) - 1n, -1n << bit, 3n << bit);
        for (const name of [
          "random, float64",
          "random, float32",
          "standardExponential by inversion",
        ] as const) {
          startAt(stateWith([...new Uint32Array(outputs.buffer)], 16));
          await agree(CALLS[name], 8);
        }
      }
    });
  });

  describe("order", () => {
    const script = (seed: number, length: number) => {
      const rng = new Generator(new Philox(seed));
      return Array.from({ length }, () => ({
        call: rng.choice(NAMED_CALLS)[1],
        size: rng.integers(rng.choice([3, 20, 3000])),
        onGpu: rng.random() < 0.6,
      }));
    };

    test("a random mix of GPU and CPU calls", async () => {
      const { bits, cpu, agree } = await twins(device, 13);
      const beside = new Generator(bits);
      for (const { call, size, onGpu } of script(14, 300)) {
        if (onGpu) await agree(call, size);
        else expectSameBits(draw(beside, call, size), draw(cpu, call, size));
        if (size % 5 === 0) expect(beside.gamma(2)).toBe(cpu.gamma(2));
      }
    });

    test("calls that are not awaited run in the order made, also from two generators", async () => {
      const { bits, gpu, cpu } = await twins(device, 15);
      const steps = script(16, 100);
      const first = draw(gpu, CALLS["random, float32"], 3);
      const other = await GpuGenerator.create(bits, { device });
      const pending = steps.map(({ call, size, onGpu }) => draw(onGpu ? gpu : other, call, size));
      expectSameBits(await (await first).read(), cpu.random(3, dtype));
      const values = await Promise.all(pending.map(async (array) => (await array).read()));
      steps.forEach(({ call, size }, i) => expectSameBits(values[i], draw(cpu, call, size)));
      expect(bits.state).toEqual(cpu.bitGenerator.state);
      other.destroy();
    });

    test("while a call is pending, synchronous use of the bit generator throws", async () => {
      const { bits, gpu, cpu } = await twins(device, 17);
      const beside = new Generator(bits);
      expect(beside.random(undefined, dtype)).toBe(cpu.random(undefined, dtype));
      const pending = gpu.random(5);
      for (const use of [
        () => beside.random(),
        () => beside.random(1, dtype),
        () => bits.state,
        () => bits.advance(1),
      ]) {
        expect(use).toThrow("in use by a pending GpuGenerator call");
      }
      expectSameBits(await (await pending).read(), cpu.random(5));
      expectSameBits(beside.random(3, dtype), cpu.random(3, dtype));
    });
  });

  describe("buffers", () => {
    const { STORAGE, VERTEX, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;

    test("a result is usable as storage, vertex and copy source, and a shape comes back as an NDArray", async () => {
      const { gpu, cpu } = await twins(device, 18);
      const array = await gpu.integers(1, 7, [3, 4], "int32");
      expect([array.length, array.dtype, array.buffer.size]).toEqual([12, "int32", 48]);
      expect(array.buffer.usage).toBe(STORAGE | VERTEX | COPY_SRC);
      expect(await array.read()).toEqual(cpu.integers(1, 7, [3, 4], "int32"));
      expect(await (await gpu.random([])).read()).toEqual(cpu.random([]));
    });

    test.for(NAMED_CALLS)("%s writes into out from any offset, and nowhere else", async ([, call]) => {
      const { gpu, cpu } = await twins(device, 19);
      const out = device.createBuffer({ size: 8192, usage: STORAGE | COPY_SRC | COPY_DST });
      const wanted = new Uint8Array(out.size).fill(0xab);
      device.queue.writeBuffer(out, 0, wanted);
      const width = draw(cpu, call, 0).BYTES_PER_ELEMENT;
      for (const [offset, size] of [
        [0, 3],
        [5 * width, 7],
        [256, 1],
        [1024 + width, 700],
        [8192 - 2 * width],
      ]) {
        const array = await draw(gpu, call, size, { out, offset });
        const values = draw(cpu, call, size ?? 2);
        expect(array.buffer).toBe(out);
        expectSameBits(await array.read(), values);
        array.destroy();
        wanted.set(new Uint8Array(values.buffer), offset);
      }
      gpu.destroy();
      const staging = device.createBuffer({ size: out.size, usage: MAP_READ | COPY_DST });
      const commands = device.createCommandEncoder();
      commands.copyBufferToBuffer(out, 0, staging, 0, out.size);
      device.queue.submit([commands.finish()]);
      await staging.mapAsync(GPUMapMode.READ);
      expectSameBits(new Uint8Array(staging.getMappedRange()), wanted);
    });

    test("a second call compiles nothing, and allocates only its result", async () => {
      const { gpu } = await twins(device, 20);
      for (const [, call] of NAMED_CALLS) await draw(gpu, call, 1000);
      const compile = spyOn(GPUDevice.prototype, "createComputePipelineAsync");
      const allocate = spyOn(GPUDevice.prototype, "createBuffer");
      for (const [, call] of NAMED_CALLS) await draw(gpu, call, 1000);
      expect([compile.mock.calls.length, allocate.mock.calls.length]).toEqual([0, NAMED_CALLS.length]);
    });

    const largest =
      adapter === fastest ? (["randomRaw", "standardNormal"] as const) : (["randomRaw"] as const);
    test.for(largest)("%s fills maxBufferSize, with bounded scratch memory", async (name) => {
      const { maxBufferSize, maxStorageBufferBindingSize, maxComputeWorkgroupsPerDimension } = device.limits;
      expect(maxBufferSize).toBeGreaterThan(maxStorageBufferBindingSize);
      expect(maxBufferSize / 4 / BLOCK_WORDS / WORKGROUP_SIZE).toBeGreaterThan(
        maxComputeWorkgroupsPerDimension,
      );
      const { agree, cpu } = await twins(device, 21);
      const allocate = spyOn(GPUDevice.prototype, "createBuffer");
      await agree(CALLS[name], maxBufferSize / draw(cpu, CALLS[name], 0).BYTES_PER_ELEMENT);
      const bytes = allocate.mock.calls.reduce((sum, [descriptor]: any) => sum + descriptor.size, 0);
      // The result, and the copy of it that `read` maps.
      expect(bytes - 2 * maxBufferSize).toBeLessThan(41 * 2 ** 20);
    });
  });
});
