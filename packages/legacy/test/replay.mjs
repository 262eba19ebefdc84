/** Replays the entries of `freeze.jsonl`. It is plain JavaScript, so that a bare Node can run it under any conditions. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { MT19937 } from "@nprand/bitgen-mt19937";
import { PCG64, PCG64DXSM } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { SFC64 } from "@nprand/bitgen-sfc64";
import { RandomState } from "@nprand/legacy";

const BIT_GENERATORS = { MT19937, PCG64, PCG64DXSM, Philox, SFC64 };
const ROUNDED = ["vonmises", "multivariateNormal"];

export function readManifest() {
  const text = readFileSync(new URL("../freeze.jsonl", import.meta.url), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Puts numbers in a kind of container. A plain array holds them as text, and a typed one starts within its buffer. */
function contain(numbers, kind) {
  if (kind === "Array") return numbers.map(String);
  if (kind === "Proxy") return new Proxy(numbers, {});
  return globalThis[kind].from([0, ...numbers].map(kind.startsWith("Big") ? BigInt : Number)).subarray(1);
}

function decode(value) {
  if (value?.values && value.in) return contain(value.values, value.in);
  if (value?.items) {
    const shape = value.items;
    const data = contain(
      Array.from({ length: shape.reduce((a, b) => a * b) }, (_, i) => i % 127),
      value.in,
    );
    return shape.length > 1 ? { data, shape } : data;
  }
  if (value?.arange) {
    const shape = value.arange;
    const data = new Float64Array(shape.reduce((a, b) => a * b)).map((_, i) => i);
    return shape.length > 1 ? { data, shape } : data;
  }
  if (typeof value !== "string") return value;
  if (/^-?\d+n$/.test(value)) return BigInt(value.slice(0, -1));
  return ["NaN", "Infinity", "-0"].includes(value) ? Number(value) : value;
}

function toBytes(result, rounded) {
  if (result === undefined) return new Uint8Array(0);
  if (typeof result === "bigint") return BigInt64Array.of(result);
  const values = typeof result === "number" ? Float64Array.of(result) : (result.data ?? result);
  if (!(values instanceof Float64Array)) return values;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) new BigUint64Array(values.buffer)[i] = 0x7ff8000000000000n;
    else if (rounded) values[i] = Math.floor(values[i] * 65536 + 0.5);
  }
  return values;
}

/** An entry's `sha256`, or with `exact` its `bits`. */
export function digest(entry, exact = false) {
  const seed = decode(entry.seed);
  const state = new RandomState(entry.bitGenerator ? new BIT_GENERATORS[entry.bitGenerator](seed) : seed);
  if (entry.key) {
    const key = state.getState()[1];
    key.set(entry.key);
    state.setState(["MT19937", key, 0]);
  }
  const hash = createHash("sha256");
  for (const [method, ...encoded] of entry.calls) {
    const args = encoded.map(decode);
    let result = state[method](...args);
    if (method === "shuffle") result = args[0];
    // Items count as doubles, whatever held them.
    if (result !== undefined && encoded[0]?.items) {
      result = typeof result === "object" ? Float64Array.from(result.data ?? result, Number) : Number(result);
    }
    hash.update(toBytes(result, !exact && ROUNDED.includes(method)));
  }
  return hash.digest("hex");
}

export function holds(entry) {
  return (
    (!entry.sha256 || digest(entry) === entry.sha256) && (!entry.bits || digest(entry, true) === entry.bits)
  );
}
