/**
 * Python's `random` module, with the values of CPython 3.14. For `np.random`, see `nprand/legacy`.
 *
 * @packageDocumentation
 */
export * from "./functions.js";
export type { ChoicesOptions } from "./methods/choices.js";
export type { SampleOptions } from "./methods/sample.js";
export type { MutableSequence } from "./methods/shuffle.js";
export type { TriangularOptions } from "./methods/triangular.js";
export type { Sequence } from "./population.js";
export { Random } from "./random.js";
export { range, type Range } from "./range.js";
export type { RandomSeed } from "./seeding.js";
export type { State } from "./state.js";
