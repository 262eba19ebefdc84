import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { METHODS } from "@nprand/legacy/internal";
import { digest, readManifest } from "./replay.mjs";

const MANIFEST = "packages/legacy/freeze.jsonl";
const entries = readManifest();

// Some entries are deprecated calls, or pin parameters at which NumPy breaks down.
vi.spyOn(process, "emitWarning").mockImplementation(() => {});

describe("the frozen streams", () => {
  test.for(entries)("$name", (entry) => {
    expect.hasAssertions();
    if (entry.sha256) expect(digest(entry)).toBe(entry.sha256);
    if (entry.bits) expect(digest(entry, true)).toBe(entry.bits);
  });

  test("are the same without WebAssembly, where each SIMD loop has a scalar twin", () => {
    const script = `
      import { holds, readManifest } from "./replay.mjs";
      delete globalThis.WebAssembly;
      console.log(JSON.stringify(readManifest().filter(holds).map(({ name }) => name)));`;
    const flags = ["--conditions=nprand-no-wasm", "--no-warnings", "--input-type=module"];
    const held = execFileSync(process.execPath, [...flags, "-e", script], { cwd: import.meta.dirname });
    expect(JSON.parse(String(held))).toEqual(entries.map(({ name }) => name));
  });

  test("cover every method", () => {
    const covered = new Set(entries.map(({ calls }) => calls[0][0]));
    expect(Object.keys(METHODS).filter((name) => !covered.has(name))).toEqual([]);
  });

  test.for(["shuffle", "permutation", "choice"])("cover %s of every kind of array", (method) => {
    const TypedArray = Object.getPrototypeOf(Uint8Array);
    const kinds = Object.getOwnPropertyNames(globalThis).filter(
      // A Float16Array is moved as a Uint16Array is, and Node 20 lacks it.
      (name) => /^(?!Float16).+Array$/.test(name) && Object.getPrototypeOf(globalThis[name]) === TypedArray,
    );
    const covered = entries.filter(({ calls }) => calls[0][0] === method).map(({ calls }) => calls[0][1].in);
    expect(covered).toEqual(expect.arrayContaining([...kinds, "Array", "Proxy", "Buffer"]));
  });
});

describe("check-freeze", () => {
  const later = '{"name":"later","sha256":"aa"}\n';
  const original = readFileSync(MANIFEST, "utf8");

  /** A repository whose manifest has been committed in each of these versions. */
  function check(versions: string[], { history = true } = {}) {
    const cwd = mkdtempSync(join(tmpdir(), "nprand-freeze-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const identity = [
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
    ];
    const git = (...args: string[]) => execFileSync("git", [...identity, ...args], { cwd, stdio: "pipe" });
    mkdirSync(join(cwd, "packages/legacy"), { recursive: true });
    cpSync(MANIFEST, join(cwd, MANIFEST));
    if (history) git("init");
    for (const text of versions) {
      writeFileSync(join(cwd, MANIFEST), text);
      if (!history) continue;
      git("add", ".");
      git("commit", "--allow-empty", "-m", "A version");
    }
    return spawnSync(process.execPath, [resolve("scripts/check-freeze.mjs")], { cwd, encoding: "utf8" });
  }

  test("accepts new entries", () => {
    expect(check([original, original + later]).status).toBe(0);
  });

  test.for([
    ["edited", later.replace("aa", "bb")],
    ["removed", ""],
  ])("names an entry that was %s, however long ago", ([, changed]) => {
    const { status, stderr } = check([original + later, original + changed, original + changed]);
    expect(stderr).toContain('"later" is no longer as in commit');
    expect(status).toBe(1);
  });

  test("guards the first release's entries even with no history", () => {
    expect(check([original], { history: false }).status).toBe(0);
    expect(check([original.replace('"seed":', '"seed":1')], { history: false }).status).toBe(1);
  });
});
