/**
 * For distributions that combine up to three gammas and normals. A kernel lists the shapes of a whole block in the order
 * of their draws, has them drawn in one tight loop, and then combines the terms.
 */
import { replaceShapes } from "./gamma";
import { BLOCK } from "./core";

const TERMS: usize = memory.data(3 * 8 * BLOCK, 16);

export function setShape(index: i32, shape: f64): void {
  store<f64>(usize(index) << 3, shape, TERMS);
}

export function drawTerms(from: i32, to: i32): void {
  replaceShapes(TERMS + 8 * from, TERMS + 8 * to);
}

export function term(index: i32): f64 {
  return load<f64>(usize(index) << 3, TERMS);
}
