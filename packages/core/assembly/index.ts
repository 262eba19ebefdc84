/** What JavaScript calls in every module of samplers. The module's own `index.ts` re-exports this. */
export { toDoubles } from "./block";
export { begin, commit } from "./scalar";
