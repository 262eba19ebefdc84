/**
 * The user's code can run inside a call: in getters, proxies' traps and iterators among the arguments, and in a plug-in's
 * methods. Whatever it does to the generator is refused, or acts as if done just before the call or just after it.
 */
import { defaultRng } from "@nprand/generator";
import { RandomState } from "@nprand/legacy";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLASSES, plugIn, warmUp, whatFollows, type Call } from "./support.js";

const REFUSED = /cannot be drawn from while a draw from it is in progress/;
const INTERRUPTION = new Error("interrupted");

/** `other` is the checkpoint of another position. */
const ACTIONS: Record<string, (rng, other: string) => unknown> = {
  "a uniform": (rng) => rng.random(),
  "a normal": (rng) => rng.standardNormal(),
  "a 32-bit draw": (rng) => rng.choice(1000),
  "an array": (rng) => [...rng.standardGamma(2, 30)],
  "a state read": (rng) => rng.checkpoint(),
  "a state write": (rng, other) => rng.restore(other),
  "a throw": () => {
    throw INTERRUPTION;
  },
};

/** Wraps every array and plain object so that each trap, and so each getter and iterator, calls `hook`. */
function watched(value: any, hook: () => void): any {
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return value;
  const target = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) target[key] = watched(value[key], hook);
  const trap = (name) => [name, (...args) => (hook(), Reflect[name](...args))];
  return new Proxy(target, Object.fromEntries(["get", "set", "has", "ownKeys"].map(trap)));
}

const plain = (value: unknown) =>
  JSON.stringify(value ?? null, (_, item) =>
    typeof item === "bigint" ? `${item}` : ArrayBuffer.isView(item) ? Array.from(item as any, String) : item,
  );

function check(Class, [method, args]: Call, wide: boolean, seed: number, draws: number): number {
  const make = (hook?) => warmUp<any>(new Class(plugIn(wide, seed, hook)), draws);
  const other = warmUp<any>(new Class(plugIn(wide, seed + 1)), 4).checkpoint();
  const call = (rng, given = args()) => plain([rng[method](...given), given]);

  /** Makes the call, and runs `act` at the user's `place`th turn. */
  function interrupted(place: number, act: (rng) => unknown) {
    let turns = -Infinity;
    let inner: unknown;
    let refused = false;
    const hook = () => {
      if (turns++ !== place) return;
      try {
        inner = act(rng);
      } catch (error) {
        if (!REFUSED.test(`${error}`)) throw error;
        refused = true;
      }
    };
    const rng = make(hook);
    const given = args().map((value) => watched(value, hook));
    let result: unknown;
    turns = 0;
    try {
      result = rng[method](...given);
    } catch (error) {
      result = error;
    }
    const places = turns;
    turns = -Infinity;
    const outer = result instanceof Error ? result : plain([result, given]);
    return { places, refused, outcome: { inner, outer, next: whatFollows(rng) } };
  }

  const { places } = interrupted(-1, () => {});
  const untouched = whatFollows(make());
  const undisturbed = make();
  const alone = { inner: undefined, outer: call(undisturbed), next: whatFollows(undisturbed) };
  for (const [name, action] of Object.entries(ACTIONS)) {
    const act = (rng) => action(rng, other);
    const [first, last] = [make(), make()];
    const allowed =
      name === "a throw"
        ? [{ inner: undefined, outer: INTERRUPTION, next: untouched }]
        : [
            { inner: act(first), outer: call(first), next: whatFollows(first) },
            { outer: call(last), inner: act(last), next: whatFollows(last) },
          ];
    for (let place = 0; place < places; place++) {
      const { refused, outcome } = interrupted(place, act);
      const texts = (refused ? [alone] : allowed).map(
        ({ inner, outer, next }) => `${inner} ${outer} ${next}`,
      );
      if (texts.includes(`${outcome.inner} ${outcome.outer} ${outcome.next}`)) continue;
      expect(refused ? [alone] : allowed, `${method}, ${name} at place ${place}`).toContainEqual(outcome);
    }
  }
  return places;
}

describe.for(CLASSES)("%s loses no word and gives none twice", ([, Class, calls]) => {
  const methods = [...new Set(calls.map(([method]) => method))];

  test("in any of its methods", () => {
    const own = Object.getOwnPropertyNames(Class.prototype).filter(
      (name) => Object.getOwnPropertyDescriptor(Class.prototype, name)!.value?.signature,
    );
    expect(methods.toSorted()).toEqual(own.toSorted());
  });

  test.for(methods)("%s", (method) => {
    const property = fc.property(fc.boolean(), fc.nat(1000), fc.nat(9), (wide, seed, draws) => {
      const own = calls.filter(([name]) => name === method);
      expect(own.reduce((sum, call) => sum + check(Class, call, wide, seed, draws), 0)).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: methods.indexOf(method), numRuns: 1, endOnFailure: true });
  });
});

describe("a proxy's trap may use the generator that shuffles it", () => {
  const saving = (save: () => void) =>
    new Proxy([1, 2, 3, 4], { set: (...args) => (save(), Reflect.set(...args)) });

  test("Generator", () => {
    // NumPy: r = default_rng(1); r.random(); r.shuffle([1, 2, 3, 4]); r.random(3)
    const rng = defaultRng(1);
    rng.random();
    let saved = "";
    rng.shuffle(saving(() => (saved = rng.checkpoint())));
    expect(saved).toBe(rng.checkpoint());
    expect([...rng.random(3)]).toEqual([0.9486494471372439, 0.31183145201048545, 0.42332644897257565]);
  });

  test("RandomState", () => {
    const [rng, twin] = [new RandomState(1), new RandomState(1)];
    const drawn: number[] = [];
    rng.shuffle(saving(() => drawn.push(rng.rand())));
    twin.shuffle([1, 2, 3, 4]);
    expect([...drawn, rng.rand()]).toEqual([...twin.rand(drawn.length + 1)]);
    expect(drawn.length).toBeGreaterThan(0);
  });
});
