/** Another engine, which asks a server on this machine for each statement to evaluate. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Build } from "../builds.js";
import type { Contender } from "../timing.js";
import { loopSource } from "./loop.js";

/** Returns the command that runs the client: a browser opens `url`, and any other engine the file `script`. */
export type Launch = (client: { folder: string; port: number; url: string; script: string }) => string[];

export interface Engine {
  contender(setUp: string, expression: string, build: Build): Contender;
}

const client = (url: string): string => `for (let answer = ""; ; ) {
  const source = await (await fetch("${url}next", { method: "POST", body: answer })).text();
  try { answer = String((0, eval)(source)); } catch (error) { answer = "Error: " + error; }
}`;

/** Without these a browser's clock moves in steps of up to a millisecond. */
const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** A script that puts a build's exports into `builds`. */
async function bundle({ folder }: Build): Promise<string> {
  const { outputFiles } = await (
    await import("esbuild")
  ).build({
    stdin: {
      contents: `import * as nprand from "./dist/index.js"; (globalThis.builds ??= {})[${JSON.stringify(folder)}] = { ...nprand };`,
      resolveDir: folder,
    },
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Starts an engine with the builds loaded, and ends it after `work`. */
export async function withEngine(
  launch: Launch,
  builds: Build[],
  work: (engine: Engine) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "nprand-bench-"));
  const server = createServer(async (request, response) => {
    if (request.url === "/next") server.emit("answer", await text(request), response);
    else if (request.url !== "/") response.writeHead(404).end();
    else
      response
        .writeHead(200, { ...ISOLATED, "Content-Type": "text/html" })
        .end(`<script type="module">${client(url)}</script>`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}/`;
  const script = join(folder, "client.mjs");
  writeFileSync(script, client(url));
  const [command, ...args] = launch({ folder, port, url, script });
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const child = spawn(command, args, { stdio: "ignore", env });
  const exited = once(child, "exit");

  let waiting: ServerResponse | undefined;
  async function evaluate(source: string): Promise<string> {
    waiting?.end(source);
    const [answer, response] = await Promise.race([
      once(server, "answer", { signal: AbortSignal.timeout(120_000) }) as Promise<[string, ServerResponse]>,
      exited.then(() => Promise.reject(new Error(`${command} exited`))),
    ]);
    waiting = response;
    if (answer.startsWith("Error: ")) throw new Error(`${command}: ${answer}`);
    return answer;
  }

  let serial = 0;
  function contender(setUp: string, expression: string, { folder }: Build): Contender {
    const scope = `const { Generator, PCG64, Philox } = builds[${JSON.stringify(folder)}]`;
    const loop = `(globalThis.loop${serial++} ??= (() => { ${loopSource(`${scope}; ${setUp}`, expression)} })())`;
    return async (calls) => Number(await evaluate(`${loop}(${calls})`));
  }

  try {
    await evaluate("");
    for (const build of builds) await evaluate(await bundle(build));
    await work({ contender });
  } finally {
    child.kill();
    await exited.catch(() => {});
    server.close();
    server.closeAllConnections();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
