/** A failure's random numbers as one word, format 1. docs/testing.md describes it; every later release must read it. */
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
  /** For the test and each suite around it, by id: where the shared generators that it used stood at its start. The key `fixtures` is a mark of `FixtureScopes`. */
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
