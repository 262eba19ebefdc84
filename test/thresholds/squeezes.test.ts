/** Each squeeze leaves the threshold of its rejection test where the plain algorithm has it. */
import { Generator } from "@nprand/generator";
import { describe, expect, test } from "vitest";
import * as plain from "./plain.js";
import {
  atThresholds,
  CLASSES,
  expectPlain,
  expectSame,
  play,
  range,
  Scripted,
  spread,
  uniform,
  UNIT,
} from "./script.js";
import type { Draw } from "./script.js";

/** Attempts at the thresholds in each wedge of a ziggurat. The squeezes are tightest at its two ends. */
function inWedges(algorithm, { core }, end: bigint, drawOf): Draw[][] {
  const shares = [0, 1e-12, 1e-8, 1e-4, 0.1, 0.5, 0.9, 1 - 1e-4, 1 - 1e-8, 1 - 1e-12];
  return range(255).flatMap((below) => {
    const start = core[below + 1];
    const sizes = shares.map((share) => start + BigInt(Math.floor(share * Number(end - start))));
    return sizes.flatMap((size) => atThresholds(algorithm, (u) => [drawOf(below + 1, size), u]));
  });
}

test("normal", () => {
  const attempts = inWedges(plain.normal, plain.NORMAL, 2n ** 52n, plain.normalDraw);
  expectPlain("Generator", ["normal", 0, 1], plain.normal, attempts);
});

test("exponential", () => {
  const attempts = inWedges(plain.exponential, plain.EXPONENTIAL, 2n ** 53n, plain.exponentialDraw);
  expectPlain("Generator", ["exponential", 1], plain.exponential, attempts);
});

/** Values of the normal in a gamma's attempt, within the core of the widest layer. */
const NORMALS = spread(60).flatMap((u) => [3.4 * u, -3.4 * u, u / 20, -u / 20]);

describe.for([1.001, 3, 30, 1e3, 1e5, 1e8, 1e12])("gamma of shape %d", (shape) => {
  test("Generator", () => {
    const algorithm = plain.gamma(shape);
    const attempts = NORMALS.flatMap((x) => {
      const draw = plain.normalDraw(255, BigInt(Math.round(Math.abs(x) / plain.NORMAL.width[255])), x < 0);
      return atThresholds(algorithm, (u) => [draw, u]);
    });
    expectPlain("Generator", ["standardGamma", shape], algorithm, attempts);
  });

  test("Generator, in float32", () => {
    const algorithm = plain.gammaF32(shape);
    const valuesAt = (bias, attempt) => play(plain.gammaF32(shape, bias), [attempt]).values.length;
    const attempts = NORMALS.flatMap((x) => {
      const word = Math.round(Math.abs(x) / plain.NORMAL_WIDTH_32[255]) * 512 + (x < 0 ? 511 : 255);
      return atThresholds(algorithm, (u) => [{ word }, { word: Math.floor(u * 2 ** 32) }]);
    });
    const certain = attempts.filter((attempt) => valuesAt(1, attempt) === valuesAt(-1, attempt));
    expectPlain("Generator", ["standardGamma", shape], algorithm, certain, {
      keywords: { dtype: "float32" },
    });
  });

  test("RandomState", () => {
    const algorithm = plain.legacyGamma(shape);
    const attempts = NORMALS.flatMap((x) => {
      // A point on an axis, whose normals are about x and 0.
      const coordinate = uniform(0.5 + (Math.sign(x) * Math.exp((-x * x) / 4)) / 2);
      return [
        ...atThresholds(algorithm, (u) => [0.5, coordinate, u, 0.5]),
        ...atThresholds(algorithm, (u) => [coordinate, 0.5, 0.5, u]),
      ];
    });
    expectPlain("RandomState", ["standardGamma", shape], algorithm, attempts);
  });
});

/** For an attempt of two uniforms: the thresholds in the second along a grid of the first, and the other way round. */
function inSquare(algorithm): Draw[][] {
  return [
    ...spread(400).flatMap((u) => atThresholds(algorithm, (v) => [u, v])),
    ...spread(40).flatMap((v) => atThresholds(algorithm, (u) => [u, v], { parts: 128 })),
  ];
}

describe.for(["Generator", "RandomState"])("%s", (name) => {
  const legacy = name === "RandomState";

  test.for([10, 25, 100, 1e4, 1e9])("poisson(%d)", (lam) => {
    expectPlain(name, ["poisson", lam], plain.poisson(lam), inSquare(plain.poisson(lam)));
  });

  test.for([
    [100, 0.4],
    [300, 0.6],
    [2000, 0.3],
    [1e7, 0.5],
    // The squeeze is tightest near the mode, for a large n whose (n + 1)·p is whole.
    [999_999, 0.5],
  ])("binomial(%d, %d)", ([n, p]) => {
    const algorithm = plain.binomial(n, p, legacy);
    expectPlain(name, ["binomial", n, p], algorithm, inSquare(algorithm));
  });

  test.for([
    [30, 50, 20],
    [4e4, 7e4, 3e4],
  ])("hypergeometric(%d, %d, %d)", ([good, bad, sample]) => {
    const algorithm = plain.hypergeometric(good, bad, sample, legacy);
    expectPlain(name, ["hypergeometric", good, bad, sample], algorithm, inSquare(algorithm));
  });

  test.for([0.5, 4, 100])("vonmises(0, %d)", (kappa) => {
    const algorithm = plain.vonmises(kappa);
    // The gap and the rounding allow for the last bit of the cosine.
    const attempts = spread(200).flatMap((u) =>
      atThresholds(algorithm, (v) => [u, v, 0.75], { gap: 2 ** -36 }),
    );
    expectPlain(name, ["vonmises", 0, kappa], algorithm, attempts, { compared: (x) => x.toFixed(6) });
  });
});

test.for([1.001, 1.05, 1.099, 2])("RandomState's zipf(%d), at its cut-off and at 1", (a) => {
  const algorithm = plain.zipf(a, true);
  const attempts = [
    ...atThresholds(algorithm, (u) => [u, 0.25]),
    ...atThresholds(algorithm, (u) => [u, 1 - UNIT], { parts: 64 }),
  ];
  expectPlain("RandomState", ["zipf", a], algorithm, attempts, {
    keywords: { dtype: "int64" },
    compared: Number,
  });
});

describe("bounded integers, which divide only where a rejection is possible", () => {
  /** For an odd count, the draws whose products leave remainders around the threshold, and then a safe draw. */
  function drawsFor(count: bigint): Draw[] {
    const whole = count > 2n ** 32n ? 2n ** 64n : 2n ** 32n;
    let inverse = count;
    for (let step = 0; step < 5; step++)
      inverse = (inverse * (2n * whole + 2n - ((count * inverse) % whole))) % whole;
    const threshold = whole % count;
    // A remainder of whole - 1 would give the same value as threshold - 1, and so hide its acceptance.
    const draws = [0n, threshold - 1n, threshold, count - 1n, count, whole - 2n].map(
      (rest) => (rest * inverse) % whole,
    );
    return whole > 2n ** 32n ? draws : draws.map((draw) => ({ word: Number(draw) }));
  }

  test.for([7n, 1000003n, 2n ** 31n + 1n, 2n ** 40n + 15n, 3n * 2n ** 50n + 1n])("integers(%s)", (count) => {
    const draws = drawsFor(count);
    // A vector loop stops at the first draw that it doubts, so each gets a call of its own, in each lane.
    for (const draw of draws) {
      for (const place of [2, 3, 4, 5]) {
        const attempts = range(12).map((i) => [i === place ? draw : draws.at(-1)!]);
        expectPlain("Generator", ["integers", 0, Number(count)], plain.bounded(count), attempts, {
          compared: Number,
        });
      }
    }
  });

  test.for([1000003n, 2n ** 31n + 1n])("choice of 2 from %s without replacement", (count) => {
    const draws = drawsFor(count);
    for (const draw of draws.slice(0, -1)) {
      // Floyd's algorithm draws below count - 1, and then below count.
      const first = play(plain.bounded(count - 1n), [[{ word: 0x12345677 }]]);
      const second = play(plain.bounded(count), [[draw], [draws.at(-1)!]]);
      const rng = new Generator(new Scripted([...first.draws, ...second.draws]));
      const sample = rng.choice(Number(count), 2, { replace: false, shuffle: false });
      expect([...sample]).toEqual([first.values[0], second.values[0]].map(Number));
    }
  });
});

// The mask halves when the top index falls below 2048. The wider mask would reject the word that comes then.
test.for(["Generator", "RandomState"])("%s's shuffle narrows its mask in time", (name) => {
  for (const length of range(9).map((more) => 2048 + 1024 - 4 + more)) {
    const tops = range(length).slice(1).reverse();
    const draws = tops.map((top) => ({ word: top < 2048 ? 2048 + top : 0 }));
    const expected = range(length);
    for (const top of tops.filter((top) => top >= 2048))
      [expected[top], expected[0]] = [expected[0], expected[top]];
    expectSame(new CLASSES[name](new Scripted(draws)).permutation(length), expected, `${length} items`);
  }
});
