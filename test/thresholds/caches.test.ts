/**
 * No cache answers for other parameters than its own. Each test changes one parameter at a time, through more values than
 * the cache has entries, and comes back to earlier ones. The plain algorithm remembers nothing.
 */
import { MT19937 } from "@nprand/bitgen-mt19937";
import { defaultRng } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import { describe, expect, test } from "vitest";
import * as plain from "./plain.js";
import { CLASSES, expectSame, range, Scripted, spread, type Draw, type Plain } from "./script.js";

/** The draws that give one value for each list of parameters, and those values. */
function playAll(calls: number[][], algorithmOf: (...parameters: number[]) => Plain, drawOf) {
  const rng = defaultRng(1);
  const draws: Draw[] = [];
  const values = calls.map((parameters) => {
    const algorithm = algorithmOf(...parameters);
    for (;;) {
      let place = 0;
      const value = algorithm(() => draws[draws.push(drawOf(rng.random(), place++)) - 1]);
      if (value !== undefined) return value;
    }
  });
  return { draws, values };
}

function expectNoMixUp(name, method, calls: number[][], algorithmOf, drawOf = (u): Draw => u): void {
  const { draws, values } = playAll(calls, algorithmOf, drawOf);
  const start = () => new CLASSES[name](new Scripted(draws));
  const rng = start();
  const singles = calls.map((parameters) => rng[method](...parameters));
  expectSame(singles, values, "single");
  const columns = calls[0].map((_, k) => calls.map((parameters) => parameters[k]));
  expectSame(start()[method](...columns), values, "broadcast");
}

/** Each call `times` in a row, and then the whole list again. */
const revisited = (calls: number[][], times = 2): number[][] =>
  [...calls, ...calls].flatMap((call) => Array(times).fill(call));

/** Distances at which two counts share an entry, in a cache of 256 or of 4,096. */
const STRIDES = [0, 1, 256, 4096, 8192];

describe.for(["Generator", "RandomState"])("%s", (name) => {
  const legacy = name === "RandomState";
  const binomial = (n, p) => plain.binomial(n, p, legacy);

  test("binomial by search", () => {
    const calls = [...spread(1000).map((u) => [50, u]), ...STRIDES.map((more) => [500 + more, 0.003])];
    expectNoMixUp(name, "binomial", revisited(calls), binomial);
  });

  test("binomial by BTPE", () => {
    const byChance = spread(1000).map((u) => [200, 0.2 + 0.6 * u]);
    const byTrials = range(40).flatMap((i) => STRIDES.map((more) => [150 + i + more, 0.3]));
    expectNoMixUp(name, "binomial", revisited([...byChance, ...byTrials], 5), binomial);
  });

  // Enough single draws in a row get a guide table.
  const IN_A_ROW = 300;

  test("the guide table, from one distribution to the next", () => {
    const calls = [
      ["binomial", 20, 0.4],
      ["binomial", 21, 0.4],
      ["binomial", 21, 0.45],
      ["geometric", 0.45],
      ["geometric", 0.5],
    ] as const;
    const uniforms = [...defaultRng(1).random(IN_A_ROW)];
    for (const size of [undefined, IN_A_ROW]) {
      for (const [method, ...parameters] of [...calls, ...calls.toReversed()]) {
        const rng = new CLASSES[name](new Scripted(uniforms));
        // A short array builds no table, and so meets that of the distribution before.
        const actual = size
          ? [...rng[method](...parameters, 20), ...rng[method](...parameters, size - 20)]
          : uniforms.map(() => rng[method](...parameters));
        const algorithm = (plain[method] as any)(...parameters, legacy);
        expectSame(
          actual,
          uniforms.map((u) => algorithm(() => u)),
          `${method}(${parameters})`,
        );
      }
    }
  });

  test("geometric", () => {
    const calls = revisited(spread(50).map((u) => [u / 3]));
    const drawOf = (u) => (legacy ? u : plain.exponentialDraw(255, BigInt(Math.floor(u * 2 ** 52))));
    expectNoMixUp(name, "geometric", calls, (p) => plain.geometric(p, legacy), drawOf);
  });

  test("poisson", () => {
    const small = spread(50).map((u) => [10 * u]);
    const large = range(100).flatMap((i) => [...STRIDES, 1000].map((more) => [10 + i + more]));
    expectNoMixUp(name, "poisson", revisited([...small, ...large], 5), plain.poisson);
  });

  test("hypergeometric", () => {
    const calls = range(600).flatMap((i) => [
      [700 + i, 2000, 40],
      [700, 2000 + i, 40],
    ]);
    // In each of these runs, one parameter alone changes.
    for (const i of range(100)) calls.push([700, 2000, 40 + i]);
    for (const i of range(100)) calls.push([700 + 7 * i, 2000, 40]);
    const algorithmOf = (good, bad, sample) => plain.hypergeometric(good, bad, sample, legacy);
    expectNoMixUp(name, "hypergeometric", revisited(calls), algorithmOf);
  });
});

test("Generator's zipf", () => {
  const calls = revisited(spread(1000).map((u) => [1.6 + 3 * u]));
  expectNoMixUp("Generator", "zipf", calls, (a) => plain.zipf(a, false));
});

test("Generator's gamma", () => {
  const calls = revisited(spread(50).map((u) => [1 + 9 * u]));
  const drawOf = (u, place) => (place === 0 ? plain.normalDraw(255, BigInt(Math.floor(u * 2 ** 51))) : u);
  expectNoMixUp("Generator", "standardGamma", calls, plain.gamma, drawOf);
});

test("MT19937's jump", () => {
  const bySteps = [new MT19937(1)];
  for (const i of range(3)) bySteps.push(bySteps[i].jumped());
  for (const jumps of [2, 2, 3, 1, 2]) expect(bySteps[0].jumped(jumps).state).toEqual(bySteps[jumps].state);
});

const STARTS = { Generator: defaultRng, RandomState: (seed) => new RandomState(seed) };

describe.for(Object.entries(STARTS))("the row that %s reads a list into", ([, start]) => {
  const CALLS = {
    dirichlet: (rng, list) => rng.dirichlet(list),
    multinomial: (rng, list) => rng.multinomial(1000, list),
  };

  test.for(Object.entries(CALLS))("is not shared with a %s that runs within it", ([, call]) => {
    const [outer, inner] = [
      [0.6, 0.3, 0.1],
      [0.2, 0.3, 0.5],
    ];
    const expected = [call(start(1), outer), call(start(2), inner)];
    let within;
    const get = () => {
      within = call(start(2), inner);
      return outer[2];
    };
    const result = call(start(1), Object.defineProperty([...outer], 2, { get }));
    expect([result, within]).toEqual(expected);
  });
});

describe("the table that a shuffle keeps for the next call", () => {
  const OTHER_CALLS = {
    shuffle: (rng) => {
      const items = range(40);
      rng.shuffle(items);
      return items;
    },
    permutation: (rng) => rng.permutation(range(40)),
    choice: (rng) => rng.choice(40, 10, false),
  };

  describe.for(Object.entries(STARTS))("%s", ([, start]) => {
    test.for(Object.entries(OTHER_CALLS))("is not shared with a %s that runs within it", ([, call]) => {
      const alone = call(start(2));
      // A typed array needs no table.
      const expected = Int32Array.from(range(50));
      start(1).shuffle(expected);
      // This leaves a table that is large enough for both calls.
      start(3).shuffle(range(100));

      const items = range(50);
      const set = (target, key, value) => {
        expect(call(start(2))).toEqual(alone);
        return Reflect.set(target, key, value);
      };
      start(1).shuffle(new Proxy(items, { set }));
      expect(items).toEqual([...expected]);
    });
  });

  test("is cleared for a sample", () => {
    defaultRng(3).shuffle(range(20_000));
    // From NumPy, by each of its two algorithms.
    expect([...defaultRng(1).choice(100, 4, false)]).toEqual([74, 50, 95, 45]);
    expect([...defaultRng(1).choice(10_001, 300, false).subarray(0, 4)]).toEqual([1446, 8836, 5100, 7705]);
  });
});
