/** Checks a call on arrays, and passes them through the kernel a block at a time. */
import { checkKeywords, isPlainObject, resultToOverwrite, show, typedArrayName } from "@nprand/core/internal";
import { kernel, type Name } from "./kernel.js";

type Operand = number | Float64Array;

const PARAMETERS = ["x", "y"];

function isDoubles(value: unknown): value is Float64Array {
  return typedArrayName(value) === "Float64Array";
}

function checkOperand(name: Name, value: unknown, position: number): Operand {
  if (typeof value === "number" || isDoubles(value)) return value;
  throw new TypeError(
    `${name}: ${PARAMETERS[position]} must be a number or a Float64Array, got ${show(value)}`,
  );
}

/** `out` is given by position or as a keyword. A number in its place is the index that `rows.map(log)` passes. */
function checkOut(name: Name, last: unknown): Float64Array | undefined {
  if (isPlainObject(last)) checkKeywords(name, last, ["out"]);
  const out = isPlainObject(last) ? last.out : last;
  if (out == null || typeof last === "number") return undefined;
  if (isDoubles(out)) return out;
  throw new TypeError(`${name}: out must be a Float64Array, got ${show(out)}`);
}

/** Whether writing `out` from its start could reach values of `x` that are still to be read. */
function overwritesUnread(out: Float64Array, x: Float64Array): boolean {
  const lead = out.byteOffset - x.byteOffset;
  // Two `SharedArrayBuffer`s can be handles on the same memory, so the buffers are told apart only if they are not such.
  const isOtherMemory = out.buffer !== x.buffer && out.buffer instanceof ArrayBuffer;
  return lead > 0 && lead < x.byteLength && !isOtherMemory;
}

function fill(name: Name, operands: readonly Operand[], out: Float64Array): Float64Array {
  const { length } = out;
  const sources = operands.map((x) => (typeof x !== "number" && overwritesUnread(out, x) ? x.slice() : x));

  const { heap, X, Y, LONGEST_BLOCK, [`${name}OfArray` as const]: apply } = kernel();
  const places = [X.value / 8, Y.value / 8];
  const block = LONGEST_BLOCK.value;
  for (let start = 0; start < length; start += block) {
    const n = Math.min(block, length - start);
    sources.forEach((x, k) => {
      if (typeof x !== "number") heap.set(n === length ? x : x.subarray(start, start + n), places[k]);
      else if (start === 0) heap.fill(x, places[k], places[k] + n);
    });
    const results = apply(n) / 8;
    out.set(heap.subarray(results, results + n), start);
  }
  return out;
}

/** Any call but that of plain numbers alone. `last` is what follows the operands. */
export function general(name: Name, given: readonly unknown[], last: unknown): Operand {
  const operands = given.map((value, position) => checkOperand(name, value, position));
  const out = checkOut(name, last);
  const [first, second = first] = operands.filter(isDoubles);
  if (!first) {
    if (out) throw new TypeError(`${name}: x must be a Float64Array if out is given, got ${show(given[0])}`);
    return kernel()[name](...(operands as [number, number]));
  }
  const { length } = first;
  if (second.length !== length) {
    throw new RangeError(`${name}: x and y must have the same length, got ${length} and ${second.length}`);
  }
  if (out && out.length !== length) {
    throw new RangeError(`${name}: out must have the length of the argument, ${length}, got ${out.length}`);
  }
  return fill(
    name,
    operands,
    out ?? resultToOverwrite(name, { shape: [length], dtype: "float64", form: "flat" }),
  );
}
