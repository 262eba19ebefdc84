import { defaultRng, Generator } from "@nprand/generator";
import { describe, expect, test, vi } from "vitest";
import { CALLS, expectInStep, transferred, used } from "./catalogue.js";

vi.spyOn(process, "emitWarning").mockImplementation(() => {});

type Row = [call: (rng: any) => unknown, message: string];

function refuses(Class: ErrorConstructor, rows: Row[]): void {
  test.for(rows.map(([call, message]) => [message, call] as const))("%s", ([message, call]) => {
    const rng = used();
    let error: any;
    try {
      call(rng);
    } catch (thrown) {
      error = thrown;
    }
    expect([error?.constructor, error?.message]).toEqual([Class, message]);
    expectInStep(rng, used());
  });
}

const zeros = (...shape: number[]) => ({ data: new Float64Array(shape.reduce((a, b) => a * b)), shape });
const nested = (depth: number): unknown => (depth ? [nested(depth - 1)] : 0);
const INDEFINITE = [
  [1, 2],
  [2, 1],
];

// prettier-ignore
describe("a value outside its rule", () => refuses(RangeError, [
  [(r) => r.beta(0, 1), "beta: a must be > 0, got 0"],
  [(r) => r.binomial(-1, 0.5), "binomial: n must be >= 0 and < 2^63, got -1"],
  [(r) => r.binomial(2n ** 63n, 0.5), "binomial: n must be >= 0 and < 2^63, got 9223372036854775808n"],
  [(r) => r.binomial(5, NaN), "binomial: p must be in [0, 1], got NaN"],
  [(r) => r.bytes(-1), "bytes: length must be >= 0, got -1"],
  [(r) => r.chisquare(0), "chisquare: df must be > 0, got 0"],
  [(r) => r.choice([]), "choice: a must have an item to draw, got []"],
  [(r) => r.choice(3, 4, false), "choice: size must be at most the 3 items of a without replacement, got 4"],
  [(r) => r.choice(2, { p: [0.5, 0.6] }), "choice: p must sum to 1, got a sum of 1.1; prepareChoice takes any weights"],
  [(r) => r.choice(2, { p: [1.5, -0.5] }), "choice: p[1] must be >= 0, got -0.5"],
  [(r) => r.choice(3, { p: [0.5, 0.5] }), "choice: p must have one value for each of the 3 items of a, got 2"],
  [(r) => r.choice(2, 2, false, [1, 0]), "choice: p must have 2 values above 0 to draw as many without replacement, got 1"],
  [(r) => r.complexNormal(0, -1), "complexNormal: gamma must be >= 0 and finite, got -1"],
  [(r) => r.complexNormal(0, { real: 1, imag: 1 }), "complexNormal: gamma.imag must be 0, got 1"],
  [(r) => r.complexNormal(0, 1, { real: 0.8, imag: 0.8 }), "complexNormal: relation must have a modulus <= gamma, got { real: 0.8, imag: 0.8 } and gamma 1"],
  [(r) => r.dirichlet([1, -1]), "dirichlet: alpha[1] must be >= 0, got -1"],
  [(r) => r.dirichlet([[1, 1]]), "dirichlet: alpha must be 1-dimensional, got the shape [1, 2]"],
  [(r) => r.exponential(-0), "exponential: scale must be >= 0, got -0"],
  [(r) => r.f(1, 0), "f: dfden must be > 0, got 0"],
  [(r) => r.gamma(-1), "gamma: shape must be >= 0, got -1"],
  [(r) => r.geometric(0), "geometric: p must be in (0, 1], got 0"],
  [(r) => r.hypergeometric(1e9, 1, 1), "hypergeometric: ngood must be >= 0 and < 10^9, got 1000000000"],
  [(r) => r.hypergeometric(2, 3, [5, 6]), "hypergeometric: nsample must be <= ngood + nbad, which is 5, got 6 at [1]"],
  [(r) => r.integers(0), "integers: high must be > low, got low 0 and high 0"],
  [(r) => r.integers(2, 1, { endpoint: true }), "integers: high must be >= low, got low 2 and high 1"],
  [(r) => r.integers(257, { dtype: "uint8" }), 'integers: high must be <= 256 for dtype "uint8", got 257'],
  [(r) => r.integers(-1, 5, { dtype: "uint64" }), 'integers: low must be >= 0 for dtype "uint64", got -1'],
  [(r) => r.logseries(1), "logseries: p must be in [0, 1), got 1"],
  [(r) => r.multinomial(5, [0.7, 0.7, 0]), "multinomial: pvals must sum to at most 1 without its last value, got a sum of 1.4"],
  [(r) => r.multinomial(5, []), "multinomial: pvals must have a last axis that is not empty, got the shape [0]"],
  [(r) => r.multivariateHypergeometric([1, 2], 4), "multivariateHypergeometric: nsample must be <= the sum of colors, 3, got 4"],
  [(r) => r.multivariateNormal([0], INDEFINITE), "multivariateNormal: cov must have the shape [1, 1] for this mean, got [2, 2]"],
  [(r) => r.multivariateNormal([0], [[NaN]]), "multivariateNormal: cov[0][0] must be finite, got NaN"],
  [(r) => r.multivariateNormal([0, 0], INDEFINITE, { checkValid: "raise" }), "multivariateNormal: cov must be symmetric positive-semidefinite, got [[1, 2], [2, 1]]"],
  [(r) => r.multivariateNormal([0, 0], INDEFINITE, { method: "cholesky" }), 'multivariateNormal: cov must be positive-definite for "cholesky", got [[1, 2], [2, 1]]'],
  [(r) => r.negativeBinomial(1, 1e-19), "negativeBinomial: n is too large or p too small for a count below 2^63, got n 1 and p 1e-19"],
  [(r) => r.normal(0, -1), "normal: scale must be >= 0, got -1"],
  [(r) => r.normal(0, [[1, 2], [-3, 4]]), "normal: scale[1][0] must be >= 0, got -3"],
  [(r) => r.permutation(-1), "permutation: x must be >= 0, got -1"],
  [(r) => r.poisson(1e19), "poisson: lam must be >= 0 and <= 9223372006484771000, got 10000000000000000000"],
  [(r) => r.shuffle([[1], [2]], 1), "shuffle: axis must be one of the array's 1 dimension(s), got 1; only an NDArray has more"],
  [(r) => r.standardExponential({ method: "box" }), 'standardExponential: method must be "zig" or "inv", got "box"'],
  [(r) => r.triangular(1, 0, 2), "triangular: mode must be >= left, got left 1 and mode 0"],
  [(r) => r.triangular(1, 1, 1), "triangular: right must be > left, got 1 for both"],
  [(r) => r.uniform(2, 1), "uniform: high must be >= low, got low 2 and high 1"],
  [(r) => r.uniform(-1e308, 1e308), "uniform: high - low must be finite, got low -1e+308 and high 1e+308"],
  [(r) => r.uniform(0, 1e39, { dtype: "float32" }), "uniform: high - low must be finite in float32, got low 0 and high 1e+39"],
  [(r) => r.zipf(1), "zipf: a must be > 1, got 1"],
]));

// prettier-ignore
describe("shapes that do not fit", () => refuses(RangeError, [
  [(r) => r.random(-1), "random: size must be >= 0, got -1"],
  [(r) => r.random([2, -1]), "random: size[1] must be >= 0, got -1"],
  [(r) => r.normal([1, 2], [1, 2, 3]), "normal: cannot broadcast the shapes of loc [2] and scale [3] together"],
  [(r) => r.normal([1, 2], 1, 3), "normal: size must be a shape that loc [2] can broadcast to, got [3]"],
  [(r) => r.integers([[1], [2]], 9, 2), "integers: size must be a shape that low [2, 1] can broadcast to, got [2]"],
  [(r) => r.normal([[1, 2], [3]]), "normal: loc is ragged: a row of 2 was expected, got [3]"],
  [(r) => r.normal([1, [2]]), "normal: loc is ragged: loc[1] is [2]"],
  [(r) => r.normal({ data: [1, 2, 3], shape: [2, 2] }), "normal: loc must have 4 values for its shape [2, 2], got 3"],
  [(r) => r.random(3, { out: new Float64Array(2) }), "random: out must have the shape of size, [3], got [2]"],
  [(r) => r.normal([1, 2], { out: new Float64Array(3) }), "normal: out must be a shape that loc [2] can broadcast to, got [3]"],
  [(r) => r.permuted([1, 2], { out: [1] }), "permuted: out must have the shape of x, [2], got [1]"],
]));

// prettier-ignore
describe("an integer that would be rounded", () => refuses(RangeError, [
  [(r) => r.integers(2 ** 60, { dtype: "int64" }), "integers: high must be a bigint beyond ±2^53, where a number loses digits, got 1152921504606847000"],
  [(r) => r.integers(2n ** 53n + 1n), 'integers: high must be within ±2^53 for results as numbers, got 9007199254740993n; pass dtype: "int64"'],
  [(r) => r.binomial(2n ** 53n + 1n, 1), 'binomial: a number would round the result 9007199254740993; pass dtype: "int64"'],
  [(r) => r.binomial([...Array(2000).fill(99), 2n ** 62n + 1n], 1), 'binomial: a number would round the result 4611686018427387905; pass dtype: "int64"'],
  [(r) => r.geometric(1e-300), 'geometric: a number would round the result 9223372036854775807; pass dtype: "int64"'],
  [(r) => r.choice(2n ** 53n + 1n), "choice: a must be <= 9007199254740992, got 9007199254740993n"],
]));

// prettier-ignore
describe("the stated limits", () => refuses(RangeError, [
  [(r) => r.random(2 ** 32 + 1), "random: size is too large to allocate, got 4294967297"],
  [(r) => r.dirichlet([1, 1], [2 ** 40, 2 ** 40]), "dirichlet: size is too large to allocate, got [1099511627776, 1099511627776, 2]"],
  [(r) => r.bytes(2 ** 40), "bytes: length is too large to allocate, got 1099511627776"],
  [(r) => r.permutation(2 ** 40), "permutation: x is too large to allocate, got 1099511627776"],
  [(r) => r.uniform(zeros(1e6, 1), zeros(1e6)), "uniform: the shapes of low [1000000, 1] and high [1000000] must broadcast to at most 2^32 values, got [1000000, 1000000]"],
  [(r) => r.random(Array(65).fill(1)), "random: size must have at most 64 dimensions, got [1, 1, 1, 1, 1, 1, … (65 items)]"],
  [(r) => r.normal(nested(65)), "normal: loc must nest at most 64 deep, got [[[…]]]"],
  [(r) => r.normal([...Array(29)].reduce((row) => [row, row], 0)), "normal: loc must hold at most 268435456 values, got [[[…], […]], [[…], […]]]"],
  [(r) => r.choice(["x"], 2 ** 26 + 1), "choice: size must be at most 67108864 for a plain array, got 67108865"],
  [(r) => r.multivariateHypergeometric([1e9], 1), 'multivariateHypergeometric: colors must sum to at most 999999999 for "marginals", got a sum of 1000000000'],
  [(r) => r.multivariateHypergeometric([2 ** 32, 1], 1, null, "count"), 'multivariateHypergeometric: colors must sum to at most 4294967296 for "count", got a sum of 4294967297'],
  [(r) => r.multivariateHypergeometric([2 ** 31], 1e8, null, "count"), 'multivariateHypergeometric: colors must sum to at most 2^30 for so many draws by "count", got a sum of 2147483648'],
]));

// prettier-ignore
describe("an argument of the wrong kind", () => refuses(TypeError, [
  [(r) => r.normal("1"), 'normal: loc must be a number, got "1"'],
  [(r) => r.normal(0, true), "normal: scale must be a number, got true"],
  [(r) => r.normal([1, null]), "normal: loc[1] must be a number, got null"],
  [(r) => r.normal(new Date(0)), "normal: loc must be a number, got an instance of Date"],
  [(r) => r.random(2.5), "random: size must be an integer, got 2.5"],
  [(r) => r.integers(1, 6.5), "integers: high must be an integer, got 6.5"],
  [(r) => r.binomial(Float32Array.of(1, 2.5), 0.5), "binomial: n[1] must be an integer, got 2.5"],
  [(r) => r.integers(6, { endpoint: 1 }), "integers: endpoint must be a boolean, got 1"],
  [(r) => r.choice("abc"), 'choice: a must be an integer or an array, got "abc"'],
  [(r) => r.shuffle(Object.freeze([1, 2])), "shuffle: x must be writable, got a frozen array"],
  [(r) => r.permuted([[1], [2]]), "permuted: x must be flat, got a nested array; pass an NDArray, { data, shape }"],
  [(r) => r.random(3, "int32"), 'random: dtype must be "float64" or "float32", got "int32"'],
  [(r) => r.gamma(2, { dtype: "float32" }), 'gamma: dtype must be "float64", got "float32"'],
  [(r) => r.random({ out: new Float32Array(2) }), "random: out must hold a Float64Array for this dtype, got a Float32Array"],
  [(r) => r.random({ out: [0, 0] }), "random: out must hold a Float64Array for this dtype, got [0, 0]"],
  [(r) => r.random({ out: transferred() }), "random: out must have its memory, got an array whose buffer was transferred"],
  [(r) => r.shuffle(transferred()), "shuffle: x must have its memory, got an array whose buffer was transferred"],
  [(r) => r.gamma(transferred()), "gamma: shape must have its memory, got an array whose buffer was transferred"],
  [(r) => r.gamma(), "gamma: shape is required"],
  [(r) => r.normal({ sigma: 2 }), 'normal: unknown keyword "sigma"; it takes loc, scale, size, dtype, out'],
  [(r) => r.normal(1, { loc: 2 }), "normal: loc is given twice, as 1 and 2"],
  [(r) => r.normal(0, 1, 2, 3), "normal: takes only (loc, scale, size) by position, got 3 as argument 4"],
  [() => new Generator(42 as any), "Generator: bitGenerator must be one, such as new PCG64(seed), got 42; defaultRng takes a seed"],
]));

test.for(CALLS)("%s, taken off its generator, says to call it in an arrow function", ([method, keywords]) => {
  const loose = defaultRng(1)[method];
  const error = new TypeError(
    `${method}: this must be a generator, got undefined; use () => rng.${method}()`,
  );
  expect(() => loose(keywords())).toThrow(error);
  expect(() => loose()).toThrow(error);
});
