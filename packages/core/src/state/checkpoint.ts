/** Checkpoints, format 1. docs/seeding.md describes it; every later release must read it. */
import {
  SeedlessSeedSequence,
  SeedSequence,
  type ISeedSequence,
  type SeedSequenceState,
} from "@nprand/seedsequence";
import { COPY, isCopy, isList, show } from "@nprand/seedsequence/internal";
import { parseState } from "./parse.js";
import { isRecord } from "./shape.js";

const FORMAT = 1;

/** JSON with integers in full. The canonical form sorts its keys, and spells equal numbers alike. */
function toJson(value: unknown, canonical: boolean): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") {
    if (!Number.isFinite(value))
      throw new RangeError(`checkpoint: JSON cannot hold the ${value} in the state`);
    if (Number.isInteger(value) && canonical) return String(BigInt(value));
    if (Object.is(value, -0)) return "-0.0";
    // Other spellings of a large double would be read back as integers that it only comes near.
    return Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
  }
  if (isList(value)) return `[${Array.from(value, (item) => toJson(item, canonical)).join(",")}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const keys = canonical ? Object.keys(value).sort() : Object.keys(value);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${toJson(value[key], canonical)}`).join(",")}}`;
}

/** 64-bit FNV-1a over the UTF-16 code units of the canonical JSON. It is against accidents, not forgery. */
function digest(values: unknown): string {
  const text = toJson(values, true);
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}

/** The state of a `SeedSequence` of any release, or `null` for another kind of seed sequence. */
function stateOf({ state }: ISeedSequence & { state?: Partial<SeedSequenceState> }): object | null {
  return state?.pool_size ? state : null;
}

/** A seed sequence that is not ours cannot be rebuilt, so it is written as none. */
export function writeCheckpoint(state: object, seedSeq: ISeedSequence): string {
  const values = { format: FORMAT, ...state, seed_seq: stateOf(seedSeq) };
  return toJson({ ...values, check: digest(values) }, false);
}

export function readSeedSequence(saved: unknown): ISeedSequence {
  if (saved === null) return new SeedlessSeedSequence();
  const { entropy, spawn_key, pool_size, n_children_spawned } = (saved ?? {}) as SeedSequenceState;
  if (entropy == null) throw new RangeError(`restore: seed_seq must hold entropy, got ${show(saved)}`);
  return new SeedSequence(entropy, {
    spawnKey: spawn_key,
    poolSize: pool_size,
    nChildrenSpawned: n_children_spawned,
  });
}

/** The first release's had no `clone`. One of the user's own that has none gives a copy that cannot spawn. */
export function cloneSeedSequence(seedSeq: ISeedSequence & { clone?(): ISeedSequence }): ISeedSequence {
  if (seedSeq.clone) return seedSeq.clone();
  const state = stateOf(seedSeq);
  return state ? readSeedSequence(state) : { generateState: seedSeq.generateState.bind(seedSeq) };
}

function largeIntegers(value: unknown): bigint[] {
  if (typeof value === "bigint") return value > 2 ** 53 ? [value] : [];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(largeIntegers) : [];
}

/**
 * Whether a state without a digest has been through `JSON.parse`: all of its large integers are then the shortest
 * spellings of doubles. One true 64-bit word in some hundreds is such a spelling too, so the text must also lack
 * Python's space after a comma, or have several of them. Round numbers such as 10^18 prove nothing.
 */
function looksRounded(state: unknown, text: string): boolean {
  const large = largeIntegers(state).map(String);
  if (!large.every((digits) => String(Number(digits)) === digits)) return false;
  const telling = large.filter((digits) => !digits.endsWith("0000000")).length;
  return telling >= (/, |,\s*'/.test(text) ? 3 : 1);
}

/** Reads a checkpoint, a copy, or a state that Python wrote, which brings no seed sequence. */
export function readCheckpoint(text: unknown): { state: unknown; seedSeq?: ISeedSequence } {
  if (isCopy(text)) {
    const { class: name, checkpoint } = text[COPY];
    if (name === "SeedSequence")
      throw new TypeError(`restore: text must be a generator's, got ${show(text)}`);
    return readCheckpoint(checkpoint);
  }
  const parsed = parseState(text);
  // A Python prompt or a notebook shows the result of `json.dumps` in quotes.
  const state = typeof parsed === "string" ? parseState(parsed) : parsed;
  if (isCopy(state)) return readCheckpoint(state);
  if (!isRecord(state) || !["format", "seed_seq", "check"].some((key) => key in state)) {
    if (looksRounded(state, text as string)) {
      throw new RangeError(
        "restore: the integers in text were rounded, as JSON.parse does; pass the original text",
      );
    }
    return { state };
  }
  const { check, ...values } = state;
  if (typeof values.format === "bigint" && values.format > FORMAT) {
    throw new RangeError(
      `restore: text has the newer format ${values.format}; upgrade nprand, which reads ${FORMAT}`,
    );
  }
  if (values.format !== BigInt(FORMAT) && values.format !== FORMAT) {
    throw new RangeError(`restore: format must be ${FORMAT}, got ${show(values.format)}`);
  }
  if (check !== digest(values)) {
    throw new RangeError(
      "restore: the values in text do not match its check: they were edited, or rounded by JSON.parse; " +
        "keep a checkpoint as text",
    );
  }
  return { state, seedSeq: readSeedSequence(values.seed_seq) };
}

/** Runs a `state` setter or a `restore`, so that a refusal names the method that the user called. */
export function asMethod<T>(method: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const Class = [RangeError, TypeError].find((kind) => error instanceof kind);
    const message = Class && (error as Error).message;
    const renamed = message?.replace(/^(state|restore): /, `${method}: `);
    throw Class && renamed !== message ? new Class(renamed) : error;
  }
}
