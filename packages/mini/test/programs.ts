/**
 * Random programs within the subset, with arguments as people really pass them. Each value is a function that makes it,
 * so that two libraries never share an array.
 */
import type { Generator } from "nprand";

export type Maker = () => any;
export interface Call {
  method: string;
  args: Maker[];
}

const TYPED = [
  Float64Array,
  Float32Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
];
const WRONG = [
  NaN,
  Infinity,
  -Infinity,
  -1,
  -0,
  1.5,
  2 ** 53 + 2,
  "3",
  "",
  true,
  () => 1,
  Symbol.iterator,
  new Date(0),
  new Set([1]),
];
const BIG = [0n, 3n, -1n, (1n << 53n) + 1n, -(1n << 60n), 1n << 64n, 1n << 70n, 1n << 1024n];
const BOUNDS = [
  0,
  1,
  -1,
  6,
  2 ** 31,
  2 ** 31 + 1,
  -(2 ** 31),
  3e9,
  2 ** 32 - 1,
  2 ** 32,
  2 ** 32 + 1,
  1e15,
  2 ** 53,
  -(2 ** 53),
];

class Deck extends Array {}

function transferred() {
  const array = new Uint8Array(2);
  structuredClone(array, { transfer: [array.buffer] });
  return array;
}

export function author(rng: Generator) {
  const below = (n: number) => rng.integers(n);
  const chance = (p: number) => rng.random() < p;
  const pick = (items: readonly any[]) => items[below(items.length)];
  const ramp = (length: number) => Array.from({ length }, (_, i) => i);
  const constant =
    (value: unknown): Maker =>
    () =>
      value;
  /** Mostly `usual`; else nothing, or a value of the wrong kind or size. */
  const mostly = (usual: Maker): Maker =>
    chance(0.9) ? usual : constant(pick(pick([WRONG, BIG, [null, undefined]])));
  const optional = (value: Maker, p = 0.5) => (chance(p) ? mostly(value) : undefined);

  const real = () => constant(chance(0.8) ? rng.normal(2, 3) : pick([0, -0, 1, 1e308, -1e308, 5e-324]));
  const bound = () => constant(chance(0.5) ? below(40) - 5 : pick(BOUNDS) - below(2));
  const size = (most = 12) =>
    optional(constant(chance(0.01) ? pick([2 ** 32 + 1, 2 ** 53, 700, 2500]) : below(most)));
  const flag = () => optional(constant(chance(0.5)));

  function sequence(length: number): Maker {
    const Typed = pick(TYPED);
    return pick([
      () => ramp(length),
      () => ramp(length).map((i) => [`item ${i}`, { i }, [i], null, undefined, NaN][i % 6]),
      () => ramp(length).map((i) => [i, -i]),
      () => Typed.from(ramp(length)),
      () => Typed.from(ramp(length + 2)).subarray(1, -1),
      () => (length % 2 ? BigInt64Array : BigUint64Array).from(ramp(length), BigInt),
      () => Buffer.from(ramp(length)),
      () => Object.assign(new Array(length), length > 1 && { 1: "between holes" }),
      () => Object.freeze(ramp(length)),
      () => Object.seal(ramp(length)),
      () => Deck.from(ramp(length)),
      length === 0 ? transferred : () => new Proxy(ramp(length), {}),
    ]);
  }

  function weights(length: number): Maker {
    const raw = ramp(length + Number(chance(0.03))).map(() => (chance(0.2) ? 0 : rng.exponential()));
    const total =
      raw.reduce((a, b) => a + b, 0) *
      (chance(0.9) ? 1 : 1 + pick([1.4e-8, 1.6e-8, -1.6e-8, 3.4e-4, 3.5e-4, 99]));
    const p: unknown[] = raw.map((weight) => weight / total);
    if (chance(0.05)) p[below(p.length || 1)] = pick([...WRONG, null, undefined, 0n, 1n]);
    if (chance(0.03)) return () => Uint8Array.from(ramp(length), (i) => Number(i === 1));
    const Class = p.every((x) => typeof x === "number") ? pick([Array, Float64Array, Float32Array]) : Array;
    return () => Object.freeze(Class === Array ? [...p] : null) ?? Class.from(p);
  }

  function choice() {
    if (chance(0.05)) {
      // Either side of the thresholds at which NumPy changes its method, and of 32 bits.
      const [a, count] = pick([
        [10000, 250],
        [10001, 200],
        [10050, 201],
        [10001, 10000],
        [2 ** 32, 3],
        [2 ** 53, 3],
      ]);
      return { a: constant(a), size: constant(count + below(2)), replace: constant(false) };
    }
    const length = below(14);
    const a = mostly(chance(0.3) ? constant(length) : sequence(length));
    return { a, size: size(8), replace: flag(), p: optional(weights(length)) };
  }

  /** Each method's parameters in order, of which any may be missing. */
  const METHODS: Record<string, () => Record<string, Maker | undefined>> = {
    random: () => ({ size: size() }),
    standardNormal: () => ({ size: size(40) }),
    uniform: () => ({ low: optional(real()), high: optional(real()), size: size() }),
    normal: () => ({ loc: optional(real()), scale: optional(real()), size: size(40) }),
    integers: () => ({
      low: optional(bound(), 0.98),
      high: optional(bound(), 0.7),
      size: size(),
      dtype: undefined,
      endpoint: flag(),
    }),
    choice,
    shuffle: () => ({ x: mostly(chance(0.02) ? () => new Array(2 ** 25 + 1) : sequence(below(70))) }),
    permutation: () => ({
      x: mostly(chance(0.4) ? constant(pick([below(70), 2 ** 32 + 1, below(1100)])) : sequence(below(70))),
    }),
    spawn: () => ({ nChildren: mostly(constant(chance(0.05) ? 2 ** 22 + 1 : below(4))) }),
  };

  /** Passes the first parameters by position, and the rest as keywords. Now and then one is unknown, or given twice. */
  function call(): Call {
    const method = pick([...Object.keys(METHODS), "integers", "choice", "choice"]);
    const parameters = Object.entries(METHODS[method]());
    const positions = below(parameters.length + 1);
    const args = parameters
      .slice(0, positions)
      .map(([, value]) => value ?? constant(pick([undefined, null])));
    const keywords = parameters.slice(chance(0.02) ? 0 : positions).filter(([, value]) => value);
    if (chance(0.01)) keywords.push(["sise", constant(3)]);
    if (keywords.length > 0 || (method !== "spawn" && chance(0.05)))
      args.push(() => Object.freeze(Object.fromEntries(keywords.map(([name, value]) => [name, value!()]))));
    return { method, args };
  }

  function seed(): Maker {
    const integer = () =>
      pick([below(100), below(2 ** 53), 0, 2 ** 32, BigInt(below(2 ** 53)) << BigInt(below(200))]);
    const list = ramp(below(9)).map(() => (chance(0.02) ? pick([...WRONG, [1], null]) : integer()));
    const [single, bytes] = [chance(0.95) ? integer() : pick([...WRONG, ...BIG]), rng.bytes(below(20))];
    const Typed = pick(TYPED);
    const plain = pick([
      () => single,
      () => single,
      () => list,
      () => Typed.from(bytes),
      () => BigUint64Array.from(bytes, BigInt),
    ]);
    return chance(0.1) ? () => ({ seed: plain() }) : plain;
  }

  return { call, seed, chance, pick, below };
}
