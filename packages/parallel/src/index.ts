export { createPool, type Pool, type PoolOptions } from "./pool.js";
export type { CallOptions, Progress } from "./watch.js";
export type { Sample } from "./types.js";
