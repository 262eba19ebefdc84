/** Random calls of `Random`, as `[positional arguments, keywords, repeats]`. Some are ones that Python refuses. */

const text = (dice, length) => dice.list(length, () => dice.pick(..."abc xyz09\0é雪🎲")).join("");

export function seeding(dice) {
  const seed = dice.oneOf(
    () => dice.integer(0, 100),
    () => dice.signed(Number(dice.long(dice.integer(1, 53)))),
    () => dice.signed(dice.long(dice.pick(32, 33, 64, 65, 300, 19_968, 20_500))),
    () =>
      dice.signed(
        dice.oneOf(
          () => dice.magnitude(-8, 8),
          () => dice.magnitude(-323, 0),
        ),
      ),
    () => text(dice, dice.pick(0, 1, 8, 70, 3000)),
    () => ({
      bytes: dice.list(dice.pick(dice.integer(0, 260), 2600), () => dice.pick(0, dice.word() & 255)),
    }),
  );
  return ["seed", [seed]];
}

const extreme = (dice) =>
  dice.oneOf(
    () => dice.pick(0, 1, 5e-324, 1.7e308, Infinity),
    () => dice.magnitude(-320, 308),
  );
const positive = (dice) =>
  dice.chance(0.1)
    ? extreme(dice)
    : dice.oneOf(
        () => dice.integer(1, 5),
        () => dice.magnitude(-3, 4),
      );
const real = (dice) => (dice.chance(0.01) ? NaN : dice.signed(positive(dice)));
/** Python never returns for the greatest shapes. */
const shape = (dice) => (dice.chance(0.1) ? dice.near(1) : Math.min(positive(dice), 8e307));

/** A count near a power of two, where the bits that are drawn change. */
const count = (dice, bits) =>
  (1n << BigInt(dice.integer(0, bits))) + dice.pick(-1n, 0n, 1n, dice.long(bits >> 1));
const integer = (dice) => dice.signed(Number(count(dice, dice.pick(6, 34, 52))));

function bounds(dice) {
  if (dice.chance(0.03)) return [-(2 ** 53) + dice.integer(0, 2), 2 ** 53 - dice.integer(0, 2)];
  const start = dice.chance(0.2) ? dice.signed(dice.long(80)) : integer(dice);
  const width = typeof start === "bigint" ? count(dice, 130) : Math.abs(integer(dice)) % 2 ** 51;
  return dice.chance(0.05) ? [start + width, start] : [start, start + width];
}

function rangeArguments(dice) {
  const [low, high] = bounds(dice);
  const step = dice.oneOf(
    () => dice.integer(0, 9),
    () => dice.integer(1, 2 ** 30),
  );
  return dice.pick([high], [low, high], [low, high, step], [high, low, -step || 0]);
}

/** Returns a sequence of `length` items. */
function sequence(dice, length) {
  const start = integer(dice);
  return dice.oneOf(
    () => dice.list(length, (i) => 3 * i),
    () => text(dice, length),
    () => ({ ramp: [0, 1, length], dtype: dice.pick("float64", "int32", "int64") }),
    () => ({ range: [start, start - 7 * length, -7] }),
  );
}

function population(dice) {
  if (dice.chance(0.8))
    return sequence(dice, dice.pick(dice.integer(0, 30), dice.integer(80, 90), dice.integer(270, 285)));
  return {
    range: dice.pick([Math.abs(integer(dice))], [count(dice, 63)], [-(2 ** 53), 2 ** 53, dice.integer(1, 3)]),
  };
}

function weights(dice, length, ...kinds) {
  const kind = dice.pick(
    () => dice.integer(0, 5),
    () => dice.integer(-1, 9),
    () => dice.long(58),
    ...kinds,
  );
  return dice.list(dice.chance(0.03) ? length + 1 : length, kind);
}

const repeated = (make) => (dice) => [make(dice), null, dice.pick(1, 3, 40, 200)];

/** A method of real parameters, of which the first `required` have no default. The last few may go by keyword. */
const variate = (required, parameters) => (dice) => {
  const given = Object.entries(parameters)
    .slice(0, dice.chance(0.8) ? undefined : dice.integer(required, 3))
    .map(([name, make]) => [name, make(dice)]);
  const cut = dice.chance(0.8) ? given.length : dice.integer(0, given.length);
  const keywords = cut < given.length ? Object.fromEntries(given.slice(cut)) : null;
  return [given.slice(0, cut).map(([, value]) => value), keywords, dice.pick(1, 3, 40, 200)];
};

export const CALLS = {
  random: repeated(() => []),
  getrandbits: repeated((dice) => [dice.pick(dice.integer(-1, 53), BigInt(dice.integer(0, 200)))]),
  randbytes: (dice) => [[dice.pick(dice.integer(-1, 12), dice.integer(0, 6000))]],
  randrange: repeated((dice) => (dice.chance(0.02) ? [2.5] : rangeArguments(dice))),
  randint: repeated(bounds),
  choice: repeated((dice) => [population(dice)]),
  choices(dice) {
    const k = dice.integer(-1, 60);
    if (dice.chance(0.4)) return [[population(dice)], { k }];
    const length = dice.integer(0, 20);
    const given = weights(
      dice,
      length,
      () => dice.between(0, 1),
      () => positive(dice),
    );
    const items = sequence(dice, length);
    return dice.pick(
      [[items, given], { k }],
      [[items], { weights: given }],
      [[items], { cumWeights: given, k }],
    );
  },
  shuffle(dice) {
    const length = dice.pick(dice.integer(0, 9), dice.integer(0, 2100));
    return [
      [
        dice.chance(0.5)
          ? dice.list(length, (i) => i)
          : { ramp: [0, 1, length], dtype: dice.pick("float64", "int16", "int64") },
      ],
    ];
  },
  sample(dice) {
    const k = dice.pick(dice.integer(-1, 7), dice.integer(20, 23), dice.integer(0, 90));
    if (dice.chance(0.7)) return [[population(dice), k]];
    const length = dice.integer(0, 20);
    return [[sequence(dice, length)], { k, counts: weights(dice, length) }];
  },
  uniform: variate(2, { a: real, b: real }),
  triangular: variate(0, { low: real, high: real, mode: real }),
  gauss: variate(0, { mu: real, sigma: real }),
  normalvariate: variate(0, { mu: real, sigma: real }),
  lognormvariate: variate(2, { mu: real, sigma: real }),
  expovariate: variate(0, { lambd: real }),
  vonmisesvariate: variate(2, {
    mu: real,
    kappa: (dice) => (dice.chance(0.1) ? dice.near(1e-6) : dice.signed(positive(dice))),
  }),
  gammavariate: variate(2, { alpha: shape, beta: real }),
  // Python does not look at a bad beta after a first gamma of 0.
  betavariate: variate(2, { alpha: shape, beta: (dice) => shape(dice) || 1 }),
  paretovariate: variate(1, { alpha: real }),
  weibullvariate: variate(2, { alpha: real, beta: real }),
  binomialvariate: repeated((dice) => {
    const n = dice.pick(dice.integer(-1, 3), dice.integer(0, 200), Math.abs(integer(dice)), count(dice, 90));
    const small = Math.min(1, dice.between(0, 20) / (Number(n) + 2));
    return [
      n,
      dice.pick(dice.between(0, 1), dice.between(0, 1), small, 1 - small, dice.pick(0, 0.5, 1, 1.5, 1e-300)),
    ];
  }),
};
