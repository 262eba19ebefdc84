/** Four of `scipy.stats`, with the draws and the arithmetic of their `rvs`. That ends with `value * scale + loc`. */
import { defineDistribution, type Rng } from "nprand";
import { exp, expm1, log, log1p } from "nprand/math";

const loc = { default: 0 };
const scale = { above: 0, default: 1 };

// These two invert their distribution function at one uniform for each value.

/** The exponential distribution, cut off at `b`. */
export const truncexpon = defineDistribution({
  name: "truncexpon",
  parameters: { b: { above: 0 }, loc, scale },
  draw: (rng, b, loc, scale) => -log1p(rng.random() * expm1(-b)) * scale + loc,
});

/** The distribution from `a` to `b` whose logarithm is uniform. */
export const loguniform = defineDistribution({
  name: "loguniform",
  parameters: { a: { above: 0 }, b: { above: 0 }, loc, scale },
  draw(rng, a, b, loc, scale) {
    // A rule on two parameters together is a throw in `draw`, which undoes the whole call.
    if (b <= a) throw new RangeError(`loguniform: b must be > a, got ${b} and ${a}`);
    return exp(log(a) + rng.random() * (log(b) - log(a))) * scale + loc;
  },
});

// These two draw one whole array and then the next, so each is two distributions. The first checks the arguments and
// settles the shape. The second takes the first's values as one more parameter.

const SKEWNORM = { a: { above: -Infinity, below: Infinity }, loc, scale };

const firstNormals = defineDistribution({
  name: "skewnorm",
  parameters: SKEWNORM,
  draw: (rng) => rng.standardNormal(),
});

const skewed = defineDistribution({
  name: "skewnorm",
  parameters: { first: {}, ...SKEWNORM },
  draw(rng, first, a, loc, scale) {
    const delta = a / Math.sqrt(1 + a * a);
    const value = delta * first + rng.standardNormal() * Math.sqrt(1 - delta * delta);
    return (first >= 0 ? value : -value) * scale + loc;
  },
});

/** Azzalini's skew-normal distribution. */
export const skewnorm = inTwoPasses(firstNormals, skewed);

const BETABINOM = {
  n: { integer: true, atLeast: 0 },
  a: { above: 0 },
  b: { above: 0 },
  loc: { integer: true, default: 0 },
};

const probabilities = defineDistribution({
  name: "betabinom",
  parameters: BETABINOM,
  draw: (rng, _n, a, b) => rng.beta(a, b),
});

const counts = defineDistribution({
  name: "betabinom",
  parameters: { p: {}, ...BETABINOM },
  draw: (rng, p, n, _a, _b, loc) => rng.binomial(n, p) + loc,
});

/** The binomial distribution whose probability is drawn from a beta. */
export const betabinom = inTwoPasses(probabilities, counts);

/** A distribution that is called as `first` is, and gives `second` the result of that call before the same arguments. */
function inTwoPasses<First extends CallableFunction>(first: First, second: CallableFunction): First {
  const both: CallableFunction = (rng: Rng, ...args: unknown[]) => second(rng, first(rng, ...args), ...args);
  return both as First;
}
