/** What the host needs of every module of samplers. Its `index.ts` re-exports this. */
export { COLUMN_BYTES, COLUMNS, LAYOUT, OUT, SCRATCH, toDoubles } from "./block";
export { begin, commit } from "./scalar";
export { CONTROL, WINDOW, WINDOW_WORDS } from "./words";

/**
 * The version of what this folder and `src/kernel/` agree on. A package has its side compiled in, and may be installed
 * beside a later `core`, which must then refuse it rather than misread it.
 */
export const INTERFACE: i32 = 2;
