/** `GpuSampler`'s stream is the one that the manual states, whatever the size, the place and the way of a call. */
import { readCheckpoint, writeCheckpoint } from "@nprand/core/internal";
import { defaultRng } from "@nprand/generator";
import { SeedSequence } from "@nprand/seedsequence";
import { expect, test } from "vitest";
import { philox4x32, streamOf } from "./support/philox4x32.js";
import { arrayClassOf, PARAMETERS, samplerOn, spyOn, upload, withSmallBindings } from "./support/sampler.js";
import { expectPinnedStart } from "./support/sampler-script.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";

const range = (length: number) => Array.from({ length }, (_, i) => i);
const uniformOf = (word: number) => (word >>> 8) / 2 ** 24;

test("the Philox4x32 of these tests gives Random123's known answer", () => {
  expect(philox4x32([0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344], [0xa4093822, 0x299f31d0])).toEqual([
    0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1,
  ]);
});

onEachAdapter((device, adapter) => {
  test("random is the top 24 bits of Philox4x32's words, also past 2^32 calls", async () => {
    const sampler = await samplerOn(device, 42);
    const expectCall = async (call: number) =>
      expectSameBits(
        await sampler.random(5001).read(),
        Float32Array.from(range(5001).map(streamOf(42, call).word), uniformOf),
      );
    await expectCall(0);
    await expectCall(1);
    const { state, seedSeq } = readCheckpoint(sampler.checkpoint()) as any;
    sampler.restore(
      writeCheckpoint(
        { bit_generator: "GpuSampler", state: { ...state.state, calls: 2 ** 32 - 1 } },
        seedSeq,
      ),
    );
    await expectCall(2 ** 32 - 1);
    await expectCall(2 ** 32);
  });

  test.for([
    [0, 2 ** 32, "uint32"],
    [7, 7 + 2 ** 31 + 1, "uint32"],
    [-(2 ** 31), 2 ** 31, "int32"],
    [-500, 500, "int32"],
  ] as const)("integers(%i, %i) is Lemire's method", async ([low, high, dtype]) => {
    const { block, word } = streamOf(1, 0);
    const count = BigInt(high - low);
    const wanted = range(2001).map((i) => {
      for (let attempt = -1; ; attempt++) {
        const product = BigInt(attempt < 0 ? word(i) : block(i, 1 + (attempt >> 2))[attempt & 3]) * count;
        if (product % 2n ** 32n >= 2n ** 32n % count) return low + Number(product >> 32n);
      }
    });
    expect([...(await (await samplerOn(device, 1)).integers(low, high, 2001, dtype).read())]).toEqual(wanted);
    const closed = (await samplerOn(device, 1)).integers(low, high - 1, 2001, { dtype, endpoint: true });
    expect([...(await closed.read())]).toEqual(wanted);
    const uploaded = (await samplerOn(device, 1)).integers([low], [high], 2001, dtype);
    expect([...(await uploaded.read())]).toEqual(wanted);
  });

  test.for([0, 1, 2, 9, 1025, 200_001])(
    "permutation(%i) is the ranks of Philox4x32's blocks",
    async (count) => {
      const { block } = streamOf(2, 0);
      const keys = range(count).map((i) => block(i));
      const order = range(count).sort((a, b) => keys[a][0] - keys[b][0] || keys[a][1] - keys[b][1]);
      const ranks = new Int32Array(count);
      order.forEach((item, rank) => (ranks[item] = rank));
      expectSameBits(await (await samplerOn(device, 2)).permutation(count).read(), ranks);
      if (count > 1e5)
        expect(new Set(keys.map(([word]) => word)).size, "some first words tie").toBeLessThan(count);
    },
  );

  test.for([1, 2, 255, 256, 257, 40_000])(
    "choice inverts the exact running sum of %i weights",
    async (count) => {
      const rng = defaultRng(count);
      const p = Float32Array.from(range(count), (i) =>
        i % 7 === 3 || (i > 500 && i < 1500) ? 0 : 2 ** (40 * rng.random()),
      );
      let total = 0n;
      const sums = Array.from(p, (weight) => (total += BigInt(weight * 2 ** 23)));
      const { block } = streamOf(3, 0);
      const wanted = range(301).map((i) => {
        const [low, high] = block(i >> 1)
          .slice(2 * (i % 2))
          .map(BigInt);
        const point = (((high << 32n) | low) * total) >> 64n;
        return sums.findIndex((sum) => sum > point);
      });
      for (const weights of [p, upload(device, p), Array.from(p, (weight) => weight * 2 ** 900)]) {
        expect([...(await (await samplerOn(device, 3)).choice(count, 301, { p: weights }).read())]).toEqual(
          wanted,
        );
      }
    },
  );

  test("the transforms of one word agree with doubles, far into their tails", async () => {
    const size = 2 ** 16;
    const { block } = streamOf(4, 0);
    const words = range(size / 4).flatMap((i) => block(i));
    const exponential = (word: number) => -Math.log1p(-((word >>> 1) + 0.5) / 2 ** 31);
    const direction = (word: number) => {
      const angle = ((((word & ~3) | 2) / 2 ** 31) * Math.PI) / 4;
      const point = [Math.cos(angle), Math.sin(angle)].map((x) => (word & 2 ? -x : x));
      return word & 1 ? point.reverse() : point;
    };
    // WGSL lets log be off by 2^-21, which is 1e-5 of an exponential where its series ends, and more of a small radius.
    const radius = (i: number) => Math.sqrt(2 * exponential(~words[i | 1]));
    for (const [method, exact, tolerance] of [
      ["standardExponential", (i: number) => exponential(words[i]), () => 1e-5],
      [
        "standardNormal",
        (i: number) => radius(i) * direction(words[i & ~1])[i % 2],
        (i: number) => 1e-6 + 1e-6 / radius(i) ** 2,
      ],
      ["standardCauchy", (i: number) => direction(words[i])[1] / direction(words[i])[0], () => 1e-6],
    ] as const) {
      const values: Float32Array = await (await samplerOn(device, 4))[method](size).read();
      expect(
        values.findIndex((x, i) => !(Math.abs(x / exact(i) - 1) < tolerance(i))),
        method,
      ).toBe(-1);
    }
  });

  test.for(Object.entries(PARAMETERS))(
    "%s is pinned, and a value depends only on its place and parameters",
    async ([method, args]) => {
      const draw = async (...given: unknown[]) => (await samplerOn(device, 42))[method](...given).read();
      const whole = await draw(...args, 1003);
      expectPinnedStart(method, whole);
      for (const size of [0, 1, 6, 1000]) expectSameBits(await draw(...args, size), whole.subarray(0, size));
      expectSameBits((await draw(...args, [17, 59])).data, whole);
      if (args.length === 0) return;

      // Every third value has other parameters, which must not disturb its neighbours.
      const others = args.map((x, i) => (arrayClassOf(method, i) === Int32Array ? x + 3 : x / 4));
      const otherWhole = await draw(...others, 1003);
      const mixed = args.map((x, k) =>
        arrayClassOf(method, k).from(range(1003), (i) => (i % 3 ? x : others[k])),
      );
      const wanted = whole.map((x: number, i: number) => (i % 3 ? x : otherWhole[i]));
      expectSameBits(await draw(...mixed), wanted);
      expectSameBits(await draw(...mixed.map((values) => upload(device, values))), wanted);
      expectSameBits(
        await draw(upload(device, arrayClassOf(method, 0).of(args[0])), ...args.slice(1), 1003),
        whole,
      );
      for (const size of [1000, 1003]) {
        const [first, ...rest] = mixed.map((values) => upload(device, values.slice(0, size)));
        expectSameBits(await draw(first, ...rest, { out: first }), wanted.subarray(0, size), "in place");
      }
    },
  );

  test.for([
    ["random", []],
    ["poisson", [3]],
    ["choice", [3]],
    ["permutation", []],
  ] as const)("%s writes into out from any offset, and nowhere else", async ([method, args]) => {
    const [sampler, twin] = [await samplerOn(device, 5), await samplerOn(device, 5)];
    const keywords = method === "choice" ? { p: [1, 2, 3] } : {};
    const out = upload(device, new Int32Array(1000));
    const all = (await samplerOn(device, 0)).integers(-7, -6, { out });
    const wanted = new Int32Array(1000).fill(-7);
    for (const [start, size] of [
      [0, 3],
      [5, 7],
      [64, 1],
      [68, 8],
      [129, 514],
      [998, 2],
    ]) {
      const array = sampler[method](...args, size, { ...keywords, out, offset: 4 * start });
      const values = await twin[method](...args, size, keywords).read();
      expectSameBits(await array.read(), values);
      array.destroy();
      wanted.set(new Int32Array(values.buffer), start);
    }
    expectSameBits(await all.read(), wanted);
  });

  test("a result serves as a parameter or as out, also from an offset", async () => {
    const [sampler, twin] = [await samplerOn(device, 6), await samplerOn(device, 6)];
    const rates = sampler.gamma(2, 3, 100, { out: upload(device, new Float32Array(200)), offset: 4 * 71 });
    const counts = sampler.poisson(rates);
    const survivors = sampler.binomial(counts, 0.5, { out: counts });
    const wanted = await twin
      .binomial(await twin.poisson(await twin.gamma(2, 3, 100).read()).read(), 0.5)
      .read();
    for (const array of [survivors, counts]) expectSameBits(await array.read(), wanted);
  });

  test("work that is divided among bindings and rows of workgroups has the same values", async () => {
    const [divided, whole] = await Promise.all(
      [withSmallBindings(device), device].map(async (on) => {
        const sampler = await samplerOn(on, 7);
        const at = (start: number) => ({ out: upload(device, new Float32Array(1700)), offset: 4 * start });
        const scales = sampler.exponential(1, 1501, at(3));
        const arrays = [
          sampler.normal(scales, scales, 1501, at(63)),
          sampler.poisson(scales),
          sampler.choice(3, 1501, { p: [1, 2, 3] }),
          sampler.permutation(512, at(5)),
          sampler.gamma(2, scales, { out: scales }),
        ];
        return Promise.all(arrays.map((array) => array.read()));
      }),
    );
    whole.forEach((values, i) => expectSameBits(divided[i], values));
  });

  test.runIf(adapter === fastest)(
    "random fills more than the largest binding and the longest dispatch",
    async () => {
      const size = device.limits.maxStorageBufferBindingSize / 4 + 1001;
      const dispatch = spyOn(GPUComputePassEncoder.prototype, "dispatchWorkgroups");
      const values = await (await samplerOn(device, 8)).random(size).read();
      expect(dispatch.mock.calls.map(([, rows]) => rows)).toEqual([2, 1]);
      const { word } = streamOf(8, 0);
      const places = [...range(2000).map((i) => size - 1 - i), ...range(2000).map((i) => i * 16_777)];
      expect(places.map((i) => values[i])).toEqual(places.map((i) => uniformOf(word(i))));
    },
  );

  test("a call is one submission and one dispatch, and reads nothing back", async () => {
    const sampler = await samplerOn(device, 9);
    const submit = spyOn(GPUQueue.prototype, "submit");
    const dispatch = spyOn(GPUComputePassEncoder.prototype, "dispatchWorkgroups");
    const waits = [spyOn(GPUBuffer.prototype, "mapAsync"), spyOn(GPUQueue.prototype, "onSubmittedWorkDone")];
    const methods = Object.entries(PARAMETERS);
    for (const [method, args] of methods) sampler[method](...args, 1000);
    expect([submit.mock.calls.length, dispatch.mock.calls.length]).toEqual([methods.length, methods.length]);
    sampler.choice(1000, 10, { p: sampler.random(1000) });
    sampler.permutation(1000);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect([submit.mock.calls.length, dispatch.mock.calls.length]).toEqual([
      methods.length + 3,
      methods.length + 11,
    ]);
    for (const wait of waits) expect(wait).not.toHaveBeenCalled();
  });

  test("calls in one encoder are not submitted, keep their own parameters, and may feed each other", async () => {
    const script = (sampler: any, keywords: object) =>
      range(80).flatMap((i) => {
        const weights = sampler.gamma(1 + i, 2, 3 + 9 * i, keywords);
        const choices = sampler.choice(weights.length, 5, { p: weights, ...keywords });
        return [
          weights,
          choices,
          sampler.permutation(2 + 9 * i, keywords),
          sampler.poisson([i, 1e3], keywords),
        ];
      });
    const [sampler, twin] = [await samplerOn(device, 10), await samplerOn(device, 10)];
    const encoder = device.createCommandEncoder();
    const submit = spyOn(GPUQueue.prototype, "submit");
    const recorded = script(sampler, { encoder });
    expect(submit).not.toHaveBeenCalled();
    const later = sampler.random(3);
    device.queue.submit([encoder.finish()]);
    const wanted = [...script(twin, {}), twin.random(3)];
    const read = (arrays: any[]) => Promise.all(arrays.map((array) => array.read()));
    expect(await read([...recorded, later])).toEqual(await read(wanted));
  });

  test("spawn follows the seed sequence, and a checkpoint brings back both the stream and the children", async () => {
    const draw = (sampler: any) => sampler.random(4).read();
    const sampler = await samplerOn(device, new SeedSequence(11));
    const sequences = new SeedSequence(11).spawn(3);
    expect(await draw(sampler.spawn(2)[1])).toEqual(await draw(await samplerOn(device, sequences[1])));
    await draw(sampler);
    const other = await samplerOn(device, undefined);
    other.restore(sampler.checkpoint());
    expect(await draw(other)).toEqual(await draw(sampler));
    expect(await draw(other.spawn(1)[0])).toEqual(await draw(await samplerOn(device, sequences[2])));
  });
});
