/**
 * A build in a Node process of its own, as NumPy is. In one heap, the build that happens to start a garbage collection
 * would pay for the other's arrays too, and that is most of a short call's time.
 */
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { baseline, current, type Build } from "../builds.js";
import type { Contender } from "../timing.js";
import { inNode } from "./node.js";

type Turn = [id: number, setUp: string, expression: string, calls: number];

const THIS_FILE = fileURLToPath(import.meta.url);
const processes = new Map<Build, ChildProcess>();
let serial = 0;

export function inOwnProcess(setUp: string, expression: string, build: Build): Contender {
  const id = serial++;
  return async (calls) => {
    const child = processes.get(build) ?? start(build);
    child.send([id, setUp, expression, calls] satisfies Turn);
    return ((await once(child, "message")) as [seconds: number])[0];
  };
}

function start(build: Build): ChildProcess {
  const child = fork(THIS_FILE, [build === current ? "current" : "baseline"]);
  child.on("exit", (status) => status === 0 || child.emit("error", new Error(`${build.folder} stopped`)));
  processes.set(build, child);
  return child;
}

export function endProcesses(): void {
  for (const child of processes.values()) if (child.connected) child.disconnect();
}

if (process.argv[1] === THIS_FILE) {
  const { scope } = process.argv[2] === "current" ? current : baseline!;
  // A cell has at most two contenders here. Older ones are dropped, with their arrays.
  const loops = new Map<number, Contender>();
  process.on("message", ([id, setUp, expression, calls]: Turn) => {
    for (const old of loops.keys()) if (old < id - 2) loops.delete(old);
    if (!loops.has(id)) loops.set(id, inNode(setUp, expression, scope));
    process.send!(loops.get(id)!(calls));
  });
}
