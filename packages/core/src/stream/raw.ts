/** `randomRaw`: a stream's outputs, with no kernel between. */
import {
  checkCount,
  checkKeywords,
  isPlainObject,
  show,
  warnOfExtra,
  warnOfIgnored,
} from "@nprand/seedsequence/internal";
import { checkBoolean } from "../arguments/bind.js";
import { allocate, elementCount, MAX_LENGTH, type NDArray } from "../arrays.js";
import type { WordStream } from "./word-stream.js";

const METHOD = "randomRaw";
/** The outputs that are read at once. */
const CHUNK = 2 ** 12;

export function readRawArguments(args: readonly unknown[]): { size: unknown; output: boolean } {
  const [first, second] = args;
  const keywords = isPlainObject(first) ? checkKeywords(METHOD, first, ["size", "output"]) : { size: first };
  if (isPlainObject(second)) {
    const unknown = Object.keys(second).find((key) => key !== "output");
    if (unknown !== undefined) warnOfIgnored(METHOD, `the keyword ${show(unknown)} after size`);
  }
  const flag = isPlainObject(second) ? second.output : typeof second === "boolean" ? second : undefined;
  warnOfExtra(METHOD, args, isPlainObject(second) || flag !== undefined ? 2 : 1);
  return { size: keywords.size, output: checkBoolean(METHOD, "output", flag ?? keywords.output ?? true) };
}

export function rawScalar(stream: WordStream): bigint {
  const words = new Uint32Array(stream.buffer.wide ? 2 : 1);
  stream.read(METHOD, words);
  return stream.buffer.wide ? (BigInt(words[1]) << 32n) | BigInt(words[0]) : BigInt(words[0]);
}

export function rawArray(stream: WordStream, shape: number[], asNDArray: boolean): BigUint64Array | NDArray {
  const data = allocate(METHOD, BigUint64Array, shape) as BigUint64Array<ArrayBuffer>;
  stream.attempt(METHOD, () => {
    for (let done = 0; done < data.length; done += CHUNK) {
      const count = Math.min(CHUNK, data.length - done);
      const halves = new Uint32Array(data.buffer, 8 * done, 2 * count);
      stream.read(METHOD, stream.buffer.wide ? halves : halves.subarray(count));
      if (stream.buffer.wide) continue;
      // Widen in place: the write never overtakes the read.
      for (let i = 0; i < count; i++) {
        halves[2 * i] = halves[count + i];
        halves[2 * i + 1] = 0;
      }
    }
  });
  return asNDArray ? { data, shape } : data;
}

export function skipRaw(stream: WordStream, shape: readonly number[]): undefined {
  const count = checkCount(METHOD, "size", elementCount(shape), MAX_LENGTH) * (stream.buffer.wide ? 2 : 1);
  const words = new Uint32Array(Math.min(count, CHUNK));
  stream.attempt(METHOD, () => {
    for (let left = count; left > 0; left -= CHUNK) stream.read(METHOD, words.subarray(0, left));
  });
}
