/** Checkpoints, in the format 1 of docs/seeding.md: JSON with integers in full, and a digest of the values. */
import { isList, isPlainObject, wrongKind, wrongValue } from "./arguments.js";
import type { Copy } from "./copyable.js";

/** The canonical form sorts its keys, and spells equal numbers alike. */
function toJson(value: unknown, canonical: boolean): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") {
    if (!Number.isFinite(value)) wrongValue("checkpoint", "a number in the state", "finite", value);
    if (canonical && Number.isInteger(value)) return String(BigInt(value));
    // These would be read back as integers, which have no sign of zero, and only come near a large double.
    return Object.is(value, -0) ? "-0.0" : Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
  }
  if (isList(value)) return `[${Array.from(value, (item) => toJson(item, canonical))}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  const keys = Object.keys(value) as (keyof typeof value)[];
  if (canonical) keys.sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${toJson(value[key], canonical)}`)}}`;
}

/** `JSON.parse` would round long integers. So each is wrapped as text first, and comes back as a `bigint`. */
function fromJson(text: string): unknown {
  const wrapped = text
    .trim()
    .replace(/"(?:[^"\\]|\\.)*"|[\w.+-]+/g, (token) =>
      /^-?\d+$/.test(token) ? `{"$bigint":"${token}"}` : token,
    );
  try {
    return JSON.parse(wrapped, (_, value) => (value?.$bigint ? BigInt(value.$bigint) : value));
  } catch {
    return notACheckpoint(text);
  }
}

function notACheckpoint(text: string): never {
  return wrongValue(
    "restore",
    "text",
    'a whole checkpoint of format 1 (only "nprand" reads other states)',
    text,
  );
}

/** 64-bit FNV-1a over the canonical JSON. It is against accidents, not forgery. */
function digest(values: object): string {
  const text = toJson(values, true);
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}

export function writeCheckpoint(fields: object): string {
  const values = { format: 1, ...fields };
  return toJson({ ...values, check: digest(values) }, false);
}

/** Reads a checkpoint, a copy, or the JSON of either. */
export function readCheckpoint(text: unknown): Record<string, unknown> {
  const copy = isPlainObject(text) && (text as Partial<Copy>).nprandCopy;
  if (copy && copy.class !== "SeedSequence") return readCheckpoint(copy.checkpoint);
  if (typeof text !== "string") wrongKind("restore", "text", "a generator's checkpoint or copy", text);
  const parsed = fromJson(text);
  if (!isPlainObject(parsed) || parsed.nprandCopy) return readCheckpoint(parsed);
  const { check, ...values } = parsed;
  if (values.format !== 1n) notACheckpoint(text);
  if (check !== digest(values))
    wrongValue("restore", "text", "as it was saved, not edited or rounded by JSON.parse", text);
  return values;
}
