/** The programs behind test/known-answers/ports.json: each branch of each method, with its edges and its refusals. */

const MAX = 0xffffffff;

/** The word of a Mersenne Twister's key that gives this output. */
function untemper(output) {
  const steps = [
    (x) => x >>> 18,
    (x) => (x << 15) & 0xefc60000,
    (x) => (x << 7) & 0x9d2c5680,
    (x) => x >>> 11,
  ];
  return (
    steps.reduce(
      (tempered, mix) => [0, 0, 0, 0, 0].reduce((word) => tempered ^ mix(word), tempered),
      output,
    ) >>> 0
  );
}

/** Makes these the next outputs, to reach a branch that chance would not. */
const plant = (...outputs) => ["plant", outputs.map(untemper)];
const times = (repeats, method, ...sets) => sets.map((args) => [method, args, null, repeats]);
const many = (method, ...sets) => times(300, method, ...sets);
const once = (method, ...sets) => sets.map((args) => [method, args]);
const range = (...args) => ({ range: args });
const ramp = (length, dtype) => ({ ramp: [0, 1, length], dtype });
const seeded = (method, next, ...seeds) => seeds.flatMap((seed) => [[method, [seed]], next]);

const PYTHON = {
  "seed: integers": seeded("seed", ["random", []], 0, -7, 2 ** 32 - 1, 2 ** 32, 2 ** 53, 2n ** 200n + 3n),
  "seed: fractions": seeded(
    "seed",
    ["random", []],
    0.5,
    -2.75,
    1e-9,
    5e-324,
    -(2 ** -61),
    Infinity,
    -Infinity,
  ),
  "seed: text and bytes": seeded(
    "seed",
    ["random", []],
    "",
    "Zürich 雪 🎲",
    "x".repeat(111),
    "y".repeat(112),
    "z".repeat(300),
    { bytes: [] },
    { bytes: [0, 0, 0, 0, 0, 97] },
    "\ud83c",
  ),
  random: [...times(700, "random", []), plant(0, 0, MAX, MAX), ...times(2, "random", [])],
  getrandbits: many("getrandbits", [0], [1], [32], [33], [53], [0n], [8n], [64n], [77n], [-1]),
  randbytes: once("randbytes", [0], [1], [2], [3], [4], [5001], [-1]),
  randrange: many(
    "randrange",
    [1],
    [8],
    [2 ** 32],
    [2 ** 53],
    [-5, 5],
    [10, 200, 7],
    [50, -50, -3],
    [-(2 ** 53), 2 ** 53, 3],
    [10n ** 30n],
    [0],
    [1, 9, 0],
    [2.5],
  ),
  randint: many("randint", [1, 6], [4, 4], [0, MAX - 1], [0, MAX], [0, 2 ** 53], [-(2n ** 70n), 5], [3, 2]),
  choice: many(
    "choice",
    [[5, 6, 7]],
    ["ab雪🎲"],
    [ramp(9, "int64")],
    [range(10, 1e9, 7)],
    [range(2n ** 63n - 1n)],
    [range(2n ** 63n)],
    [[]],
  ),
  choices: [
    ...[
      ["xyz"],
      [range(2n ** 62n)],
      ["abcd", [1, 0, 2.5, 4]],
      ["abcd", [3, -2, 1, 4]],
      ["abc", [2n ** 60n + 1n, 2n ** 60n, 0.5]],
      ["ab", range(1, 3)],
    ].map((args) => ["choices", args, { k: 300 }]),
    ["choices", ["abc"], { cumWeights: [1, 3, 10], k: 300 }],
    ["choices", [[]], { k: 0 }],
    ["choices", ["abc"], { k: -1 }],
    ["choices", ["a", [1]], { cumWeights: [1] }],
    ...once("choices", ["abc"], ["abc", 2], ["ab", [1]], ["ab", [0, 0]], ["ab", [1, Infinity]], [[]]),
  ],
  shuffle: once(
    "shuffle",
    [[]],
    [[1]],
    [[1, 2, 3, 4, 5, 6, 7, 8, 9]],
    [ramp(2500, "float64")],
    [ramp(1025, "int16")],
    ["abc"],
  ),
  sample: [
    ...times(
      20,
      "sample",
      ["abcd", 4],
      [range(5), 0],
      [range(21), 5],
      [range(22), 5],
      [range(85), 6],
      [range(86), 21],
      [range(277), 22],
      [range(278), 22],
      [range(2n ** 63n - 1n), 3],
      ["ab", 3],
      ["ab", -1],
    ),
    ...[
      [4, 0, 2],
      [2n ** 60n, 2n ** 61n, 1],
      [1, 1],
      [1, 1, 1],
      [1, 9, 0.5],
    ].map((counts) => ["sample", ["abc", 5], { counts }, 20]),
  ],
  uniform: many("uniform", [2, 5], [5, -1], [-1e308, 1e308]),
  triangular: many("triangular", [], [1, 9, 2], [9, 1, 2], [3, 3], [3, 3, 3], [0, 1, 5]),
  gauss: [
    ...times(301, "gauss", [], [10, 2], [0, -1]),
    ["seed", [5]],
    ["gauss", []],
    ["random", []],
    ["gauss", []],
    plant(5, 5, 0, 0),
    ...times(2, "gauss", []),
  ],
  normalvariate: many("normalvariate", [], [-3, 0.5]),
  lognormvariate: many("lognormvariate", [0, 1], [Infinity, 1], [705, 3]),
  expovariate: [...many("expovariate", [], [-2], [0]), plant(0, 0), ["expovariate", []]],
  vonmisesvariate: many("vonmisesvariate", [0, 1e-6], [1, 4], [-8, 200], [3, 1e9], [-0, Infinity]),
  gammavariate: [
    ...many("gammavariate", [0.3, 2], [1, 2], [7.5, 0.1], [1e-5, 1], [8e307, 1], [0, 1], [1, 0]),
    plant(0, 0, MAX, MAX),
    ["gammavariate", [2, 1]],
  ],
  betavariate: many("betavariate", [0.5, 0.5], [2, 5], [1e-3, 1], [-1, 1]),
  paretovariate: many("paretovariate", [3], [-2], [5e-324], [0.005], [0]),
  weibullvariate: [
    ...many("weibullvariate", [2, 1.5], [1, -0.5], [1, 1e-3], [1, 0]),
    plant(0, 0),
    ...once("weibullvariate", [1, -2], [1, 1]),
  ],
  binomialvariate: [
    ...many(
      "binomialvariate",
      [],
      [20, 0.1],
      [20, 0.95],
      [20, 0.5],
      [1000, 0.3],
      [1e9, 0.7],
      [2 ** 53, 0.5],
      [10n ** 25n, 0.25],
      [10n ** 16n, 3e-16],
      [9, 1e-20],
      [5, 0],
      [5, 1],
      [0, 0.4],
      [-1, 0.5],
      [3, 1.5],
    ),
    ...[10, 100].flatMap((n) => [plant(0, 0), ["binomialvariate", [n, 0.3]]]),
  ],
};

const tensor = (cycle, length, dtype, rows) => ({
  cycle,
  length,
  ...(dtype && { dtype }),
  ...(rows && { rows }),
});
const SIZES = [0, 1, 15, 1, 3, 16, 17, 31, 5003, [], [1, 4, 8, 8], -1];
const sized = (method, dtype, ...args) => SIZES.map((size) => [method, [...args, size], { dtype }]);
const inPlace = (method, dtype, ...sets) =>
  sets.flatMap((args) => once(method, [tensor([0], 7, dtype), ...args], [tensor([0], 601, dtype), ...args]));

/**
 * Orders that defeat the median of three in a selection and in a sort, so that a heap takes over. They were found with
 * McIlroy's adversary (1999). With equal words for every item, the weights themselves are ranked.
 */
const KILLERS = [
  [
    50,
    [
      3, 26, 1, 24, 2, 22, 3, 20, 1, 18, 2, 16, 3, 14, 1, 12, 2, 10, 3, 8, 1, 6, 2, 4, 3, 2, 1, 3, 2, 1, 3, 2,
      27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 1, 3, 2, 1, 3, 2, 1, 3, 2, 1, 3, 2, 1, 3, 2, 1, 3, 2, 1, 3,
    ],
  ],
  [
    64,
    [
      23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 21, 19, 17, 15,
      13, 11, 9, 7, 5, 3, 1, 23, 24, 25, 23, 24, 25, 23, 24, 25, 23, 24, 22, 23, 20, 25, 18, 24, 16, 23, 14,
      25, 12, 24, 10, 23, 8, 25, 6, 24, 4, 2,
    ],
  ],
];

const MEANS = [-1.1, 0.3, 25];
const STDS = [2.3, 0.7, 0, 1e-3];
const shaped = (cycle, dtype, ...shape) => ({
  ...tensor(
    cycle,
    shape.reduce((a, b) => a * b, 1),
    dtype,
  ),
  shape,
});

/** Each mix of numbers and arrays, with both float types for `std`, on both sides of 16 values. */
const normalOfArrays = (dtype) =>
  [7, 16, 2503].flatMap((n) =>
    once(
      "normal",
      [tensor(MEANS, n, dtype)],
      [tensor(MEANS, n, dtype), 2.3],
      [-1.1, tensor(STDS, n, dtype)],
      ...["float32", "float64"].flatMap((other) => [
        [tensor(MEANS, n, dtype), tensor(STDS, n, other)],
        [shaped(MEANS, dtype, 2, 1, 1), shaped(STDS, other, 3, n)],
        [tensor(MEANS, n, dtype), shaped(STDS, other)],
        [shaped(MEANS, dtype), tensor(STDS, n, other)],
        [shaped(MEANS, dtype), shaped(STDS, other)],
      ]),
    ),
  );

const forDType = (dtype) => ({
  [`rand: ${dtype}`]: sized("rand", dtype),
  [`randn: ${dtype}`]: [
    ...sized("randn", dtype),
    plant(...Array(36).fill(0)),
    ["randn", [16], { dtype }],
    ["randn", [2], { dtype }],
  ],
  [`normal: ${dtype}`]: [...sized("normal", dtype, -1.1, 2.3), ...once("normal", [0, -1, 2], [0, NaN, 2])],
  [`normal of arrays: ${dtype}`]: [
    ...normalOfArrays(dtype),
    ...once(
      "normal",
      [tensor([0], 0, dtype), 1],
      [tensor([0], 0, dtype), tensor([-1], 1, dtype)],
      [0, tensor([1, NaN], 2, dtype)],
      [tensor([0], 2, dtype), -1],
      [tensor([0], 2, dtype), tensor([1], 3, dtype)],
      [1e39, tensor([1], 2, dtype)],
      [Infinity, tensor([1], 2, dtype)],
    ),
  ],
  // With a tiny shift and a short factor, a multiply-add that rounds twice is often wrong.
  [`normal_: ${dtype}`]: inPlace(
    "normal_",
    dtype,
    [],
    [0.1, 0.02],
    [1e-30, 1.5],
    [2, 0],
    [0, Infinity],
    [0, 1e-44],
  ),
  [`uniform_: ${dtype}`]: inPlace(
    "uniform_",
    dtype,
    [],
    [-0.3, 1.1],
    [1e-40, 1.5],
    [-1e-40, 1.5],
    [1, 1],
    [1, 1 + 3e-7],
    [1, 1 + 5e-16],
    [-1e-44, 3e-44],
    [1e-320, 3e-308],
    [-8e307, 8e307],
    [1, 0],
    [0, Infinity],
  ),
  [`bernoulli: ${dtype}`]: [
    ...once(
      "bernoulli",
      [tensor([0.1, 0.5, 0, 1], 2500, dtype)],
      [tensor([0.3], 4, dtype, 3)],
      [tensor([0.5, 1.5], 2, dtype)],
    ),
    plant(0, 0),
    ["bernoulli", [tensor([0], 1, dtype)]],
  ],
  [`multinomial: ${dtype}`]: once(
    "multinomial",
    ...[[1], [1, true], [7], [10], [11], [640], [641], [700, true], [0]].map((args) => [
      tensor([1, 0, 2.5, 0, 0.1], 640, dtype),
      ...args,
    ]),
    ...[[1], [40], [9, true]].map((args) => [tensor([1, 0, 2.5], 40, dtype, 3), ...args]),
    ...[
      [1, -1],
      [1, NaN],
      [0, 0],
    ].map((cycle) => [tensor(cycle, 2, dtype), 1]),
  ),
});

const TORCH = {
  manualSeed: [
    ["rand", [3]],
    ...seeded("manualSeed", ["position", []], 0, -1, 2 ** 32 + 5, 2n ** 64n - 1n, -(2n ** 63n), 2n ** 64n),
  ],
  "the state at a key's end": [
    ["rand", [623]],
    ["position", []],
    ["rand", [1]],
    ["position", []],
    ["randn", [1]],
  ],
  ...forDType("float32"),
  ...forDType("float64"),
  randint: [
    ...once(
      "randint",
      [10, 2500],
      [-5, 5, [2, 7]],
      [1, 3],
      [2 ** 28 - 1, 500],
      [2 ** 28, 1500],
      [-(2 ** 53), 2 ** 53, 50],
      [3, 3, 2],
    ),
    ...[[10], [-(2n ** 63n), 2n ** 63n - 1n], [2n ** 63n]].map((bounds) => [
      "randint",
      [...bounds, 50],
      { dtype: "int64" },
    ]),
  ],
  randperm: [...once("randperm", [0], [1], [2], [2049], [5000], [-1]), ["randperm", [9], { dtype: "int64" }]],
  "plain numbers are float32": [
    ["bernoulli", [tensor([0.3], 40, null, 2)]],
    ["multinomial", [tensor([0.1, 0.7, 1e-50], 300), 300]],
  ],
  "multinomial: ties": [
    ...once(
      "multinomial",
      [tensor([1], 20_000), 20_000],
      [tensor([3e38], 640), 10],
      [tensor([3e38], 9), 20, true],
      [tensor([3e38], 9), 1],
    ),
    ...KILLERS.flatMap(([count, weights]) => [
      plant(...Array(128).fill(0x12345678)),
      ["multinomial", [tensor(weights, 64), count]],
    ]),
  ],
};

const programs = (port, cases, first) =>
  Object.entries(cases).map(([name, calls]) => ({
    name: `${port} ${name}`,
    port,
    calls: [...first(name), ...calls, ["position", []]],
  }));

export const CASES = [
  ...programs("python", PYTHON, () => [["seed", [42]]]),
  // One case draws from a generator that was never seeded.
  ...programs("torch", TORCH, (name) => (name === "manualSeed" ? [] : [["manualSeed", [42]]])),
];
