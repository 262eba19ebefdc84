/** `defineDistribution`: against the built-in methods, and when its user's code throws or calls back. */
import { defaultRng, defineDistribution, Generator, MT19937, PCG64 } from "nprand";
import { RandomState } from "nprand/legacy";
import { exp } from "nprand/math";
import { describe, expect, test } from "vitest";

const lognormal = defineDistribution({
  name: "lognormal",
  parameters: { mean: { default: 0 }, sigma: { atLeast: 0, default: 1 } },
  draw: (rng, mean, sigma) => exp(rng.normal(mean, sigma)),
});
const constant = (rule) =>
  defineDistribution({ name: "constant", parameters: { x: rule }, draw: (_, x) => x });

function errorOf(call): string {
  try {
    call();
  } catch (error) {
    return String(error);
  }
  return "no error";
}

describe.for<[string, () => any]>([
  ["a Generator", () => defaultRng(7)],
  ["a Generator on 32 bits", () => new Generator(new MT19937(7))],
  ["a RandomState", () => new RandomState(7)],
  ["a RandomState on 64 bits", () => new RandomState(new PCG64(7))],
])("on %s", ([, make]) => {
  const die = (rng) => (rng.integers ?? rng.randint).call(rng, 6);

  test.for<[string, () => unknown[]]>([
    ["no argument", () => []],
    ["numbers", () => [1, 2]],
    ["null and a bigint", () => [null, 2n]],
    ["a size", () => [1, 2, 5000]],
    ["a size of 0", () => [1, 2, 0]],
    ["an empty shape", () => [1, 2, []]],
    ["keywords", () => [{ sigma: 3, size: [2, 3], dtype: "float64" }]],
    ["an array of one", () => [[4]]],
    ["a long array", () => [Float32Array.from({ length: 2500 }, (_, i) => i / 999), 0.5]],
    [
      "a column and a row",
      () => [
        [[1], [2]],
        [1, 2, 3],
        [400, 2, 3],
      ],
    ],
    ["an NDArray", () => [{ data: [1, 2, 3, 4], shape: [2, 2] }]],
    ["out", () => [[1, 2], { out: { data: new Float64Array(6), shape: [3, 2] } }]],
  ])("a lognormal equals the built-in one, with %s", ([, args]) => {
    const [ours, theirs] = [make(), make()];
    expect(lognormal(ours, ...args())).toEqual(theirs.lognormal(...args()));
    expect(ours.checkpoint()).toBe(theirs.checkpoint());
  });

  test.for<unknown[][]>([
    [[0, -1]],
    [[0, [[1, -2]]]],
    [["1"]],
    [
      [
        [1, 2],
        [1, 2, 3],
      ],
    ],
    [[[1, 2], 1, 3]],
    [[0, 1, -1]],
    [[0, 1, 2, 3]],
    [[0, { mean: 1 }]],
    [[{ scale: 1 }]],
    [[{ dtype: "int64" }]],
    [[{ out: new Float32Array(2) }]],
    [[{ out: new Float64Array(2), size: 3 }]],
  ])("and refuses %j in the same words", ([args]) => {
    const rng = make();
    expect(errorOf(() => lognormal(rng, ...args))).toMatch(/^\w+Error: lognormal: /);
    expect(errorOf(() => lognormal(rng, ...args))).toBe(errorOf(() => rng.lognormal(...args)));
    expect(rng.checkpoint()).toBe(make().checkpoint());
  });

  /** A generator with a spare half of an output, if it splits them, and a cached normal, if it pairs them. */
  function used() {
    const rng = make();
    die(rng);
    rng.standardNormal();
    return rng;
  }
  const future = (rng) => [rng.checkpoint(), rng.standardNormal(), die(rng), rng.random(3)];

  test.for([1, 2, 3, 40_000])("a throw at value %i undoes the whole call, and leaves out alone", (last) => {
    let calls = 0;
    const failure = new Error("from draw");
    const failing = defineDistribution({
      name: "failing",
      draw(rng) {
        const value = die(rng) + rng.standardNormal();
        if (++calls === last) throw failure;
        return value;
      },
    });
    const rng = used();
    const out = new Float64Array(last + 1);
    expect(() => (last === 1 ? failing(rng) : failing(rng, { out }))).toThrow(failure);
    expect(out.every((x) => x === 0)).toBe(true);
    expect(future(rng)).toEqual(future(used()));
  });

  test.for([undefined, "1", 1n, [1], Promise.resolve(1)])("a draw that returns %o loses nothing", (value) => {
    const wrong = defineDistribution({ name: "wrong", draw: (rng) => (rng.standardNormal(), value) });
    const rng = used();
    for (const args of [[], [3]])
      expect(errorOf(() => wrong(rng, ...args))).toMatch("TypeError: wrong: draw must return a number, got ");
    expect(future(rng)).toEqual(future(used()));
  });

  test("a throw also undoes bulk draws, and a state that draw has set", () => {
    const meddling = defineDistribution({
      name: "meddling",
      draw(rng) {
        rng.standardNormal(5001);
        rng.restore(make().checkpoint());
        return rng.normal(0, -1);
      },
    });
    const rng = used();
    expect(() => meddling(rng, 2)).toThrow("normal: scale");
    expect(future(rng)).toEqual(future(used()));
  });

  test("a stack overflow in draw loses nothing", () => {
    const endless = defineDistribution({
      name: "endless",
      draw: (rng) => rng.standardNormal() + endless(rng),
    });
    const rng = used();
    expect(() => endless(rng)).toThrow(RangeError);
    expect(future(rng)).toEqual(future(used()));
  });

  test("draw may call its own distribution, with arrays", () => {
    const tree = defineDistribution({
      name: "tree",
      parameters: { depth: { integer: true } },
      draw: (rng, depth) => (depth ? tree(rng, depth - 1, 2).reduce((a, b) => a - b) : rng.standardNormal()),
    });
    const z = make().standardNormal(7);
    expect([...tree(make(), [2, 0, 1])]).toEqual([z[0] - z[1] - (z[2] - z[3]), z[4], z[5] - z[6]]);
  });

  test("a throw that draw catches undoes only the inner call", () => {
    const inner = defineDistribution({ name: "inner", draw: (rng) => rng.standardNormal(3) });
    const outer = defineDistribution({
      name: "outer",
      draw: (rng) => rng.standardNormal() + errorOf(() => inner(rng)).indexOf("TypeError"),
    });
    expect(outer(make(), 5)).toEqual(make().standardNormal(5));
  });
});

test.for([0, 1, 2, 3, 4, 6])("%i parameters reach draw in their order", (count) => {
  const digits = [1, 2, 3, 4, 5, 6].slice(0, count);
  const joined = defineDistribution({
    name: "joined",
    parameters: Object.fromEntries(digits.map((digit) => ["zyxwvu"[digit - 1], {}])),
    draw: (_, ...values) => Number(values.join("")),
  });
  const wanted = Number(digits.join(""));
  expect(joined(defaultRng(1), ...digits)).toBe(wanted);
  expect([...joined(defaultRng(1), ...digits, 2)]).toEqual([wanted, wanted]);
  const columns = digits.map((digit) => [digit, 0]);
  expect([...joined(defaultRng(1), ...columns, 2)]).toEqual([wanted, 0]);
});

test("out may overlap a parameter", () => {
  const all = Float64Array.from({ length: 3001 }, (_, i) => i);
  constant({})(defaultRng(1), all.subarray(0, 3000), { out: all.subarray(1) });
  expect(all).toEqual(all.map((_, i) => Math.max(0, i - 1)));
});

test.for<[object, number[], number[], string]>([
  [{ above: 0 }, [5e-324, Infinity], [0, -0, NaN], "> 0"],
  [{ atLeast: 0 }, [0, -0], [-5e-324, NaN], ">= 0"],
  [{ above: -1, below: 1 }, [2 ** -53 - 1, 1 - 2 ** -53], [-1, 1], "> -1 and < 1"],
  [{ above: 1, atMost: 2 }, [1 + 2 ** -52, 2], [1, 2 + 2 ** -51], "> 1 and <= 2"],
  [{ below: Infinity }, [Number.MAX_VALUE, -Infinity], [Infinity], "< Infinity"],
  [{ integer: true, above: 0.5 }, [1, 2 ** 53 - 1], [0, 2 ** 53], "> 0.5 and < 2^53"],
  [{}, [NaN, -Infinity], [], ""],
])("the rule %o holds to the last bit", ([rule, kept, broken, text]) => {
  const [draw, rng] = [constant(rule), defaultRng(1)];
  expect(kept.map((x) => draw(rng, x))).toEqual(kept);
  expect([...draw(rng, kept)]).toEqual(kept);
  for (const x of broken) {
    expect(errorOf(() => draw(rng, x))).toMatch(`RangeError: constant: x must be ${text}, got `);
    expect(errorOf(() => draw(rng, [kept[0], x]))).toMatch(
      `RangeError: constant: x[1] must be ${text}, got `,
    );
  }
});

test("an integer is never rounded", () => {
  const draw = constant({ integer: true });
  expect(draw(defaultRng(1), 5n)).toBe(5);
  for (const x of [1.5, 2n ** 53n + 1n, -(2n ** 53n) - 1n])
    expect(() => draw(defaultRng(1), x)).toThrow(/^constant: x must be/);
});

test("a call needs a generator, and the parameters that have no default", () => {
  expect(() => lognormal(2)).toThrow("lognormal: rng must be a Generator or a RandomState, got 2");
  expect(() => lognormal(new PCG64(1))).toThrow("lognormal: rng must be a Generator or a RandomState");
  expect(() => constant({})(defaultRng(1))).toThrow("constant: x is required");
});

const draw = () => 0;
const withRule = (x) => ({ name: "a", parameters: { x }, draw });
test.for<[unknown, string]>([
  [undefined, "the declaration must be"],
  [{ draw }, "name must be a string"],
  [{ name: "a" }, "draw must be a function, got undefined"],
  [{ name: "a", draw, params: {} }, 'unknown keyword "params"'],
  [{ name: "a", draw, parameters: ["x"] }, "parameters must be an object"],
  [{ name: "a", draw: (rng, x) => x }, "draw must take (rng), got a function of 2 arguments"],
  [{ name: "a", draw, parameters: { size: {} } }, "a parameter's name must be"],
  [{ name: "a", draw, parameters: { x: {}, 0: {} } }, "a parameter's name must be"],
  [
    { name: "a", draw, parameters: { x: { default: 1 }, y: {} } },
    "parameters.y must have a default, since x",
  ],
  [withRule(1), "parameters.x must be an object"],
  [withRule({ min: 0 }), 'parameters.x: unknown keyword "min"'],
  [withRule({ above: "0" }), 'parameters.x.above must be a number, got "0"'],
  [withRule({ below: NaN }), "parameters.x.below must be a number, got NaN"],
  [withRule({ integer: 1 }), "parameters.x.integer must be a boolean, got 1"],
  [withRule({ above: 1, atMost: 1 }), "parameters.x must allow some value"],
  [withRule({ above: Infinity }), "parameters.x must allow some value"],
  [withRule({ above: 0, below: 1, integer: true }), "parameters.x must allow some value"],
  [withRule({ above: 0, default: 0 }), "parameters.x.default must be a number > 0, got 0"],
  [withRule({ integer: true, default: 0.5 }), "parameters.x.default must be an integer"],
  [withRule({ default: [1] }), "parameters.x.default must be a number, got [1]"],
])("bad declaration %# is a TypeError at once", ([declaration, message]) => {
  expect(errorOf(() => defineDistribution(declaration))).toMatch(`TypeError: defineDistribution: ${message}`);
});
