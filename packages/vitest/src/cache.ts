/**
 * The stored failures of one test file, format 1. docs/testing.md describes it; every later release must read it. Each
 * failure is a file of its own, so that workers and whole runs side by side cannot lose each other's.
 */
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import stubborn from "stubborn-fs";
import { FORMAT, readToken, writeToken, type Replay } from "./token.js";

/** For people who look into the cache. Only the token is read back. */
export interface Names {
  project: string;
  file: string;
  test: string[];
}

class NewerFormat extends Error {}

export class Cache {
  readonly #folder: string;
  readonly #warn: (message: string) => void;
  /** By the id of the test, in the order of the ids. */
  readonly failures = new Map<string, Replay>();

  constructor(root: string, fileId: string, warn: (message: string) => void) {
    this.#folder = join(root, "node_modules", ".cache", "nprand", fileId);
    this.#warn = warn;
    for (const name of this.#list()) this.#load(name, fileId);
  }

  add(replay: Replay, names: Names): void {
    this.failures.set(replay.taskId, replay);
    const text = JSON.stringify({ format: FORMAT, ...names, token: writeToken(replay) }, null, 2);
    const temporary = join(this.#folder, `${randomUUID()}.tmp`);
    this.#attempt("store a failure", () => {
      mkdirSync(this.#folder, { recursive: true });
      try {
        writeFileSync(temporary, `${text}\n`);
        // Windows refuses while another process, such as a virus scanner, has either file open.
        stubborn.retry.renameSync({ timeout: 1500 })(temporary, join(this.#folder, `${replay.taskId}.json`));
      } finally {
        rmSync(temporary, { force: true });
      }
    });
  }

  delete(taskId: string): void {
    this.failures.delete(taskId);
    this.#remove(`${taskId}.json`);
  }

  #list(): string[] {
    try {
      return readdirSync(this.#folder)
        .filter((name) => name.endsWith(".json"))
        .sort();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== "ENOENT") this.#warn(`ignoring the replay cache, which cannot be read: ${message}`);
      return [];
    }
  }

  #load(name: string, fileId: string): void {
    const path = join(this.#folder, name);
    try {
      const { format, token } = JSON.parse(readFileSync(path, "utf8").trim()) as {
        format: number;
        token: string;
      };
      if (format > FORMAT) throw new NewerFormat();
      const replay = readToken(token);
      if (format !== FORMAT || replay.fileId !== fileId || `${replay.taskId}.json` !== name)
        throw new Error();
      this.failures.set(replay.taskId, replay);
    } catch (error) {
      // Another run has just seen the test pass.
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return;
      if (error instanceof NewerFormat)
        return this.#warn(`ignoring ${path}, which is from a newer @nprand/vitest`);
      this.#warn(`ignoring and removing the damaged ${path}`);
      this.#remove(name);
    }
  }

  #remove(name: string): void {
    this.#attempt("forget a failure", () =>
      rmSync(join(this.#folder, name), { force: true, recursive: true, maxRetries: 5 }),
    );
  }

  /** A cache that cannot be written must not fail a test. */
  #attempt(action: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#warn(`cannot ${action}: ${(error as Error).message}`);
    }
  }
}
