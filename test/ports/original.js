/** A live CPython or PyTorch, which runs programs by way of `oracle.py`. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const ORIGINALS = {
  python: { title: "CPython", version: "3.14", variable: "NPRAND_PYTHON", packages: "python=3.14" },
  torch: {
    title: "PyTorch",
    version: "2.14",
    variable: "NPRAND_TORCH_PYTHON",
    packages: "pytorch-cpu=2.14.1 numpy",
  },
};

export const PORT_NAMES = Object.keys(ORIGINALS);

export async function startOriginal(port) {
  const { title, version, variable, packages } = ORIGINALS[port];
  const python = process.env[variable] ?? "python3";
  const env = { ...process.env, GLIBC_TUNABLES: "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2,-AVX" };
  const oracle = fileURLToPath(new URL("oracle.py", import.meta.url));
  const child = spawn(python, ["-I", oracle, port], { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  // A Python that does not start gives no line, which is reported below.
  child.on("error", () => {});
  const found = (await lines.next()).value;
  if (!found?.startsWith(`${version}.`)) {
    child.kill();
    throw new Error(
      `needs ${title} ${version}, but ${python} has ${found ?? "none"}.\n` +
        `Install it (micromamba create -p DIR -c conda-forge ${packages}), and set ${variable} to its python.`,
    );
  }
  return {
    title: `${title} ${found}`,
    async run(program) {
      child.stdin.write(`${JSON.stringify(program)}\n`);
      const { value } = await lines.next();
      if (value === undefined)
        throw new Error(`${title} stopped in ${JSON.stringify(program.calls).slice(0, 1000)}`);
      return JSON.parse(value);
    },
    close: () => child.stdin.end(),
  };
}
