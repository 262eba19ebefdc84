import { createRequire } from "node:module";
import { inspect } from "node:util";
import * as random from "@nprand/python";
import { revive } from "nprand";
import { expect, test } from "vitest";

const { Random } = random;

/** It holds a spare normal. */
function used() {
  const r = new Random(9);
  r.gauss();
  return r;
}
const next = (r) => [r.gauss(), r.gauss(), r.randbytes(3000)];
const restored = (saved) => {
  const r = new Random();
  r.restore(saved);
  return r;
};

test.for<[string, (r) => unknown]>([
  ["clone", (r) => r.clone()],
  ["a Proxy's clone", (r) => new Proxy(r, {}).clone()],
  ["structuredClone", (r) => revive(structuredClone(r))],
  ["a copy through JSON", (r) => restored(JSON.parse(JSON.stringify(r)))],
  ["setstate", (r) => (random.setstate(r.getstate()), random)],
  ["a checkpoint", (r) => restored(r.checkpoint())],
  ["the global checkpoint", (r) => (random.restore(r.checkpoint()), restored(random.checkpoint()))],
  ["JSON", (r) => restored(JSON.stringify(r.getstate()))],
  ["JSON as a Python prompt shows it", (r) => restored(`'${JSON.stringify(r.getstate())}'\r\n`)],
  [
    "repr",
    (r) =>
      restored(JSON.stringify(r.getstate()).replaceAll("[", "(").replaceAll("]", ")").replaceAll(",", ", ")),
  ],
])("%s goes on from the same place, independently", ([, copy]) => {
  const r = used();
  expect(next(copy(r))).toEqual(next(r));
});

test("a copy is no seed", () => {
  for (const copy of [structuredClone(used()), JSON.parse(JSON.stringify(used()))]) {
    expect(() => new Random(copy)).toThrow(/^Random: .*revive/);
    expect(() => random.seed(copy)).toThrow(/^seed: .*revive/);
  }
});

test("deep equality tells positions apart, and a generator prints in a line", () => {
  const moved = used();
  expect(moved).toEqual(used());
  moved.gauss();
  expect(moved).not.toEqual(used());
  expect(inspect(moved)).toBe("Random(MT19937)");
});

test.for([null, 0, -0, 2])("the spare %s survives a checkpoint", (spare) => {
  const r = used();
  r.setstate([3, r.getstate()[1], spare]);
  expect(restored(r.checkpoint()).getstate()[2]).toBe(spare);
});

const words = used().getstate()[1];

test.for<[unknown, string]>([
  [JSON.stringify([3, words, null]), "; give text to restore"],
  [[3, words], "RangeError: setstate: state must be [version, words, spare]"],
  [[2, words, null], "RangeError: setstate: the version, state[0], must be 3, got 2"],
  [
    [3, words.slice(1), null],
    "RangeError: setstate: state[1] must have 624 words and a position, got 624 items",
  ],
  [[3, words.with(5, -1), null], "RangeError: setstate: state[1][5] must be >= 0, got -1"],
  [[3, words.with(5, 2 ** 32), null], "RangeError: setstate: state[1][5] must be <= 4294967295"],
  [[3, words.with(624, 625), null], "RangeError: setstate: state[1][624] must be <= 624, got 625"],
  [
    [3, words, "None"],
    'TypeError: setstate: the spare normal, state[2], must be a number or null, got "None"',
  ],
  [[3, words, NaN], "RangeError: setstate: the spare normal, state[2], must be finite"],
  [[3, words.map(() => 0), null], "gives only zeros"],
  [["MT19937", words.slice(0, 624), 624, 0, 0], "RangeError: setstate: state is NumPy's"],
  [{ bit_generator: "PCG64", state: {} }, "RangeError: setstate: state is NumPy's"],
  [new Uint8Array(5056), "RangeError: setstate: state is PyTorch's"],
])("bad state %# is refused, and changes nothing", ([state, message]) => {
  const r = used();
  expect(() => r.setstate(state)).toThrow(
    expect.toSatisfy((error) => String(error).includes(message), message),
  );
  expect(r.getstate()).toEqual(used().getstate());
});

test("restore names the cause for text that is edited, cut short or NumPy's", () => {
  const text = used().checkpoint();
  expect(() => restored(text.replace(`${words[1]}`, "7"))).toThrow(
    "restore: the values in text do not match its check",
  );
  expect(() => restored(text.slice(0, 999))).toThrow("restore: text is truncated");
  expect(() => restored("{'bit_generator': 'PCG64', 'state': {'state': 5, 'inc': 7}}")).toThrow(
    "restore: state is NumPy's",
  );
});

test("no seed gives a new stream each time", () => {
  const reseeded = () => (random.seed(1), random.seed(), random.getrandbits(128n));
  const values = [new Random().getrandbits(128n), new Random(null).getrandbits(128n), reseeded(), reseeded()];
  expect(new Set(values).size).toBe(4);
});

test("the CommonJS build shares the global stream and knows our ranges", () => {
  const other = createRequire(import.meta.url)("@nprand/python");
  random.seed(4);
  expect(other.Random).not.toBe(Random);
  expect(other.choice(random.range(1e9))).toBe(new Random(4).randrange(1e9));
});
