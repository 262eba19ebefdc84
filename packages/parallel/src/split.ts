/** Which jobs can be cut into chunks, and how their values use the stream. */
import {
  ARRAY_CLASSES,
  asOperand,
  bind,
  exactValue,
  paceOf,
  type Job,
  type Method,
} from "@nprand/core/internal";

/** How a job is cut. Each chunk is a range of the stream's words. */
export interface Split {
  /** The bits of one draw. Below 32, draws are pieces of a word. */
  bits: number;
  /** How a chunk learns the number of its values. */
  count:
    | { by: "size" }
    | { by: "pieces"; range: number }
    | {
        by: "drawing";
        /** About how many draws a value takes. It cannot change a value. */
        cost: number;
        /** How many words early a chunk starts, to fall into step with the one before. */
        lead: number;
      };
  /** The 32-bit words of a chunk. */
  words: number;
}

/** Enough to hide the cost of a seam, while the values stay in the cache until they are copied out. */
const CHUNK_DRAWS = 2 ** 17;
/** A ziggurat's attempt leaves its core one time in fifty, and only a run of such attempts keeps two chains apart. */
const LEAD_DRAWS = 4;

function cut(bits: number, count: Split["count"]): Split {
  return { bits, count, words: (CHUNK_DRAWS * bits) / 32 };
}

function byDrawing(bits: number, cost: number): Split {
  return cut(bits, { by: "drawing", cost, lead: (LEAD_DRAWS * bits) / 32 });
}

function splitIntegers({ operands, dtype }: Job): Split | undefined {
  const dtypeBits = dtype === "bool" ? 1 : 8 * ARRAY_CLASSES[dtype].BYTES_PER_ELEMENT;
  const [low, high, endpoint] = operands.map((operand) => BigInt(exactValue(asOperand("", operand), 0)));
  const range = high - low + endpoint;
  // A range of one value draws nothing.
  if (range === 1n) return undefined;
  const bits = dtypeBits === 64 && range <= 1n << 32n ? 32 : dtypeBits;
  const rejected = Number((1n << BigInt(bits)) % range) / 2 ** bits;
  if (rejected === 0) return cut(bits, { by: "size" });
  return bits < 32 ? cut(bits, { by: "pieces", range: Number(range) }) : byDrawing(bits, 1 / (1 - rejected));
}

/** Returns how to cut a job, or nothing if it must be drawn in one run. */
export function splitOf({ signature }: Method, args: readonly unknown[], job: Job): Split | undefined {
  // A chunk is drawn before its place in the result, and so its parameters, are known.
  const operands = job.operands.map((operand) => asOperand("", operand));
  if (operands.some(({ data }) => data.length > 1)) return undefined;
  const pace = paceOf(signature, operands[0]?.data[0], bind(signature, args).method);
  if (!pace) return undefined;
  if (pace === "bounded") return splitIntegers(job);
  const bits = job.dtype === "float32" ? 32 : 64;
  return pace === "fixed" ? cut(bits, { by: "size" }) : byDrawing(bits, 1);
}
