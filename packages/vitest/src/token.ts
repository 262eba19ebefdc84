/**
 * A failure's random numbers as one word. Every later release must read this format 1:
 *
 *     1.FILE_ID.TEST_ID.FILE_ENTROPY.SHARED.ENTROPY
 *
 * - An id is the first 12 hex digits of the SHA-256 of a compact JSON list. A file's is of `[project, path]`, where an
 *   unnamed project is `""`. A test's is of `[...suite names, test name, n]`, where `n` counts earlier tests of that
 *   name. A suite's is made alike, and a fixture's of `["fixture", name, n]`.
 * - An entropy has 32 digits. A suite's or fixture's is from the SHA-256 of `[FILE_ENTROPY, its id]`. For an entropy
 *   `e`, `Math.random()` is `Generator(SFC64(SeedSequence(e, spawn_key=[0]))).random()`. Each request for system entropy
 *   takes whole outputs of `SFC64(SeedSequence(e, spawn_key=[1]))`, low halves first.
 * - `SHARED` is base64url of zlib of the JSON `{ id: { key: checkpoint } }`, and is left out with its dot if empty. A key
 *   is `maker.index`: the depth of the suite that made the generator (0 for the file) or the fixture's id, and its place
 *   in the order of making. Fixtures have their own entropy only if it holds `"fixtures": {}`.
 */
import { createHash } from "node:crypto";
import { deflateSync, inflateSync } from "node:zlib";

/** The checkpoints of shared generators, by their keys. */
export type Positions = Record<string, string>;

export interface Replay {
  fileId: string;
  taskId: string;
  /** 128 bits in hexadecimal, for what the file draws outside its tests. */
  fileEntropy: string;
  entropy: string;
  /** For the test and each suite around it, by id: where the shared generators that it used stood at its start. The key `fixtures` is the `ownEntropyFlag` of `FixtureScopes`. */
  shared: Record<string, Positions | undefined>;
}

export const FORMAT = 1;

/** A field of fixed length comes last, so that a token cut short is always refused. */
const TOKEN = /^1\.([\da-f]{12})\.([\da-f]{12})\.([\da-f]{32})\.(?:([\w-]+)\.)?([\da-f]{32})$/;

export function digest(parts: readonly unknown[], digits: number): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, digits);
}

export const idOf = (parts: readonly unknown[]): string => digest(parts, 12);

export function writeToken({ fileId, taskId, fileEntropy, entropy, shared }: Replay): string {
  const positions = JSON.stringify(shared);
  const packed = positions === "{}" ? [] : [deflateSync(positions).toString("base64url")];
  return [FORMAT, fileId, taskId, fileEntropy, ...packed, entropy].join(".");
}

function unpack(packed: string): Replay["shared"] | undefined {
  try {
    const shared: unknown = JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString());
    return typeof shared === "object" && shared !== null ? (shared as Replay["shared"]) : undefined;
  } catch {
    return undefined;
  }
}

/** @throws An error whose message completes "the token …". */
export function readToken(token: string): Replay {
  const [, fileId, taskId, fileEntropy, packed, entropy] = TOKEN.exec(token) ?? [];
  const shared = packed ? unpack(packed) : {};
  if (entropy && shared) return { fileId, taskId, fileEntropy, entropy, shared };
  const isNewer = Number(/^(\d{1,3})\./.exec(token)?.[1]) > FORMAT;
  throw new Error(isNewer ? "is from a newer @nprand/vitest" : "is cut short or mistyped");
}

/** Reads `NPRAND_REPLAY`. A bad token is an error: a run that quietly replayed nothing would seem to acquit the test. */
export function readTokens(setting = ""): Replay[] {
  const words = setting.replaceAll("NPRAND_REPLAY=", "").match(/[^\s,"']+/g) ?? [];
  return words.map((token) => {
    try {
      return readToken(token);
    } catch (error) {
      throw new Error(`NPRAND_REPLAY: the token ${(error as Error).message}, got "${token.slice(0, 100)}"`);
    }
  });
}
