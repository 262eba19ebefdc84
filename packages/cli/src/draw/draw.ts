/** The result of one call of the library, drawn a block at a time wherever that gives the same values. */
import {
  ARRAY_CLASSES,
  checkCount,
  checkSize,
  elementCount,
  showShape,
  WORDS,
  type DType,
  type Method,
  type MethodSignature,
  type Sampler,
} from "@nprand/core/internal";
import { findEntry, type Entry } from "../command/catalogue.js";
import type { Population } from "../command/population.js";
import { toInt64, toPiece, type Block, type Piece, type Result } from "./result.js";
import { splitCall } from "./split.js";

type Args = Record<string, unknown>;

/** Large enough to hide the cost of a call and a write, and small enough for the second-level cache. */
const BLOCK_VALUES = 2 ** 16;

/** Calls `draw` with lengths that sum to `total`, at least once. */
function* inParts(
  total: number,
  most: number,
  draw: (length: number, start: number) => Block,
): Iterable<Block> {
  for (let start = 0; start === 0 || start < total; start += most)
    yield draw(Math.min(most, total - start), start);
}

function drawRaw(rng: Sampler, size: unknown, most: number): Result {
  const bits = rng[WORDS].bitGenerator;
  const shape = size === undefined ? [Infinity] : checkSize("raw", size);
  return {
    dtype: "uint64",
    shape,
    blocks: inParts(elementCount(shape), most, (length) => bits.randomRaw(length)),
  };
}

function drawBytes(rng: Sampler, method: Method, given: unknown, most: number): Result {
  const length = checkCount(method.signature.name, "length", given);
  // A call drops what is left of its last word, so each but the last takes whole words.
  return {
    dtype: "uint8",
    shape: [length],
    blocks: inParts(length, 4 * most, (part) => method.call(rng, part) as Block),
  };
}

function drawWhole(rng: Sampler, method: Method, args: Args): Piece {
  const { inPlace, positional } = method.signature;
  const value = method.call(rng, args);
  if (typeof value === "boolean") return { data: Uint8Array.of(Number(value)), shape: [] };
  return toPiece(inPlace ? args[positional[0]] : value);
}

function typeOfItems(population: unknown): Pick<Result, "dtype" | "itemLength"> {
  const { data } = population as Partial<Population>;
  if (!Array.isArray(data)) return { dtype: data instanceof Float64Array ? "float64" : "int64" };
  return { dtype: "str", itemLength: data.reduce((longest, item) => Math.max(longest, [...item].length), 1) };
}

function typeOf({ result, positional }: MethodSignature, args: Args): Pick<Result, "dtype" | "itemLength"> {
  return result === "items"
    ? typeOfItems(args[positional[0]])
    : { dtype: (args.dtype as DType | undefined) ?? result };
}

/** Gives integers NumPy's type, and a lone value, which the library gives as a `number` or `bigint`, its own. */
function* inDType(blocks: Iterable<Block>, dtype: Result["dtype"]): Generator<Block> {
  for (const block of blocks) {
    if (dtype === "str" || dtype === "complex128" || block instanceof ARRAY_CLASSES[dtype]) yield block;
    else if (dtype === "int64") yield toInt64(block as Float64Array);
    else yield new (ARRAY_CLASSES[dtype] as new (values: Block) => Block)(block);
  }
}

/** Draws the first block now: some refusals come only with a draw, and should come before any output. */
function started(blocks: Generator<Block>): Iterable<Block> {
  const first = blocks.next();
  return (function* () {
    if (!first.done) yield first.value;
    yield* blocks;
  })();
}

function drawMethod(rng: Sampler, entry: Entry, method: Method, given: Args, most: number): Result {
  const { signature } = method;
  // Unless it is asked for NumPy's own dtype, the library gives integers as doubles, and refuses any beyond 2^53.
  const hasDoubles = signature.result === "int64" && signature.choices?.dtype;
  const args = hasDoubles ? { dtype: "int64", ...given } : given;
  const type = typeOf(signature, args);
  let result = splitCall(rng, { ...entry, method }, args, most);
  if (!result) {
    const { data, shape } = drawWhole(rng, method, args);
    const step = type.dtype === "complex128" ? 2 * most : most;
    result = {
      shape,
      blocks: inParts(data.length, step, (length, start) => data.slice(start, start + length)),
    };
  }
  return { ...type, shape: result.shape, blocks: started(inDType(result.blocks, type.dtype)) };
}

/** Checks the arguments. Most of the drawing is done as the blocks are read. */
export function draw(rng: Sampler, given: Entry, args: Args, most = BLOCK_VALUES): Result {
  const { sameAs } = given.signature;
  const entry = sameAs?.sizeFrom === "dimensions" ? (findEntry(given.family, sameAs.method) as Entry) : given;
  const { method } = entry;
  if (args.size !== undefined) {
    const shape = checkSize(given.name, args.size);
    if (elementCount(shape.filter(Boolean)) > 2 ** 53) {
      throw new RangeError(`${given.name}: size must ask for at most 2^53 draws, got ${showShape(shape)}`);
    }
  }
  if (!method) return drawRaw(rng, args.size, most);
  if (sameAs?.sizeFrom === "length") return drawBytes(rng, method, args.length, most);
  return drawMethod(rng, entry, method, args, most);
}
