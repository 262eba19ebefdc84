/** The forms of calls and results, and refusals. The values are compared with CPython's in test/known-answers. */
import * as random from "@nprand/python";
import { expect, test } from "vitest";

const { Random, range } = random;
type Call = (r: any) => unknown;

/** A call of each method that draws. */
const CALLS = {
  random: [],
  getrandbits: [40],
  randbytes: [7],
  randrange: [1, 90, 2],
  randint: [1, 6],
  choice: [[1, 2, 3]],
  choices: ["abc", [1, 2, 3]],
  shuffle: [[1, 2, 3]],
  sample: ["abc", 2],
  uniform: [1, 2],
  triangular: [0, 2, 1],
  gauss: [1, 2],
  normalvariate: [1, 2],
  lognormvariate: [1, 2],
  expovariate: [2],
  vonmisesvariate: [1, 2],
  gammavariate: [2, 3],
  betavariate: [0.5, 2],
  paretovariate: [2],
  weibullvariate: [1, 2],
  binomialvariate: [100, 0.4],
};

test.for(Object.entries(CALLS))(
  "%s is the same as a function and through a Proxy, and takes no more arguments",
  ([name, args]) => {
    const outcome = (r) => [r[name](...args), r.getstate()];
    const expected = outcome(new Random(3));
    random.seed(3);
    expect([outcome(random), outcome(new Proxy(new Random(3), {}))]).toEqual([expected, expected]);
    expect(random[name].name).toBe(name);
    expect(() => random[name](...args, 5)).toThrow(new RegExp(`^${name}: takes .*got 5`));
    expect(() => random[name](...args, { size: 5 })).toThrow(`${name}: unknown keyword "size"`);
    expect(() => Random.prototype[name].call(undefined, ...args)).toThrow(
      `${name}: this must be a generator`,
    );
    expect(random.getstate()).toEqual(expected[1]);
  },
);

test.for(Object.entries(CALLS))(
  "a stack overflow inside %s leaves the generator after the last call that returned",
  ([name, args]) => {
    const [ours, twin] = [new Random(3), new Random(3)];
    let returned = 0;
    const dive = () => {
      try {
        dive();
      } catch {
        // On the way back up, the call is tried with a little more room each time.
        ours[name](...args);
        returned++;
      }
    };
    for (let i = 0; i < 3; i++) dive();
    for (let i = 0; i < returned; i++) twin[name](...args);
    expect(ours.getstate()).toEqual(twin.getstate());
  },
);

test.for<Call[]>([
  [
    (r) => r.randint(1, 1e9),
    (r) => r.randint({ a: 1, b: 1e9 }),
    (r) => r.randrange(1, 1e9 + 1),
    (r) => r.choice(range(1, 1e9 + 1)),
  ],
  [
    (r) => BigInt(r.randrange(1e9)),
    (r) => r.randrange(10n ** 9n),
    (r) => r.randrange(0, 1e9, 1n),
    (r) => r.randint(0, 999_999_999n),
    (r) => r.choice(range(0n, 1e9)),
  ],
  [(r) => BigInt(r.getrandbits(53)), (r) => r.getrandbits(53n)],
  [(r) => BigInt(r.binomialvariate(99, 0.9)), (r) => r.binomialvariate(99n, { p: 0.9 })],
  [(r) => r.gauss(0, 2), (r) => r.gauss({ sigma: 2 }), (r) => r.gauss(undefined, 2n)],
  [
    (r) => r.choices([1, 2], [1, 3], { k: 9 }),
    (r) => r.choices(Int8Array.of(1, 2), new Set([1, 3]).values(), { k: 9n }),
    (r) => r.choices([1, 2], null, { cumWeights: Float32Array.of(1, 4), k: 9 }),
  ],
  [(r) => r.sample(["a", "🎲", "c"], 3), (r) => r.sample({ population: "a🎲c", k: 3 })],
])("other spellings of call %# give the same", ([first, ...others]) => {
  for (const call of others) expect(call(new Random(3))).toStrictEqual(first(new Random(3)));
});

test("a range is lazy, and iterable again and again", () => {
  const odd = range(1, 8, 2);
  expect([
    [...odd],
    [...odd],
    odd.length,
    [...range(-0, -3, -1)],
    [...range(3, 1)],
    [...range(1, 3n)],
  ]).toEqual([[1, 3, 5, 7], [1, 3, 5, 7], 4, [0, -1, -2], [], [1n, 2n]]);
  const [first, second] = range(-(2 ** 53), 2 ** 53, 3);
  expect([first, second]).toEqual([-(2 ** 53), 3 - 2 ** 53]);
});

function* endless() {
  for (;;) yield 1;
}

test.for<[Call, string]>([
  [(r) => r.getrandbits(54), "RangeError: getrandbits: with k 54 the result could pass 2^53; pass 54n"],
  [(r) => r.getrandbits(10n ** 12n), "RangeError: getrandbits: k must be <= 1048576"],
  [(r) => r.randbytes(1e13), "RangeError: randbytes: n is too large to allocate"],
  [(r) => r.randrange(2 ** 60), "RangeError: randrange: stop must be a bigint beyond ±2^53"],
  [
    (r) => r.randrange(1n << 2_000_000n),
    "RangeError: randrange: the width of the range must have at most 1048576 bits",
  ],
  [(r) => r.randrange(5, { step: 2 }), "TypeError: randrange: stop is required with a step"],
  [(r) => r.randint(1), "TypeError: randint: b is required"],
  [(r) => r.randint("1", 6), 'TypeError: randint: a must be an integer, got "1"'],
  [(r) => r.choice(5), "TypeError: choice: seq must be an array, a string or a range, got 5"],
  [
    (r) => r.sample(new Set([1]), 1),
    "TypeError: sample: population must be an array, a string or a range, got an instance of Set; spread it",
  ],
  [(r) => r.sample(range(1e12), 1e9), "RangeError: sample: k must be <= 16777216"],
  [(r) => r.choices("ab", { k: 1e9 }), "RangeError: choices: k must be <= 16777216"],
  [
    (r) => r.choices("ab", 3),
    "TypeError: choices: weights must be an array, got 3; for so many items, pass { k: 3 }",
  ],
  [
    (r) => r.choices("ab", endless()),
    "RangeError: choices: weights must have as many items as population, 2, got more",
  ],
  [
    (r) => r.choices(range(1e12), endless()),
    "RangeError: choices: the length of a population with weights must be <=",
  ],
  [(r) => r.choices("ab", [1, "2"]), 'TypeError: choices: weights[1] must be a number, got "2"'],
  [(r) => r.shuffle(Object.freeze([1, 2])), "TypeError: shuffle: x must be writable"],
  [(r) => r.shuffle(range(3)), "TypeError: shuffle: x must be an array or a typed array"],
  [(r) => r.shuffle(new Array(2 ** 28)), "RangeError: shuffle: x must have at most 67108864 items"],
  [(r) => r.gauss("1"), 'TypeError: gauss: mu must be a number, got "1"'],
  [(r) => r.uniform(0, 2n ** 60n + 1n), "RangeError: uniform: b must fit in a number"],
  [(r) => r.lognormvariate(1000, 1), "RangeError: lognormvariate: the value overflows with mu 1000"],
  [(r) => r.vonmisesvariate(0, NaN), "RangeError: vonmisesvariate: kappa must be a number, got NaN"],
  [(r) => r.gammavariate(NaN, 1), "RangeError: gammavariate: alpha must be > 0 and < 2^1023, got NaN"],
  [(r) => r.betavariate(1, 1e308), "RangeError: betavariate: beta must be > 0 and < 2^1023, got 1e+308"],
  [(r) => r.binomialvariate(5, NaN), "RangeError: binomialvariate: p must be from 0 to 1, got NaN"],
  [(r) => r.binomialvariate(10n ** 400n), "RangeError: binomialvariate: n must be from 0 to 10^300"],
  [(r) => r.seed(NaN), "RangeError: seed: a must not be NaN"],
  [(r) => r.seed(2 ** 60), "RangeError: seed: a must be a bigint beyond ±2^53"],
  [
    (r) => r.seed([1, 2]),
    "TypeError: seed: a must be a number, a bigint, a string or a Uint8Array, got [1, 2]",
  ],
  [(r) => r.seed("x".repeat(2 ** 24 + 1)), "RangeError: seed: a must have at most 16777216 bytes"],
  [(r) => r.seed("text", 2, 1), "TypeError: seed: takes only (a, version) by position, got 1"],
  [(r) => r.seed("text", { version: 3 }), "RangeError: seed: version must be 1 or 2, got 3"],
  [(r) => new Random(r), "TypeError: Random: x must be a number"],
  [() => range(1, 2, 3, 4), "TypeError: range: takes only (start, stop, step), got 4"],
  [() => range(1, 2, 0), "RangeError: range: step must not be 0"],
])("$1 changes nothing", ([call, message]) => {
  const r = new Random(3);
  r.gauss();
  const before = r.getstate();
  expect(() => call(r)).toThrow(expect.toSatisfy((error) => String(error).startsWith(message), message));
  expect(r.getstate()).toEqual(before);
});

test("every method returns or refuses, whatever its numbers", () => {
  const numbers = [
    NaN,
    -Infinity,
    -1,
    -0,
    5e-324,
    1e-17,
    0.5,
    1,
    1 + 2 ** -52,
    1e9,
    2 ** 53,
    1e32,
    8e307,
    1e308,
    Infinity,
  ];
  const r = new Random(3);
  for (const name of Object.keys(CALLS).filter((name) =>
    /variate|uniform|triangular|gauss|randint|randrange/.test(name),
  )) {
    for (const args of numbers.flatMap((a) => numbers.map((b) => [a, b].slice(0, CALLS[name].length)))) {
      let outcome;
      try {
        outcome = typeof r[name](...args);
      } catch (error) {
        outcome = error.message.split(":")[0];
      }
      expect(["number", name]).toContain(outcome);
    }
  }
});

const watched = (items, trap, act) =>
  new Proxy(items, { [trap]: (...args) => (/^\d/.test(String(args[1])) && act(), Reflect[trap](...args)) });

const WITH_USER_CODE: [string, string, (r, items) => unknown][] = [
  ["shuffle", "set", (r, items) => (r.shuffle(items), undefined)],
  ["choice", "get", (r, items) => r.choice(items)],
  ["choices", "get", (r, items) => r.choices(items, { k: 3 })],
  ["choices' weights", "get", (r, items) => r.choices("abcd", items)],
  ["sample", "get", (r, items) => r.sample(items, 3)],
];

test.for(WITH_USER_CODE)(
  "%s lets a Proxy save the state, and gives back its words if the Proxy throws",
  ([, trap, call]) => {
    const [ours, twin] = [new Random(3), new Random(3)];
    const stop = () => {
      throw new Error("stop");
    };
    expect(() => call(ours, watched([1, 2, 3, 4], trap, stop))).toThrow("stop");
    expect(
      call(
        ours,
        watched([1, 2, 3, 4], trap, () => ours.checkpoint()),
      ),
    ).toEqual(call(twin, [1, 2, 3, 4]));
    expect(ours.getstate()).toEqual(twin.getstate());
  },
);

test("a setter that draws does so between the swaps of a shuffle, as in Python", () => {
  const [r, items, drawn] = [new Random(3), [1, 2, 3, 4], []];
  r.shuffle(watched(items, "set", () => drawn.push(r.getrandbits(8))));
  // From CPython, with a list whose __setitem__ does the same.
  expect([items, drawn, r.getrandbits(8)]).toEqual([[3, 4, 1, 2], [151, 139, 94, 234, 160, 148], 16]);
});
