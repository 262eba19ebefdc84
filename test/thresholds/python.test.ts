/** The squeezes of `nprand/python` leave each threshold where the full test has it. */
import { acos, cos, exp, log } from "@nprand/math";
import { Random } from "@nprand/python";
import { test } from "vitest";
import { atThresholds, expectSame, play, range, spread, wordsOf, type Draw, type Plain } from "./script.js";

/** The word of the Mersenne Twister's state that gives this output. */
function untempered(output: number): number {
  const undo = (y, step) => range(32).reduce((x) => y ^ step(x), y);
  let word = undo(output, (x) => x >>> 18);
  word = undo(word, (x) => (x << 15) & 0xefc60000);
  word = undo(word, (x) => (x << 7) & 0x9d2c5680);
  return undo(word, (x) => x >>> 11) >>> 0;
}

/** The attempts take at most three uniforms each, so one state holds a hundred. */
function expectPlain(draw: (random: Random) => number, plain: Plain, attempts: Draw[][]): void {
  const actual = range(Math.ceil(attempts.length / 100)).flatMap((part) => {
    const { draws, values } = play(plain, attempts.slice(100 * part, 100 * part + 100));
    const key = draws.flatMap((u) => wordsOf(u, 32)).map(untempered);
    const random = new Random(0);
    random.setstate([3, [...range(624).map((i) => key[i] ?? i), 0], null]);
    return values.map(() => draw(random));
  });
  expectSame(actual, play(plain, attempts).values);
}

test.for([1.01, 3, 1000])("gammavariate(%d, 1)", (shape) => {
  const root = Math.sqrt(2 * shape - 1);
  const plain = (next) => {
    const u = next();
    const v = log(u / (1 - u)) / root;
    const x = shape * exp(v);
    return shape - log(4) + (shape + root) * v - x >= log(u * u * (1 - next())) ? x : undefined;
  };
  const attempts = spread(500).flatMap((u) => atThresholds(plain, (v) => [u, v]));
  expectPlain((random) => random.gammavariate(shape, 1), plain, attempts);
});

test.for([0.1, 4, 100])("vonmisesvariate(0, %d)", (kappa) => {
  const r = 0.5 / kappa + Math.sqrt(1 + (0.5 / kappa) ** 2);
  const plain = (next) => {
    const z = cos(Math.PI * next());
    const d = z / (r + z);
    return next() <= (1 - d) * exp(d) && next() > 0.5 ? acos((1 / r + z) / (1 + (1 / r) * z)) : undefined;
  };
  const attempts = spread(200).flatMap((u) => atThresholds(plain, (v) => [u, v, 0.75]));
  expectPlain((random) => random.vonmisesvariate(0, kappa), plain, attempts);
});

test.for([
  [20, 0.5],
  [100, 0.3],
  [5000, 0.4],
  // The squeeze comes closer to the full test as n grows.
  [100_000, 0.5, 2 ** -22],
])("binomialvariate(%d, %d)", ([n, p, gap = 2 ** -30]) => {
  const deviation = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const logMasses = [0];
  for (const k of range(n)) logMasses.push(logMasses[k] + log(((n - k) * p) / ((k + 1) * (1 - p))));
  const plain = (next) => {
    const u = next() - 0.5;
    const us = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / us + b) * u + (n * p + 0.5));
    if (k < 0 || k > n) return undefined;
    const height = (next() * (2.83 + 5.1 / b) * deviation) / (a / (us * us) + b);
    return log(height) <= logMasses[k] - logMasses[Math.floor((n + 1) * p)] ? k : undefined;
  };
  // The gap allows for the rounding of the masses, which Python takes from `lgamma`.
  const attempts = spread(1000).flatMap((u) => atThresholds(plain, (v) => [u, v], { gap }));
  expectPlain((random) => random.binomialvariate(n, p), plain, attempts);
});
