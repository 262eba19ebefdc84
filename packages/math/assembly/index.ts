/**
 * The module of `@nprand/math`. A function on arrays reads `n` arguments at `X`, and exponents at `Y`, and returns the
 * address of its results. Other packages import the files beside this one, and so compile in only the tables that they use.
 */
import { acosBlock } from "./acos";
import { LONGEST_BLOCK } from "./block";
import { expBlock } from "./exp";
import { expm1Block } from "./expm1";
import { logBlock } from "./log";
import { log1pBlock } from "./log1p";
import { signedPowBlock } from "./signed-pow";
import { cosBlock, sinBlock } from "./sin-cos";

export { acos } from "./acos";
export { LONGEST_BLOCK } from "./block";
export { exp } from "./exp";
export { expm1 } from "./expm1";
export { log } from "./log";
export { log1p } from "./log1p";
export { signedPow as pow } from "./signed-pow";
export { cos, sin } from "./sin-cos";

export const X: usize = memory.data(8 * LONGEST_BLOCK, 16);
export const Y: usize = memory.data(8 * LONGEST_BLOCK, 16);
const RESULTS: usize = memory.data(8 * LONGEST_BLOCK, 16);

export function logOfArray(n: i32): usize {
  logBlock(X, RESULTS, n);
  return RESULTS;
}

export function log1pOfArray(n: i32): usize {
  log1pBlock(X, n);
  return X;
}

export function expOfArray(n: i32): usize {
  expBlock(X, n);
  return X;
}

export function expm1OfArray(n: i32): usize {
  expm1Block(X, n);
  return X;
}

export function powOfArray(n: i32): usize {
  signedPowBlock(X, Y, RESULTS, n);
  return RESULTS;
}

export function sinOfArray(n: i32): usize {
  sinBlock(X, RESULTS, n);
  return RESULTS;
}

export function cosOfArray(n: i32): usize {
  cosBlock(X, RESULTS, n);
  return RESULTS;
}

export function acosOfArray(n: i32): usize {
  acosBlock(X, RESULTS, n);
  return RESULTS;
}
