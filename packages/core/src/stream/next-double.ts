import type { WordStream } from "./word-stream.js";

function acrossRefill(stream: WordStream): number {
  const { buffer } = stream;
  if (buffer.unread === 0) stream.refill();
  if (buffer.unread > 1) return buffer.tryDouble();
  // Only a 32-bit generator can have one word left.
  const first = buffer.peek32();
  buffer.skip32();
  stream.refill();
  const second = buffer.peek32();
  buffer.skip32();
  return ((first >>> 5) * 2 ** 26 + (second >>> 6)) / 2 ** 53;
}

/** NumPy's uniform on [0, 1), with 53 bits. */
export function nextDouble(stream: WordStream, method: string): number {
  const x = stream.lock === undefined ? stream.buffer.tryDouble() : NaN;
  return x === x ? x : +stream.withBuffer(method, acrossRefill, undefined, stream, 0, 0);
}
