import type { WordStream } from "./word-stream.js";

const pair = /* @__PURE__ */ new Uint32Array(2);

function acrossRefill(stream: WordStream, method: string): number {
  if (!stream.wide)
    return ((stream.next32(method) >>> 5) * 2 ** 26 + (stream.next32(method) >>> 6)) / 2 ** 53;
  stream.read(method, pair);
  return (pair[1] * 2 ** 21 + (pair[0] >>> 11)) / 2 ** 53;
}

/** NumPy's uniform on [0, 1), with 53 bits. */
export function nextDouble(stream: WordStream, method: string): number {
  const x = stream.tryDouble();
  return x === x ? x : +stream.attempt(method, acrossRefill, undefined, stream, method);
}
