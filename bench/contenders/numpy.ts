/** A live NumPy, in a Python process that starts at its first turn. */
import { spawn, spawnSync, type ChildProcessByStdio } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Contender } from "../timing.js";

const SERVER = fileURLToPath(new URL("numpy_server.py", import.meta.url));
const PYTHON = process.env.NPRAND_PYTHON ?? "python3";

export function numpyVersion(): string {
  const { status, stdout } = spawnSync(PYTHON, ["-c", "import numpy; print(numpy.__version__)"], {
    encoding: "utf8",
  });
  if (status === 0) return stdout.trim();
  throw new Error(
    `NumPy is missing: ${PYTHON} cannot import it. Install NumPy 2.5, and put its Python on the PATH or in NPRAND_PYTHON.`,
  );
}

export class NumPy {
  #process: ChildProcessByStdio<Writable, Readable, null> | undefined;
  #answers: AsyncIterator<string> | undefined;

  constructor(readonly python = PYTHON) {}

  /** Times an expression, with `np` and the names of `numpy.random` in scope. */
  contender(setUp: string, expression: string): Contender {
    return async (calls) => {
      this.#process ??= spawn(this.python, [SERVER], { stdio: ["pipe", "pipe", "inherit"] });
      this.#answers ??= createInterface(this.#process.stdout)[Symbol.asyncIterator]();
      this.#process.stdin.write(`${JSON.stringify([setUp, expression, calls])}\n`);
      const answer = await this.#answers.next();
      if (answer.done) throw new Error(`Python stopped at ${expression}`);
      return Number(answer.value);
    };
  }

  close(): void {
    this.#process?.stdin.end();
  }
}
