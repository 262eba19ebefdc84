/**
 * Jumping ahead by polynomials over GF(2): Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient Jump Ahead
 * for F2-Linear Random Number Generators" (2008). With φ the recurrence's characteristic polynomial, the word e places
 * on is the sum of those words whose places are the terms of t^e mod φ.
 */
import { DEGREE, extend, M, MATRIX_A, N, SEQUENCE } from "./sequence";

/** The bytes of a polynomial of degree up to `DEGREE`, a bit for each coefficient. */
const SIZE = 4 * N;
/** The power of t being built. It has room for its square. */
const POWER = memory.data(2 * SIZE + 8, 8);
/** The exponents of φ's 135 terms, in rising order. */
const TERMS = memory.data(4 * 135, 4);
let termsEnd = TERMS;
let termsAreWhole = false;
const SUM = memory.data(SIZE, 8);

function coefficient(exponent: i32): i32 {
  return (load<i32>(POWER + 4 * (exponent >> 5)) >> (exponent & 31)) & 1;
}

/** Adds `bits`·t^exponent. */
function add(bits: u64, exponent: i32): void {
  const at = POWER + 8 * (exponent >> 6);
  const shift = u64(exponent & 63);
  store<u64>(at, load<u64>(at) ^ (bits << shift));
  store<u64>(at, load<u64>(at, 8) ^ ((bits >> 1) >> (63 - shift)), 8);
}

/** Adds `bits`·t^exponent·φ. */
function addMultiple(bits: u64, exponent: i32): void {
  for (let term = TERMS; term < termsEnd; term += 4) inline.always(add(bits, exponent + load<i32>(term)));
}

/** Takes 64 coefficients out, and returns them. */
function take(index: i32): u64 {
  const bits = load<u64>(POWER + 8 * index);
  store<u64>(POWER + 8 * index, 0);
  return bits;
}

function setToOne(): void {
  memory.fill(POWER, 0, 2 * SIZE);
  add(1, 0);
}

/**
 * Finds φ from the formula in the Mersenne Twister's paper, by Horner's rule. With B = t^(N−1) + t^(M−1) and a_i the
 * bits of `MATRIX_A`, it is t·B·(B^31 + a_0·B^30 + … + a_30) + a_31.
 */
function findTerms(): void {
  setToOne();
  for (let bit = 0; bit < 32; bit++) {
    const last = i32(bit == 31);
    for (let i = N / 2 - 1; i >= 0; i--) {
      const bits = take(i);
      add(bits, 64 * i + N - 1 + last);
      add(bits, 64 * i + M - 1 + last);
    }
    add((MATRIX_A >> bit) & 1, 0);
  }
  for (let exponent = 0; exponent <= DEGREE; exponent++) {
    if (!coefficient(exponent)) continue;
    store<i32>(termsEnd, exponent);
    termsEnd += 4;
  }
}

/** Moves bit i of 32 to bit 2i, which squares a polynomial over GF(2). */
function spread(bits: u64): u64 {
  bits = (bits | (bits << 16)) & 0x0000ffff0000ffff;
  bits = (bits | (bits << 8)) & 0x00ff00ff00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x3333333333333333;
  return (bits | (bits << 1)) & 0x5555555555555555;
}

/** Starts a power with the exponent 0. */
export function startPower(): void {
  if (!termsAreWhole) {
    termsEnd = TERMS;
    findTerms();
    termsAreWhole = true;
  }
  setToOne();
}

/** Appends a binary digit to the power's exponent: squares it, multiplies it by t^digit, and reduces it modulo φ. */
export function appendDigit(digit: i32): void {
  for (let i = N - 1; i >= 0; i--) store<u64>(POWER + 8 * i, spread(load<u32>(POWER + 4 * i)) << digit);
  // φ's second term lies over 64 places below its first, so a whole word can be cancelled at once.
  for (let i = N - 1; i > DEGREE >> 6; i--) {
    const bits = load<u64>(POWER + 8 * i);
    if (bits) addMultiple(bits, 64 * i - DEGREE);
  }
  addMultiple(load<u64>(POWER + 8 * (DEGREE >> 6)) >> (DEGREE & 63), 0);
}

export function powerDegree(): i32 {
  let exponent = DEGREE;
  while (!coefficient(exponent)) exponent--;
  return exponent;
}

export function powerConstant(): i32 {
  return coefficient(0);
}

/**
 * Replaces the first `N` words of the sequence by those that the power leads to.
 *
 * The low 31 bits of the first word are outside the recurrence, so φ does not settle them: they depend on the constant
 * term. Adding φ, which changes nothing else, makes that term `constant`.
 */
export function applyPower(constant: i32): void {
  if (coefficient(0) != constant) addMultiple(1, 0);
  extend(DEGREE);
  memory.fill(SUM, 0, SIZE);
  for (let exponent = 0; exponent <= DEGREE; exponent++) {
    if (!coefficient(exponent)) continue;
    for (let at: usize = 0; at < usize(SIZE); at += 8) {
      store<u64>(at, load<u64>(at, SUM) ^ load<u64>(at + 4 * exponent, SEQUENCE, 4), SUM);
    }
  }
  memory.copy(SEQUENCE, SUM, SIZE);
}
