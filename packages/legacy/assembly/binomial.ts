/**
 * The binomial distribution. The rarer of success and failure is counted: by inversion up to a mean of 30, with one
 * double for each draw, even where `n` or `p` is 0; and above it by BTPE.
 */
import { integerParameter, isBroadcast, parameter, outAt } from "../../core/assembly/block";
import { begin, commit, toNumber } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { btpe } from "./btpe";
import { get, put } from "./doubles";
import { binomialStalls } from "./faults";
import { assignShare, clearGuide, followGuide, WORTH_A_GUIDE } from "./guide";
import { exp, log } from "./maths/elementary";
import { claim, KEY_BYTES, MEMO_ENTRIES, placeOf, vacate } from "./memo";

const LARGEST_INVERTED_MEAN = 30;

/** The set-up of inversion. The probabilities of 0, 1, 2… follow it, as far as a search has needed them. */
const BOUND = KEY_BYTES;
const KNOWN = KEY_BYTES + 4;
const MASSES = KEY_BYTES + 8;
/** The bound is at most 30 + 10·√31. */
const ENTRY_BYTES = MASSES + 8 * 86;
const MEMO: usize = memory.data(MEMO_ENTRIES * ENTRY_BYTES, 8);

/** The probability of 0 for many more pairs than `MEMO` holds, as a multinomial of many outcomes needs. */
const FIRST_ENTRIES = 4096;
const FIRST_MASSES: usize = memory.data(FIRST_ENTRIES * (KEY_BYTES + 8), 8);

function firstMass(n: i64, p: f64): f64 {
  const entry = FIRST_MASSES + placeOf(n, p, FIRST_ENTRIES) * (KEY_BYTES + 8);
  if (vacate(entry, n, p)) {
    store<f64>(entry, exp(f64(n) * log(1 - p)), KEY_BYTES);
    claim(entry, n, p);
  }
  return load<f64>(entry, KEY_BYTES);
}

function prepareInversion(n: i64, p: f64): usize {
  const entry = MEMO + placeOf(n, p, MEMO_ENTRIES) * ENTRY_BYTES;
  if (vacate(entry, n, p)) {
    const mean = f64(n) * p;
    const far = mean + 10 * sqrt(mean * (1 - p) + 1);
    // A multinomial can round p to below zero. The probability of 0 is then above 1, and no search goes on.
    store<i32>(entry, p < 0 ? 0 : i32(min(f64(n), far)), BOUND);
    store<i32>(entry, 1, KNOWN);
    store<f64>(entry, inline.always(firstMass(n, p)), MASSES);
    claim(entry, n, p);
  }
  return entry;
}

/** The probability of `x`, once that of `x - 1` has been asked for. */
function massOf(entry: usize, n: i64, p: f64, x: i32): f64 {
  if (x == load<i32>(entry, KNOWN)) {
    put(entry + MASSES, x, (f64(n - i64(x) + 1) * p * get(entry + MASSES, x - 1)) / (f64(x) * (1 - p)));
    store<i32>(entry, x + 1, KNOWN);
  }
  return get(entry + MASSES, x);
}

function inversion(n: i64, p: f64): i64 {
  const entry = prepareInversion(n, p);
  const bound = load<i32>(entry, BOUND);
  // A search that passes the bound starts again.
  while (true) {
    let u = inline.always(nextDouble());
    for (let x = 0; x <= bound; x++) {
      const mass = inline.always(massOf(entry, n, p, x));
      if (!(u > mass)) return i64(x);
      u -= mass;
    }
  }
}

/**
 * Whether inversion would start again almost for ever. With `n` above 10^17, the rounding of 1 − p can leave the
 * probabilities summing to next to nothing: exp(n·error).
 */
export function stalls(n: i64, p: f64): bool {
  return f64(n) * (1 - p - 1 + p) < -7 && p * f64(n) <= LARGEST_INVERTED_MEAN;
}

export function nextBinomial(n: i64, p: f64): i64 {
  const rarer = p <= 0.5 ? p : 1 - p;
  const count = rarer * f64(n) <= LARGEST_INVERTED_MEAN ? inversion(n, rarer) : btpe(n, rarer);
  return p <= 0.5 ? count : n - count;
}

function buildGuide(n: i64, p: f64): void {
  const entry = prepareInversion(n, p);
  clearGuide();
  for (let x = 0, sum = 0.0; x <= load<i32>(entry, BOUND); x++) {
    const mass = massOf(entry, n, p, x);
    assignShare(sum, sum + mass, x);
    sum += mass;
  }
}

export function binomialOne(slot: usize, n: f64, p: f64): f64 {
  begin(slot);
  if (stalls(i64(n), p)) binomialStalls(n, p);
  return commit(slot, toNumber(nextBinomial(i64(n), p)));
}

export function binomial(count: i32, start: i32): void {
  for (let i = 0; i < count;) {
    const n = integerParameter(0, i);
    const p = parameter(1, i);
    const rarer = p <= 0.5 ? p : 1 - p;
    const end = isBroadcast() ? i + 1 : count;
    const guided = end - i >= WORTH_A_GUIDE && rarer * f64(n) <= LARGEST_INVERTED_MEAN;
    if (stalls(n, p)) binomialStalls(f64(n), p);
    if (guided && start == 0) buildGuide(n, rarer);
    while (i < end) {
      if (guided) i = followGuide(i, end, p <= 0.5 ? 0 : n, p <= 0.5 ? 1 : -1);
      if (i < end) store<i64>(outAt(i++), nextBinomial(n, p));
    }
  }
}
