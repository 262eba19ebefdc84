/** The methods of `Random` as functions on one global instance, as in Python's module. */
import { globalSlot, isPlainObject, nextDouble, WORDS, type GlobalSlot } from "@nprand/core/internal";
import { Random } from "./random.js";

type Untyped = (...args: unknown[]) => unknown;
type Name = Extract<keyof Random, string>;

let known: GlobalSlot<Random> | undefined;
/** Releases share the instance, and so it may be another's. Those with the slot "python" could use only their own. */
const slot = (): GlobalSlot<Random> => (known ??= globalSlot<Random>("python.2"));
const instance = (): Random => known?.instance ?? (slot().instance ??= new Random());

function named<N extends Name>(name: N, call: Untyped): Random[N] {
  return Object.defineProperty(call, "name", { value: name }) as Random[N];
}

/** For our own instance it looks the method up once: by name at each call, that would cost more than a draw. */
function onGlobal<N extends Name>(name: N): Random[N] {
  const method = Random.prototype[name] as Untyped;
  return named(name, (...args) => {
    const current = instance();
    return (current[WORDS] ? method : (current[name] as Untyped)).apply(current, args);
  });
}

/** For the methods by which the user chooses the stream. Only `seed()` leaves it to chance. */
function choosing<N extends "seed" | "setstate" | "restore">(name: N): Random[N] {
  return named(name, (...args) => {
    const current = slot().instance ?? new Random(0);
    (current[name] as Untyped)(...args);
    const given = name === "seed" && isPlainObject(args[0]) ? args[0].a : args[0];
    Object.assign(slot(), { instance: current, seeded: given != null });
  });
}

/** {@link Random.betavariate} on the global instance. */
export const betavariate: Random["betavariate"] = /* @__PURE__ */ onGlobal("betavariate");
/** {@link Random.binomialvariate} on the global instance. */
export const binomialvariate: Random["binomialvariate"] = /* @__PURE__ */ onGlobal("binomialvariate");
/** {@link Random.checkpoint} on the global instance. */
export const checkpoint: Random["checkpoint"] = /* @__PURE__ */ onGlobal("checkpoint");
/** {@link Random.choice} on the global instance. */
export const choice: Random["choice"] = /* @__PURE__ */ onGlobal("choice");
/** {@link Random.choices} on the global instance. */
export const choices: Random["choices"] = /* @__PURE__ */ onGlobal("choices");
/** {@link Random.expovariate} on the global instance. */
export const expovariate: Random["expovariate"] = /* @__PURE__ */ onGlobal("expovariate");
/** {@link Random.gammavariate} on the global instance. */
export const gammavariate: Random["gammavariate"] = /* @__PURE__ */ onGlobal("gammavariate");
/** {@link Random.gauss} on the global instance. */
export const gauss: Random["gauss"] = /* @__PURE__ */ onGlobal("gauss");
/** {@link Random.getrandbits} on the global instance. */
export const getrandbits: Random["getrandbits"] = /* @__PURE__ */ onGlobal("getrandbits");
/** {@link Random.getstate} on the global instance. */
export const getstate: Random["getstate"] = /* @__PURE__ */ onGlobal("getstate");
/** {@link Random.lognormvariate} on the global instance. */
export const lognormvariate: Random["lognormvariate"] = /* @__PURE__ */ onGlobal("lognormvariate");
/** {@link Random.normalvariate} on the global instance. */
export const normalvariate: Random["normalvariate"] = /* @__PURE__ */ onGlobal("normalvariate");
/** {@link Random.paretovariate} on the global instance. */
export const paretovariate: Random["paretovariate"] = /* @__PURE__ */ onGlobal("paretovariate");
/** {@link Random.randbytes} on the global instance. */
export const randbytes: Random["randbytes"] = /* @__PURE__ */ onGlobal("randbytes");
/** {@link Random.randint} on the global instance. */
export const randint: Random["randint"] = /* @__PURE__ */ onGlobal("randint");
/** {@link Random.random} on the global instance. */
export const random: Random["random"] = /* @__PURE__ */ named("random", (...args) => {
  // Written out, since V8 inlines this and not `onGlobal`'s call, which would double the time.
  const current = known?.instance ?? instance();
  const stream = current[WORDS];
  return stream && args.length === 0 ? nextDouble(stream, "random") : current.random(...(args as []));
});
/** {@link Random.randrange} on the global instance. */
export const randrange: Random["randrange"] = /* @__PURE__ */ onGlobal("randrange");
/** {@link Random.restore} on the global instance. */
export const restore: Random["restore"] = /* @__PURE__ */ choosing("restore");
/** {@link Random.sample} on the global instance. */
export const sample: Random["sample"] = /* @__PURE__ */ onGlobal("sample");
/** {@link Random.seed} on the global instance. */
export const seed: Random["seed"] = /* @__PURE__ */ choosing("seed");
/** {@link Random.setstate} on the global instance. */
export const setstate: Random["setstate"] = /* @__PURE__ */ choosing("setstate");
/** {@link Random.shuffle} on the global instance. */
export const shuffle: Random["shuffle"] = /* @__PURE__ */ onGlobal("shuffle");
/** {@link Random.triangular} on the global instance. */
export const triangular: Random["triangular"] = /* @__PURE__ */ onGlobal("triangular");
/** {@link Random.uniform} on the global instance. */
export const uniform: Random["uniform"] = /* @__PURE__ */ onGlobal("uniform");
/** {@link Random.vonmisesvariate} on the global instance. */
export const vonmisesvariate: Random["vonmisesvariate"] = /* @__PURE__ */ onGlobal("vonmisesvariate");
/** {@link Random.weibullvariate} on the global instance. */
export const weibullvariate: Random["weibullvariate"] = /* @__PURE__ */ onGlobal("weibullvariate");
