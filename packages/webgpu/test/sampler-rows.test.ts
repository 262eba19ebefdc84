/** `GpuSampler`'s rows: a parameter for each column, `stride`, and the methods that draw vectors. */
import { expect, test } from "vitest";
import {
  arrayClassOf,
  PARAMETERS,
  samplerOn,
  spyOn,
  upload,
  VECTOR_PARAMETERS,
  withSmallBindings,
} from "./support/sampler.js";
import { expectPinnedStart } from "./support/sampler-script.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";

const range = (length: number) => Array.from({ length }, (_, i) => i);
const UNTOUCHED = -7;

/** A buffer's words after rows of `values` were written into it. */
function spread(values: ArrayBufferView, columns: number, stride: number, start: number, length: number) {
  const words = new Int32Array(length).fill(UNTOUCHED);
  new Int32Array(values.buffer).forEach(
    (word, i) => (words[start + Math.floor(i / columns) * stride + (i % columns)] = word),
  );
  return words;
}

onEachAdapter((device, adapter) => {
  /** The first call of a new sampler. */
  const first = async (method: string, ...args: unknown[]) => (await samplerOn(device, 42))[method](...args);
  const draw = async (method: string, ...args: unknown[]) => {
    const values = await (await first(method, ...args)).read();
    return values.data ?? values;
  };
  /** A buffer, as the result that reads all of its words. */
  const blank = async (length: number) => first("integers", UNTOUCHED, UNTOUCHED + 1, length);

  test.for(["uniform", "triangular", "integers", "binomial", "geometric"])(
    "%s: a parameter for each column gives what one for each value does",
    async (method) => {
      const rows = PARAMETERS[method].map((x, k) =>
        arrayClassOf(method, k).from([0, 1, 2], (i) =>
          arrayClassOf(method, k) === Int32Array ? x + i : x / (1 + i),
        ),
      );
      const wanted = await draw(method, ...rows.map((row) => range(3 * 68).map((i) => row[i % 3])));
      expectSameBits(await draw(method, ...rows, [68, 3]), wanted);
      expectSameBits(await draw(method, ...rows.map((row) => [[...row]]), [2, 34, 3]), wanted);
      expectSameBits(await draw(method, ...rows.map((row) => upload(device, row)), [68, 3]), wanted);
      expectSameBits(
        await draw(method, rows[0], ...rows.slice(1).map((row) => range(68).map(() => row)), [68, 3]),
        wanted,
      );
    },
  );

  test.for<[string, unknown[], object, number]>([
    [
      "uniform",
      [
        [-5, 0, -5],
        [5, 10, 5],
      ],
      { size: [401, 3] },
      3,
    ],
    ["random", [], { size: [200, 4] }, 4],
    ["exponential", [2], { size: 401 }, 1],
    ["poisson", [3], { size: [401, 2] }, 2],
    ["choice", [3], { size: [401, 3], p: [1, 2, 3] }, 3],
    ["permutation", [401], {}, 1],
    ...Object.entries(VECTOR_PARAMETERS).map(([method, args]): any => [method, args, { size: 401 }, 3]),
  ])(
    "%s with a stride has the same values, and leaves the gaps alone",
    async ([method, args, keywords, columns]) => {
      const wanted = await draw(method, ...args, keywords);
      for (const [on, stride, start] of [
        [device, 4, 0],
        [withSmallBindings(device), 7, 67],
      ] as const) {
        // It ends with the last value, so the last row needs no gap.
        const length = start + (wanted.length / columns - 1) * stride + columns;
        const all = await blank(length);
        const placed = { ...keywords, out: all.buffer, offset: 4 * start, stride };
        const values = await (await samplerOn(on, 42))[method](...args, placed).read();
        expectSameBits(values.data ?? values, wanted);
        expectSameBits(await all.read(), spread(wanted, columns, stride, start, length));
      }
    },
  );

  test("a result with a stride keeps it as a parameter and as out, and its buffer can be replaced in place", async () => {
    const script = (sampler: any, placed: { out?: GPUBuffer; stride?: number; offset?: number }) => {
      const points = sampler.uniform(1, [2, 3, 4], [301, 3], placed);
      sampler.normal(points, [0.1, 0, 0.01], { out: points });
      sampler.uniform(placed.out ?? points, 9, [301, 3], placed.out ? placed : { out: points });
      const weights = sampler.random(
        9,
        placed.out && { out: upload(device, new Float32Array(36)), stride: 4 },
      );
      const drawn = [
        points,
        sampler.poisson(points),
        sampler.multinomial(9, sampler.dirichlet([1, 2, 3], { out: points })),
      ];
      return Promise.all(
        [...drawn, sampler.choice(9, 99, { p: weights }), sampler.dirichlet(weights)].map((array) =>
          array.read(),
        ),
      );
    };
    const wanted = await script(await samplerOn(device, 1), {});
    for (const on of [device, withSmallBindings(device)]) {
      const all = await blank(5 + 4 * 301);
      expect(await script(await samplerOn(on, 1), { out: all.buffer, offset: 20, stride: 4 })).toEqual(
        wanted,
      );
      expectSameBits(await all.read(), spread(wanted[0].data, 3, 4, 5, all.length));
    }
  });

  test.for(Object.entries(VECTOR_PARAMETERS))(
    "%s is pinned, and a vector depends only on its place",
    async ([method, args]) => {
      const whole = await draw(method, ...args, 300);
      expectPinnedStart(method, whole);
      for (const [size, shape] of [
        [undefined],
        [[], [3]],
        [0, [0, 3]],
        [7, [7, 3]],
        [
          [5, 2],
          [5, 2, 3],
        ],
      ] as any) {
        const values = await (await first(method, ...args, { size })).read();
        expect(values.shape).toEqual(shape);
        expectSameBits(
          values.data ?? values,
          whole.subarray(0, shape?.reduce((a: number, b: number) => a * b) ?? 3),
        );
      }
      const filled = await draw(method, ...args, { out: (await blank(43)).buffer, stride: 4 });
      expectSameBits(filled, whole.subarray(0, 33));
      const k = method === "multinomial" ? 1 : 0;
      expectSameBits(
        await draw(method, ...args.with(k, upload(device, Float32Array.from(args[k] as number[]))), 300),
        whole,
      );
    },
  );

  test("multinomial takes an n and a row of chances for each vector, and gives the last outcome what is left", async () => {
    const pvals = [
      [0, 1, 0],
      [0.5, 0.5, 0.9],
      [0, 0, 0],
    ];
    const counts = await draw("multinomial", [5, 2000, 7], pvals);
    expect([...counts]).toEqual([0, 5, 0, counts[3], 2000 - counts[3], 0, 0, 0, 7]);
    expect(Math.abs(counts[3] - 1000)).toBeLessThan(100);
    expect([...(await draw("multinomial", [3, 0], [1]))]).toEqual([3, 0]);
  });

  test("a bad parameter in a buffer spoils the vectors that read it", async () => {
    const floats = (...values: number[]) => upload(device, Float32Array.from(values));
    for (const bad of [
      [1, -1],
      [0, 0],
      [NaN, 1],
      [1, Infinity],
    ]) {
      expect([...(await draw("dirichlet", floats(...bad)))], `${bad}`).toEqual([NaN, NaN]);
    }
    expect([
      ...(await draw("multivariateNormal", floats(0, NaN), [
        [1, 0],
        [0, 1],
      ])),
    ]).toEqual([NaN, NaN]);
    const chances = [1, 0, 0.5, 0.4, 1.5, -0.5, NaN, 1, 0, 1, 0, 1];
    const pvals = await first("random", [6, 2], { out: floats(...chances) });
    device.queue.writeBuffer(pvals.buffer, 0, Float32Array.from(chances));
    const counts = await draw("multinomial", upload(device, Int32Array.of(4, 4, 4, 4, -1, 4)), pvals);
    expect([...counts]).toEqual([4, 0, ...Array(8).fill(-1), 0, 4]);
  });

  test("multivariateNormal has its mean and covariance in 64 dimensions, of rank 40", async () => {
    const [width, size] = [64, adapter === fastest ? 8000 : 2000];
    const loadings = range(width).map((i) =>
      range(40).map((k) => (i % 9 ? Math.sin(i * i + k * k * i) * 2 ** (i % 7) : 0)),
    );
    const cov = loadings.map((a) => loadings.map((b) => a.reduce((sum, x, k) => sum + x * b[k], 0)));
    const values = await draw("multivariateNormal", range(width), cov, size, "raise");
    for (const i of range(width)) {
      for (const j of range(i + 1)) {
        let sum = 0;
        for (let at = 0; at < values.length; at += width) sum += (values[at + i] - i) * (values[at + j] - j);
        const deviation = Math.sqrt((cov[i][i] * cov[j][j] + cov[i][j] ** 2) / size);
        expect(Math.abs(sum / size - cov[i][j]), `${i}, ${j}`).toBeLessThanOrEqual(5.5 * deviation);
      }
    }
  });

  test("a covariance that is not semidefinite warns, unless checkValid says otherwise", async () => {
    const warn = spyOn(process, "emitWarning").mockImplementation(() => {});
    const cov = [
      [1, 2],
      [2, 1],
    ];
    expect((await draw("multivariateNormal", [0, 0], cov, 9, "ignore")).every(Number.isFinite)).toBe(true);
    expect(warn).not.toHaveBeenCalled();
    await draw("multivariateNormal", [0, 0], cov);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("positive-semidefinite"), expect.anything()]]);
  });

  test("a p near 1 keeps the digits of 1 - p, however JavaScript passes it", async () => {
    for (const method of ["binomial", "negativeBinomial"]) {
      const p = 1 - 1e-7;
      const wanted: Int32Array = await draw(method, 1e9, p, 4000);
      const failures = wanted.reduce((sum, k) => sum + (method === "binomial" ? 1e9 - k : k), 0) / 4000;
      expect(Math.abs(failures - 100)).toBeLessThan(1);
      for (const given of [[p], [p, p], new Float64Array(4000).fill(p)]) {
        expectSameBits(await draw(method, 1e9, given, [2000, 2]), wanted);
      }
    }
  });
});
