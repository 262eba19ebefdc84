import { spawnSync } from "node:child_process";
import { expect } from "vitest";

/** Runs a module in a new process, which must end by itself, and returns what it printed. */
export function runNode(code: string, env: object, { cwd = ".", limit = "" } = {}): string {
  const imports = `import { Philox } from "@nprand/bitgen-philox"; import { GpuGenerator, GpuSampler } from "@nprand/webgpu";`;
  const node = [process.execPath, "--input-type=module"];
  const [command, ...args] = limit ? ["sh", "-c", `ulimit ${limit} && exec "$@"`, "sh", ...node] : node;
  const { status, stdout, stderr } = spawnSync(command, args, {
    input: imports + code,
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: 100_000,
  });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}
