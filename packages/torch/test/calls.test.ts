/** The forms of calls and results, and refusals. The values are compared with PyTorch's in test/known-answers. */
import * as torch from "@nprand/torch";
import { expect, test } from "vitest";

const form = (result) =>
  result.shape
    ? `${result.data.constructor.name} [${result.shape}]`
    : `${result.constructor.name} ${result.length}`;
const seeded = (call) => (torch.manualSeed(5), call());

test.for<[() => unknown, string]>([
  [() => torch.rand(3), "Float32Array 3"],
  [() => torch.rand([3]), "Float32Array [3]"],
  [() => torch.rand([]), "Float32Array []"],
  [() => torch.randn(2, 0, { dtype: "float64" }), "Float64Array [2,0]"],
  [() => torch.normal(0, 1, 2), "Float32Array 2"],
  [() => torch.normal([0, 1], Float64Array.of(1)), "Float32Array 2"],
  [() => torch.normal(0, Float64Array.of(1)), "Float64Array 1"],
  [() => torch.normal([[0], [1]], [1, 2, 3]), "Float32Array [2,3]"],
  [() => torch.normal({ data: Float64Array.of(0), shape: [] }), "Float64Array []"],
  [() => torch.normal([0, 1], torch.rand([2])), "Float32Array [2]"],
  [() => torch.randint(5, 2), "Float64Array 2"],
  [() => torch.randint(1, 5, [2], { dtype: "int64" }), "BigInt64Array [2]"],
  [() => torch.randperm(3, { dtype: "int64" }), "BigInt64Array 3"],
  [() => torch.bernoulli([0.5]), "Float32Array 1"],
  [() => torch.bernoulli(Float64Array.of(0.5)), "Float64Array 1"],
  [() => torch.bernoulli(torch.rand(2, 3)), "Float32Array [2,3]"],
  [() => torch.multinomial([1, 2], 1), "Float64Array 1"],
  [() => torch.multinomial([[1, 2]], 2, { dtype: "int64" }), "BigInt64Array [1,2]"],
  [() => torch.multinomial({ data: new Float32Array(0), shape: [0, 3] }, 2), "Float64Array [0,2]"],
])("call %# gives $1", ([call, expected]) => expect(form(call())).toBe(expected));

test.for<(() => unknown)[]>([
  [
    () => torch.rand(2, 3),
    () => torch.rand([2, 3], undefined),
    () => torch.rand({ size: [2, 3] }),
    () => torch.rand(2, 3, undefined),
  ],
  [
    () => torch.normal(1, 2, 3),
    () => torch.normal(1, 2, { size: 3 }),
    () => torch.normal({ std: 2, mean: 1, size: 3 }),
  ],
  [
    () => torch.normal([1, 2]),
    () => torch.normal([1, 2], [1]),
    () => torch.normal([1, 2], { std: 1 }),
    () => torch.normal({ mean: Float32Array.of(1, 2) }),
  ],
  [
    () => torch.randint(9, 4),
    () => torch.randint(undefined, 9n, 4),
    () => torch.randint(9, { size: 4 }),
    () => torch.randint({ high: 9, size: 4 }),
  ],
  [
    () => torch.randint(2, 9, 4),
    () => torch.randint(2, { high: 9, size: 4 }),
    () => torch.randint({ low: 2, high: 9, size: 4 }),
  ],
  [
    () => torch.multinomial([1, 2], 5, true),
    () => torch.multinomial([1, 2], { numSamples: 5, replacement: true }),
  ],
  [
    () => torch.rand(5),
    () => torch.uniform_(new Float32Array(5)),
    () => torch.uniform_(new Float32Array(9).subarray(3, 8), { b: 1 }),
  ],
  [() => torch.randn(5, 7), () => torch.normal_({ data: new Float32Array(35), shape: [5, 7] })],
  [() => torch.bernoulli([0.9])[0], () => torch.bernoulli(0.9)],
])("other spellings of call %# give the same", ([first, ...others]) => {
  for (const call of others) expect(seeded(call)).toEqual(seeded(first));
});

test("a call in place returns its array, and writes nothing around it", () => {
  const whole = new Float32Array(23);
  const part = whole.subarray(2, 21);
  expect(torch.normal_(part, 100, 1)).toBe(part);
  expect([...whole].map((x) => x > 0)).toEqual([...whole].map((_, i) => i >= 2 && i < 21));
});

function transferred() {
  const array = new Float32Array(4);
  structuredClone(array, { transfer: [array.buffer] });
  return array;
}

test.for<[() => unknown, string]>([
  [() => torch.rand(), "TypeError: rand: size is required"],
  [() => torch.rand(2.5), "TypeError: rand: size must be an integer, got 2.5"],
  [() => torch.rand(2, -1), "RangeError: rand: size[1] must be >= 0, got -1"],
  [() => torch.rand(1e6, 1e6), "RangeError: rand: size is too large to allocate"],
  [() => torch.rand([2], 3), "TypeError: rand: takes only (size) by position, got 3"],
  [
    () => torch.randn(2, { dtype: "float16" }),
    'TypeError: randn: dtype must be "float32" or "float64", got "float16"',
  ],
  [() => torch.randn(2, { device: "cuda" }), 'TypeError: randn: unknown keyword "device"'],
  [
    () => torch.randn(2, { generator: 42 }),
    "TypeError: randn: generator must be a Generator of nprand/torch, got 42",
  ],
  [() => torch.normal(0, 1), "TypeError: normal: size is required, unless mean or std is an array"],
  [() => torch.normal([1, 2], 1, 2), "TypeError: normal: size cannot be given when mean or std is an array"],
  [() => torch.normal(0, [1], { dtype: "float64" }), "TypeError: normal: dtype cannot be given"],
  [() => torch.normal([0], "1"), 'TypeError: normal: std must be a number, got "1"'],
  [() => torch.normal(0, [[1, -1]]), "RangeError: normal: std[0][1] must be >= 0, got -1"],
  [
    () => torch.normal([0, 0], [1, 1, 1]),
    "RangeError: normal: cannot broadcast the shapes of mean [2] and std [3]",
  ],
  [() => torch.normal(1e39, [1]), "RangeError: normal: mean must fit in a float32"],
  [
    () => torch.normal(Int32Array.of(1)),
    "TypeError: normal: mean must hold a Float32Array or a Float64Array",
  ],
  [() => torch.randint(10), "TypeError: randint: size is required"],
  [() => torch.randint(0, 1, 2, 3), "TypeError: randint: takes only (low, high, size) by position, got 3"],
  [
    () => torch.randint(2n ** 60n, 1),
    'RangeError: randint: with high 1152921504606846976 a value could pass 2^53; pass { dtype: "int64" }',
  ],
  [() => torch.randperm(214_748_364), "RangeError: randperm: n must be <= 214748363"],
  [() => torch.bernoulli([[0.5, 2]]), "RangeError: bernoulli: p[0][1] must be from 0 to 1, got 2"],
  [
    () => torch.bernoulli(Int32Array.of(1)),
    "TypeError: bernoulli: p must hold a Float32Array or a Float64Array, got Int32Array",
  ],
  [() => torch.multinomial([[1], [0]], 1), "RangeError: multinomial: weights[1] must not all be 0"],
  [() => torch.multinomial([[[1]]], 1), "RangeError: multinomial: weights must be a row or rows"],
  [
    () => torch.multinomial(new Float32Array(2 ** 24 + 1), 1),
    "RangeError: multinomial: weights must be a row or rows of 1 to 16777216",
  ],
  [() => torch.multinomial(new Array(2 ** 31), 1), "RangeError: multinomial: weights must hold at most"],
  [() => torch.multinomial([1], 1e12, true), "RangeError: multinomial: numSamples is too large to allocate"],
  [() => torch.multinomial([1], 1, 1), "TypeError: multinomial: replacement must be a boolean, got 1"],
  [
    () => torch.uniform_([0, 0]),
    "TypeError: uniform_: array must hold a Float32Array or a Float64Array, got [0, 0]",
  ],
  [() => torch.normal_(transferred()), "TypeError: normal_: array must have its memory"],
  [() => torch.manualSeed(), "TypeError: manualSeed: seed is required"],
  [() => torch.manualSeed(1.5), "TypeError: manualSeed: seed must be an integer, got 1.5"],
  [() => torch.manualSeed(1, 2), "TypeError: manualSeed: takes only (seed) by position, got 2"],
  [() => torch.getRngState("cuda"), "TypeError: getRngState: takes"],
  [() => new torch.Generator(42), "TypeError: Generator: takes no argument, got 42; seed it with manualSeed"],
])("$1 changes nothing", ([call, message]) => {
  const before = seeded(() => (torch.randn(1), torch.getRngState()));
  expect(call).toThrow(expect.toSatisfy((error) => String(error).startsWith(message), message));
  expect(torch.getRngState()).toEqual(before);
});

test("a getter that draws, does so before the call", () => {
  const expected = seeded(() => [torch.rand(1), torch.multinomial([1, 2, 3], 3), torch.rand(1)]);
  let inner;
  const weights = Object.defineProperty([1, 2, 3], 1, { get: () => ((inner = torch.rand(1)), 2) });
  const [picks, after] = seeded(() => [torch.multinomial(weights, 3), torch.rand(1)]);
  expect([inner, picks, after]).toEqual(expected);
});

test("a stack overflow inside a call leaves the generator after the last call that returned", () => {
  const call = (generator) => torch.randn(3, { generator });
  const [ours, reference] = [new torch.Generator(), new torch.Generator()];
  let returned = 0;
  const dive = () => {
    try {
      dive();
    } catch {
      // On the way back up, the call is tried with a little more stack each time.
      call(ours);
      returned++;
    }
  };
  for (let i = 0; i < 5; i++) dive();
  for (let i = 0; i < returned; i++) call(reference);
  expect(ours.getState()).toEqual(reference.getState());
});
