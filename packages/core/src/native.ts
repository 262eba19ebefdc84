/**
 * What nprand's own bit generators share. Each keeps its state in JavaScript and lends it to its package's kernel for
 * the length of a fill, so a generator owns no WebAssembly memory.
 */
import type { ISeedSequence } from "@nprand/seedsequence";
import { typedArrayName } from "./arrays.js";
import { loadKernel, type Instantiate } from "./instantiate.js";
import { conform, isRecord } from "./state/shape.js";
import { copyWords, type Host } from "./stream/room.js";

/** A small state as signed 32-bit words, low word first. Nothing is cheaper to keep and to copy than such an array. */
export type StateWords = number[];

/** The exports of every bit generator's kernel. */
interface Layout {
  memory: Host["memory"];
  /** The address of the state. */
  STATE: { value: number };
  /** An address at which `CAPACITY` words may be written. */
  OUTPUT: { value: number };
}

/** As in the kernels. */
const CAPACITY = 4096;

/** An instance of a bit generator's kernel. */
export class NativeKernel<Exports> {
  readonly exports: Exports;
  /** The memory from the state onwards. */
  readonly state: Int32Array<ArrayBuffer>;
  readonly output: Uint32Array;

  constructor(instantiate: Instantiate, memory?: Host["memory"]) {
    const exports = (this.exports = loadKernel<Exports & Layout>(instantiate, { memory }));
    const { buffer } = exports.memory;
    this.state = new Int32Array(buffer, exports.STATE.value);
    this.output = new Uint32Array(buffer, exports.OUTPUT.value, CAPACITY);
  }

  /** Copies words into the kernel's state. */
  load(words: StateWords): void {
    const { state } = this;
    for (let i = 0; i < words.length; i++) state[i] = words[i];
  }

  /** Copies the kernel's state into `words`, and returns them. */
  store(words: StateWords): StateWords {
    const { state } = this;
    for (let i = 0; i < words.length; i++) words[i] = state[i];
    return words;
  }
}

/** Has a kernel write `count` words at an address, and moves `state` past them. */
type Write<Exports, State> = (
  kernel: NativeKernel<Exports>,
  state: State,
  address: number,
  count: number,
) => void;

/** A bit generator's kernel: one instance with a memory of its own, and one in the memory of each host that it feeds. */
export class NativeModule<Exports> {
  readonly #instantiate: Instantiate;
  #own: NativeKernel<Exports> | undefined;
  readonly #guests = new Map<Host, NativeKernel<Exports> | null>();

  constructor(instantiate: Instantiate) {
    this.#instantiate = instantiate;
  }

  get own(): NativeKernel<Exports> {
    return (this.#own ??= new NativeKernel(this.#instantiate));
  }

  /** Fills any array, by way of a copy. */
  fill<State>(target: Uint32Array, write: Write<Exports, State>, state: State): void {
    const { own } = this;
    for (let at = 0; at < target.length; at += CAPACITY) {
      const count = Math.min(target.length - at, CAPACITY);
      write(own, state, own.output.byteOffset, count);
      copyWords(own.output, 0, count, target, at);
    }
  }

  /** Fills a part of a host's memory, if the kernel's pages there were free. */
  fillIn<State>(
    host: Host,
    address: number,
    count: number,
    write: Write<Exports, State>,
    state: State,
  ): boolean {
    let guest = this.#guests.get(host);
    if (guest === undefined) {
      // Two copies of one package want the same pages.
      const page = this.own.state.byteOffset >> 16;
      guest = host.takenPages.has(page) ? null : new NativeKernel(this.#instantiate, host.memory);
      host.takenPages.add(page);
      this.#guests.set(host, guest);
    }
    if (guest) write(guest, state, address, count);
    return guest !== null;
  }
}

/** The `Write` of a kernel whose `generate` writes so many 64-bit outputs at an address. */
export function writeOutputs(
  kernel: NativeKernel<{ generate(address: number, outputs: number): void }>,
  state: StateWords,
  address: number,
  count: number,
): void {
  kernel.load(state);
  kernel.exports.generate(address, count >> 1);
  kernel.store(state);
}

const scratch64 = /* @__PURE__ */ new BigUint64Array(1);
const scratch32 = /* @__PURE__ */ new Int32Array(scratch64.buffer);

/** Splits 64-bit integers into words. */
export function toWords(integers: ArrayLike<bigint>): StateWords {
  const words = new Array<number>(2 * integers.length);
  for (let i = 0; i < integers.length; i++) {
    scratch64[0] = integers[i];
    words[2 * i] = scratch32[0];
    words[2 * i + 1] = scratch32[1];
  }
  return words;
}

/** Joins the words from `start` up to `end` into 64-bit integers. */
export function fromWords(words: StateWords, start: number, end: number): BigUint64Array<ArrayBuffer> {
  const integers = new BigUint64Array((end - start) / 2);
  for (let i = 0; i < integers.length; i++) {
    scratch32[0] = words[start + 2 * i];
    scratch32[1] = words[start + 2 * i + 1];
    integers[i] = scratch64[0];
  }
  return integers;
}

/** The lowest `count` 64-bit digits of an integer in two's complement, low digit first. */
export function toDigits(integer: bigint, count: number): bigint[] {
  return Array.from({ length: count }, (_, i) => BigInt.asUintN(64, integer >> BigInt(64 * i)));
}

/** The integer whose 64-bit digits these are, low digit first. */
export function fromDigits(digits: BigUint64Array): bigint {
  return digits.reduceRight((integer, digit) => (integer << 64n) | digit, 0n);
}

/** Asks a seed sequence for 64-bit integers, and refuses any other answer: the sequence may be the user's own. */
export function seedIntegers(name: string, seedSeq: ISeedSequence, count: number): BigUint64Array {
  const seed = seedSeq.generateState(count, "uint64");
  if (typedArrayName(seed) === "BigUint64Array" && seed.length === count) return seed;
  return conform(name, "seed.generateState()", seed, new BigUint64Array(count));
}

/**
 * Replaces `state` in one of NumPy's dicts by what `read` makes of that dict: the form that `restoreState` takes. What
 * is no dict of this generator is returned as it is, for the base class to refuse.
 */
export function translateState<T>(
  name: string,
  value: T,
  read: (dict: Record<string, unknown>) => unknown,
): T {
  return isRecord(value) && value.bit_generator === name ? { ...value, state: read(value) } : value;
}
