/** Random calls of PyTorch's functions, as `[positional arguments, keywords]`. Some are ones that it refuses. */

export function seeding(dice) {
  const seed = dice.pick(
    dice.integer(0, 100),
    dice.signed(Number(dice.long(53))),
    dice.long(64),
    -dice.long(63),
  );
  return ["manualSeed", [dice.chance(0.02) ? 1n << 64n : seed]];
}

/** Near where `randn` changes its method, and where a block of words ends. */
const length = (dice) =>
  dice.pick(dice.integer(0, 17), dice.integer(0, 70), 1024 * dice.integer(1, 4) + dice.integer(-17, 17));
const shape = (dice) => dice.list(dice.integer(0, 3), () => dice.integer(0, 9));
const size = (dice) => (dice.chance(0.02) ? -1 : dice.chance(0.7) ? length(dice) : shape(dice));
const dtype = (dice) => dice.pick("float32", "float32", "float64");
const floats = (dice) => (dice.chance(0.5) ? null : { dtype: dtype(dice) });
const empty = (dice) => ({
  cycle: [0],
  length: length(dice),
  dtype: dtype(dice),
  ...(dice.chance(0.2) && { rows: 2 }),
});

function real(dice) {
  if (dice.chance(0.85))
    return dice.signed(
      dice.oneOf(
        () => dice.integer(0, 3),
        () => dice.magnitude(-3, 3),
      ),
    );
  return dice.signed(
    dice.pick(dice.magnitude(-46, 39), dice.magnitude(-323, 308), dice.pick(Infinity, NaN, 3e38)),
  );
}

const deviation = (dice) => (dice.chance(0.03) ? -1 : Math.abs(real(dice)));

/** A tensor of typed or plain numbers, of which a few in a hundred hold a bad one. */
function tensor(dice, length, make) {
  const cycle = dice.list(dice.pick(1, 3, 41), make);
  if (dice.chance(0.04)) cycle.push(dice.pick(-1, NaN, Infinity));
  return {
    cycle,
    length,
    ...(dice.chance(0.7) && { dtype: dtype(dice) }),
    ...(dice.chance(0.3) && { rows: dice.integer(1, 3) }),
  };
}

function sized(dice) {
  const given = size(dice);
  return [given.length > 1 && dice.chance(0.5) ? given : [given], floats(dice)];
}

/** A mean and a deviation, of which one or both are arrays. Now and then their shapes do not broadcast. */
function normalOfArrays(dice) {
  const columns = length(dice);
  const array = (make) => tensor(dice, dice.pick(columns, columns, 1), () => make(dice));
  const positive = () => Math.abs(real(dice));
  return dice.oneOf(
    () => [array(real)],
    () => [array(real), deviation(dice)],
    () => [real(dice), array(positive)],
    () => [array(real), array(positive)],
  );
}

export const CALLS = {
  rand: sized,
  randn: sized,
  normal: (dice) =>
    dice.chance(0.5) ? [normalOfArrays(dice)] : [[real(dice), deviation(dice), size(dice)], floats(dice)],
  normal_: (dice) => [[empty(dice), real(dice), deviation(dice)].slice(0, dice.pick(1, 3, 3, 3))],
  uniform_(dice) {
    const a = real(dice);
    // So narrow a range often rounds up to its open end.
    const b = dice.pick(a + deviation(dice), a + deviation(dice), a + Math.abs(a) * dice.pick(3e-7, 5e-16));
    return [dice.chance(0.1) ? [empty(dice)] : [empty(dice), a, b]];
  },
  randint(dice) {
    if (dice.chance(0.2))
      return [[-dice.long(63), dice.long(dice.pick(63, 64)), size(dice)], { dtype: "int64" }];
    const width = dice.pick(
      dice.integer(0, 20),
      2 ** dice.pick(28, 32) + dice.integer(-1, 1),
      Number(dice.long(dice.integer(1, 52))),
    );
    const low = dice.signed(Number(dice.long(dice.pick(3, 50))));
    return dice.pick(
      [[width, size(dice)]],
      [[low, low + width, size(dice)]],
      [[low, low + width], { size: shape(dice) }],
    );
  },
  randperm: (dice) => [[dice.chance(0.02) ? -1 : length(dice)], dice.chance(0.2) ? { dtype: "int64" } : null],
  bernoulli: (dice) => [
    [tensor(dice, length(dice), () => dice.pick(dice.between(0, 1), dice.between(0, 1), 0, 1))],
  ],
  multinomial(dice) {
    const categories = length(dice);
    // Zeros, and weights that underflow or overflow, make keys that tie.
    const make = dice.pick(
      () => dice.between(0, 1),
      () => dice.integer(0, 2),
      () => (dice.chance(0.8) ? 0 : dice.magnitude(-5, 5)),
      () => dice.pick(1e-44, 3e38, 1),
    );
    const count = dice.pick(
      1,
      categories,
      dice.integer(0, categories + 1),
      Math.ceil(categories / 64) + dice.integer(-1, 1),
    );
    const weights = tensor(dice, categories, make);
    return dice.pick(
      [[weights, count]],
      [[weights, count, true]],
      [[weights], { numSamples: count, replacement: false }],
    );
  },
};
