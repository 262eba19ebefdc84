/** Where bytes go: a stream, a device or pipe, or a file that is replaced at once when it is whole. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import type { Writable } from "node:stream";
import { isatty } from "node:tty";
import { promisify } from "node:util";
import stubborn from "stubborn-fs";
import { Failure } from "../errors.js";
import { codeOf, explain, failedWriting, RETRY, writing } from "../system-errors.js";

export interface Sink {
  isTerminal: boolean;
  /** Resolves once the system has taken the data, which is all the back-pressure that one writer needs. */
  write(data: Uint8Array | string): Promise<void>;
  /** Does all that may fail for want of space. */
  finish(): Promise<void>;
  /**
   * Puts a finished file in its place. If `next` then throws, what was there before is put back. It is synchronous, so
   * that no signal's handler comes between two files.
   */
  commit(next?: () => void): void;
  /** Removes all but the committed file. */
  discard(): void;
}

export type Stream = Writable & { fd?: number; isTTY?: boolean; columns?: number };

/** Windows refuses a rename while another process, such as a virus scanner, has either file open. */
const rename = (from: string, to: string): void => stubborn.retry.renameSync(RETRY)(from, to);
const write = promisify(fs.write);
const NOTHING_TO_SETTLE = { finish: async () => {}, commit: (next?: () => void) => next?.(), discard() {} };

/** A nearly full disk takes part of a write without an error, and refuses only the next. */
async function writeAll(name: string, fd: number, data: Uint8Array | string): Promise<void> {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;)
    done += (await write(fd, bytes, done).catch(failedWriting(name))).bytesWritten;
}

export function streamSink(stream: Stream): Sink {
  const { fd } = stream;
  const name = "to standard output";
  // Node's own stream for a file overlooks a partial write.
  if (fd !== undefined && fs.fstatSync(fd).isFile()) {
    return { ...NOTHING_TO_SETTLE, isTerminal: false, write: (data) => writeAll(name, fd, data) };
  }
  return {
    ...NOTHING_TO_SETTLE,
    isTerminal: Boolean(stream.isTTY),
    write: (data) =>
      new Promise((resolve, reject) => {
        stream.write(data, (error) => (error ? reject(explain(`write ${name}`, error)) : resolve()));
      }),
  };
}

/** Follows symbolic links, also to a file that does not exist yet, so that the file is replaced and not the link. */
export function finalPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || path.endsWith("/") || path === "") throw error;
  }
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const target = fs.readlinkSync(path);
  // `join` would cancel a ".." against a folder that is itself a link.
  return finalPath(isAbsolute(target) ? target : folder + sep + target);
}

function inherit(fd: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away, and some file systems have neither owners nor modes.
  for (const change of [
    () => fs.fchownSync(fd, uid, -1),
    () => fs.fchownSync(fd, -1, gid),
    () => fs.fchmodSync(fd, mode),
  ]) {
    try {
      change();
    } catch (error) {
      if (!["EPERM", "EINVAL", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
    }
  }
}

/** Gives a file a second name. Where there are no hard links, it gives up its first. Returns whether there is a file. */
function keepAs(path: string, spare: string): boolean {
  if (!fs.existsSync(path)) return false;
  try {
    fs.linkSync(path, spare);
  } catch {
    rename(path, spare);
  }
  return true;
}

/** Writes beside a regular file, and renames over it. */
export function atomicSink(path: string): Sink {
  const attempt = <T>(step: () => T): T => writing(path, step);
  const target = attempt(() => finalPath(path));
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Renaming would succeed over a file that the user has made read-only.
  if (old) attempt(() => fs.accessSync(target, fs.constants.W_OK));
  const temporary = join(dirname(target), `.nprand-${randomUUID()}.tmp`);
  const fd = attempt(() => fs.openSync(temporary, "wx", old ? 0o600 : 0o666));
  const leftovers = [temporary];
  let isOpen = true;
  const close = (): void => {
    if (isOpen) fs.closeSync(fd);
    isOpen = false;
  };
  return {
    isTerminal: false,
    write: (data) => writeAll(path, fd, data),
    async finish() {
      if (old) attempt(() => inherit(fd, old));
      await promisify(fs.fsync)(fd).catch(failedWriting(path));
      attempt(close);
    },
    commit(next) {
      const replace = (): void => attempt(() => rename(temporary, target));
      if (!next) return replace();
      const spare = `${temporary}.old`;
      const existed = attempt(() => keepAs(target, spare));
      try {
        replace();
        next();
      } catch (error) {
        // Should this fail too, the old contents are still under the spare name.
        attempt(() => (existed ? rename(spare, target) : fs.rmSync(target, { force: true })));
        leftovers.push(spare);
        throw error;
      }
      leftovers.push(spare);
    },
    discard() {
      close();
      for (const file of leftovers) fs.rmSync(file, { force: true });
    },
  };
}

/** Windows' file ids have 64 bits, which a double would round. A file system that has none gives 0 for all. */
function isSameFile(stats: fs.BigIntStats, { fd }: Stream): boolean {
  const other = fd === undefined ? undefined : fs.fstatSync(fd, { bigint: true });
  return stats.ino !== 0n && stats.ino === other?.ino && stats.dev === other.dev;
}

/** What `--out` names: standard output, something that can only be written in place, or a file to replace. */
export function kindOfOutput(path: string | undefined, stdout: Stream): "stdout" | "device" | "file" {
  if (path === undefined || path === "-") return "stdout";
  const stats = writing(path, () => fs.statSync(path, { bigint: true, throwIfNoEntry: false }));
  if (stats?.isDirectory()) throw new Failure(`cannot write ${path}: it is a directory`);
  if (!stats) return "file";
  if (isSameFile(stats, stdout)) return "stdout";
  // A file that the shell has opened stays open under its descriptor, whatever takes its name.
  return stats.isFile() && !/^\/(dev\/(stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path) ? "file" : "device";
}

/** Opening a FIFO waits for its reader, and a signal must be heard meanwhile. */
export async function deviceSink(path: string): Promise<Sink> {
  const fd = await promisify(fs.open)(path, "a").catch(failedWriting(path));
  return { ...NOTHING_TO_SETTLE, isTerminal: isatty(fd), write: (data) => writeAll(path, fd, data) };
}
