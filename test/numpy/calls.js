/** Makes random calls, as `[method, positional arguments, keywords]`. */
import { ARRAYS } from "../known-answers/runner.js";
import { CONTINUOUS, DISCRETE, doubtful } from "./parameters.js";

const product = (shape) => shape.reduce((count, length) => count * length, 1);
const ramp = (dtype, shape, flat) => ({ ramp: [0, 1, product(shape)], dtype, ...(!flat && { shape }) });

/** Blocks hold 1,024 values and the window 4,096 words; some samplers build a table from 256 values on. */
function length(d) {
  if (d.chance(0.8)) return d.pick(d.integer(0, 4), d.integer(1, 20), d.integer(1, 200));
  return d.pick(256, 512, 1024, 1024, 2048, 4096, d.integer(200, 6000)) + d.integer(-1, 1);
}

function smallShape(d, rank = d.integer(1, 3)) {
  return d.list(rank, () => (d.chance(0.03) ? 0 : d.integer(1, 5)));
}

function size(d) {
  return d.pick(undefined, length(d), length(d), d.pick([], [length(d)], [3, length(d)], smallShape(d)));
}

const smallSize = (d) =>
  d.pick(undefined, d.integer(0, 9), smallShape(d, d.integer(0, 2)), d.integer(99, 600));

/** Gives the first few arguments by position, and the others as keywords. */
function call(d, method, ordered, more = {}, least = 0) {
  const entries = Object.entries(ordered);
  const given = entries.findLastIndex(([, value]) => value !== undefined) + 1;
  const count = d.chance(0.7) ? given : d.integer(least, given);
  const keywords = [...entries.slice(count), ...Object.entries(more)].filter(([, x]) => x !== undefined);
  const positional = entries.slice(0, count).map(([, value]) => value ?? null);
  return keywords.length ? [method, positional, Object.fromEntries(keywords)] : [method, positional];
}

function nest(d, shape, make) {
  return shape.length ? d.list(shape[0], () => nest(d, shape.slice(1), make)) : make();
}

/** Parameters and a size: all scalars, arrays whose elements belong together, or arrays that broadcast. */
function broadcast(d, make, sizeMayClash = true) {
  const scalars = make();
  const names = Object.keys(scalars);
  if (names.length === 0 || d.chance(0.7)) return { ...scalars, size: size(d) };
  const arrays = {};
  let shape;
  if (d.chance(0.5)) {
    const rows = d.list(d.chance(0.05) ? d.integer(1020, 1100) : d.integer(1, 9), make);
    // Repeats reach the set-ups that a kernel keeps from one value to the next.
    for (let i = 1; i < rows.length; i++) if (d.chance(0.3)) rows[i] = rows[d.integer(Math.max(0, i - 2), i)];
    for (const name of names) arrays[name] = rows.map((row) => row[name]);
    shape = [rows.length];
  } else {
    shape = d.list(d.integer(1, 3), () => d.integer(1, 4));
    for (const name of names) {
      const own = shape.slice(d.integer(0, shape.length)).map((n) => (d.chance(0.3) ? 1 : n));
      arrays[name] = nest(d, own, () => make()[name]);
    }
  }
  const rows = d.pick(d.integer(0, 4), Math.ceil(1100 / product(shape)));
  return {
    ...arrays,
    size: d.pick(
      undefined,
      undefined,
      shape,
      [rows, ...shape],
      d.chance(0.2) && sizeMayClash ? [2, 3] : shape,
    ),
  };
}

function distribution(d, legacy) {
  const method = d.pick(...Object.keys({ ...CONTINUOUS, ...DISCRETE }), ...Object.keys(DISCRETE));
  const make = CONTINUOUS[method] ?? DISCRETE[method];
  const isDoubtful = d.chance(0.06);
  const ordered = broadcast(d, () => {
    const values = make(d, legacy);
    const name = d.pick(...Object.keys(values));
    return isDoubtful && name ? { ...values, [name]: doubtful(d, method, name, legacy) } : values;
  });
  // Without a dtype, nprand refuses a count that a double would round.
  const mayRound = [ordered.n, ordered.lam].flat(3).some((x) => x > 2 ** 52) || /^(geo|neg)/.test(method);
  return call(d, method, ordered, {
    dtype: DISCRETE[method] && (mayRound || d.chance(0.2)) ? "int64" : undefined,
  });
}

/** The commonest calls, which have shortcuts of their own. */
function scalar(d, legacy) {
  const [a, b] = [d.integer(-9, 9), d.pick(1, 2, 6, 100, 2 ** 30 + 1, 2 ** 31 - 10)];
  const integers = legacy ? "randint" : "integers";
  return d.pick(
    ...["random", "standardNormal", "standardExponential", "normal", "uniform", "exponential"].map((m) => [
      m,
      [],
    ]),
    ["normal", [a, b]],
    ["uniform", [a, a + b]],
    ["exponential", [b]],
    [integers, [b]],
    [integers, [a, a + b]],
    ["choice", [b]],
    ["choice", [[10, 20, 30]]],
  );
}

function float32(d) {
  const [dtype, n] = ["float32", size(d)];
  const [a, b] = [d.between(-3, 3), d.between(0, 3)];
  return d.pick(
    call(d, "random", { size: n }, { dtype }),
    call(d, "standardNormal", { size: n }, { dtype }),
    call(d, "standardExponential", { size: n }, { dtype, method: d.pick(undefined, "zig", "inv") }),
    call(d, "standardExponential", { size: n }, { method: "inv" }),
    call(
      d,
      "standardGamma",
      broadcast(d, () => CONTINUOUS.standardGamma(d)),
      { dtype },
    ),
    d.pick(
      ["uniform", [], { low: a, high: a + b, size: n ?? null, dtype }],
      ["normal", [], { loc: a, scale: b, size: n ?? null, dtype }],
      ["exponential", [], { scale: b, size: n ?? null, dtype }],
    ),
  );
}

function integers(d, legacy) {
  const dtype = d.pick(undefined, undefined, ...Object.keys(ARRAYS).slice(2));
  const bits = dtype === "bool" ? 1 : Number(/\d+/.exec(dtype)?.[0] ?? 53);
  const values = 1n << BigInt(bits);
  const least = /^(u|bool)/.test(dtype) ? 0n : -values / 2n;
  const endpoint = legacy ? undefined : d.pick(undefined, true, false);
  const isDoubtful = dtype && d.chance(0.05);
  const plain = (x) => (x > 2 ** 53 || x < -(2 ** 53) ? x : Number(x));
  const bounds = () => {
    const power = 1n << BigInt(d.pick(d.integer(0, bits), Math.min(bits, 32), bits));
    const wanted = d.pick(
      BigInt(d.integer(1, 10)),
      power + d.pick(-1n, 0n, 1n),
      d.big(d.integer(1, bits)),
      values,
    );
    const count = wanted < 1n ? 1n : wanted > values ? values : wanted;
    const low = least + d.pick(0n, values - count, d.big(64) % (values - count + 1n));
    const slip = isDoubtful ? d.pick(-count, 1n) : 0n;
    return { low: plain(low), high: plain(low + count + slip - (endpoint ? 1n : 0n)) };
  };
  // NumPy takes some sizes that the bounds do not broadcast to, which nprand refuses.
  const ordered = broadcast(d, bounds, false);
  return call(d, legacy ? "randint" : "integers", ordered, { dtype, endpoint });
}

function weights(d, count) {
  const raw = d.list(count, () => (d.chance(0.2) ? 0 : d.magnitude(-3, 0)));
  const total = d.chance(0.03) ? 1 : raw.reduce((sum, x) => sum + x, 0) || 1;
  return raw.map((x) => x / total);
}

function choice(d, legacy) {
  const replace = d.pick(true, false);
  const shuffle = legacy ? undefined : d.pick(undefined, false);
  if (d.chance(0.25)) {
    // NumPy changes its algorithm at 10,000 items, and at a 50th or a 20th of them.
    const huge = legacy && replace === false ? 3000 : Math.floor(d.magnitude(3, 15));
    const a = d.pick(10000, 10001, d.integer(10001, 20000), huge);
    const n = a === huge ? d.integer(0, 20) : Math.floor(a / d.pick(50, 20, 4, 1)) + d.integer(-1, 1);
    return call(d, "choice", { a, size: n, replace }, { shuffle });
  }
  const shape = legacy || d.chance(0.7) ? [d.pick(d.integer(0, 12), d.integer(1, 300))] : smallShape(d, 3);
  const axis = shape.length > 1 ? d.integer(-3, 2) : undefined;
  const items = shape.at(axis ?? 0);
  const a =
    axis === undefined ? d.pick(items, ramp(d.pick("float32", "int16"), shape, true)) : ramp("int32", shape);
  const n = replace === false ? d.pick(undefined, d.integer(0, items + 1), [2, 2]) : size(d);
  const p = items > 0 && d.chance(0.5) ? weights(d, items) : undefined;
  return call(d, "choice", { a, size: n, replace, p }, { axis, shuffle });
}

/** NumPy sums the weights in eight lanes, and in blocks of 128. */
function preparedChoice(d) {
  const count = d.pick(d.integer(1, 20), d.integer(1, 600), d.pick(128, 256, 1024) + d.integer(-9, 9));
  const raw = d.list(count, () => (d.chance(0.2) ? 0 : d.magnitude(-3, 3)));
  raw[d.integer(0, count - 1)] = 1;
  return ["prepareChoice", [d.pick(count, ramp("int16", [count], true)), raw, size(d) ?? null]];
}

function permutation(d, legacy) {
  const method = d.pick("shuffle", "permutation", legacy ? "shuffle" : "permuted");
  if (method === "permutation" && d.chance(0.3)) return [method, [length(d)]];
  const shape = d.pick([length(d)], smallShape(d), smallShape(d), [d.integer(20, 50), d.integer(20, 50)]);
  const dtypes = product(shape) < 128 ? ["uint8", "int64"] : ["int16", "int64"];
  const x = ramp(d.pick("float64", "float32", ...dtypes), shape, shape.length === 1);
  const axis = legacy || d.chance(0.3) ? undefined : d.integer(-shape.length, shape.length - 1);
  return call(d, method, { x }, { axis }, 1);
}

/** A diagonal matrix, or one with distinct eigenvalues well above 0: elsewhere rounding picks the vectors. */
function covariance(d, n) {
  const isDiagonal = d.chance(0.2);
  const root = d.list(n, () => d.list(n + 3, () => d.between(-1, 1)));
  const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
  return root.map((a, i) => root.map((b, j) => (isDiagonal && i !== j ? 0 : dot(a, b))));
}

function vector(d, legacy) {
  const width = d.pick(d.integer(1, 4), d.integer(2, 12));
  const n = smallSize(d);
  switch (d.integer(0, legacy ? 2 : 3)) {
    case 0: {
      const alpha = d.pick(
        () => d.magnitude(-2, 2),
        () => d.magnitude(-4, -1),
        () => d.pick(d.near(0.1), 0.01),
        () => d.pick(0, 0.05, 0.01),
        () => d.pick(0, 1, 2.5),
      );
      return call(d, "dirichlet", { alpha: d.list(width, alpha), size: n });
    }
    case 1: {
      const trials = () => d.pick(d.integer(0, 20), d.integer(0, 2000), Math.floor(d.magnitude(3, 12)));
      const pvals = () => weights(d, width);
      if (legacy || d.chance(0.7)) return call(d, "multinomial", { n: trials(), pvals: pvals(), size: n });
      const rows = { n: nest(d, d.pick([], [3], [2, 1]), trials), pvals: nest(d, d.pick([], [3]), pvals) };
      return call(d, "multinomial", { ...rows, size: d.pick(undefined, [2, 3], [99, 2, 3]) });
    }
    case 2: {
      const mean = d.list(width, () => d.between(-3, 3));
      const method = legacy ? undefined : d.pick(undefined, "eigh", "cholesky");
      return call(d, "multivariateNormal", { mean, cov: covariance(d, width), size: n }, { method });
    }
    default: {
      const method = d.pick(undefined, "count");
      const most = d.pick(4, 60, method ? 300 : 5e7);
      const colors = d.list(width, () => d.pick(0, d.integer(0, most), d.integer(0, most)));
      const total = colors.reduce((sum, x) => sum + x, 0);
      const nsample = d.pick(d.integer(0, total), d.integer(0, 3), (total >> 1) + d.integer(0, 1), total);
      return call(d, "multivariateHypergeometric", { colors, nsample, size: n }, { method });
    }
  }
}

function other(d, legacy) {
  const bytes = ["bytes", [length(d)]];
  if (!legacy) return bytes;
  const dimensions = d.pick([], [length(d)], smallShape(d));
  return d.pick(
    bytes,
    ["rand", dimensions],
    ["randn", dimensions],
    call(d, "tomaxint", { size: size(d) }),
    call(d, "randomSample", { size: size(d) }),
    call(d, "randomIntegers", { low: d.integer(-9, 9), high: Math.floor(d.magnitude(1, 15)), size: size(d) }),
  );
}

export function randomCall(d, legacy) {
  if (d.chance(0.5)) return distribution(d, legacy);
  const kinds = [scalar, scalar, integers, integers, choice, preparedChoice, permutation, vector, other];
  return d.pick(...kinds, ...(legacy ? [] : [float32]))(d, legacy);
}

export function rawCall(d) {
  return call(d, "randomRaw", { size: size(d) });
}
