/** The Python in which the tests against a live NumPy run. */
import { spawnSync } from "node:child_process";

export const PYTHON = process.env.NPRAND_PYTHON ?? "python3";

export function quit(message) {
  console.error(`test:numpy: ${message}`);
  process.exit(2);
}

/** Returns NumPy's version, and quits with advice unless it is 2.5. */
export function requireNumPy() {
  const probe = spawnSync(PYTHON, ["-I", "-c", "import numpy; print(numpy.__version__)"], {
    encoding: "utf8",
  });
  const version = probe.stdout?.trim();
  if (!version?.startsWith("2.5.")) {
    const found = probe.error ? "could not be started" : version ? `has NumPy ${version}` : "has no NumPy";
    quit(
      `needs NumPy 2.5, but ${PYTHON} ${found}.\n` +
        "Install it (micromamba create -p DIR -c conda-forge numpy=2.5), and set NPRAND_PYTHON to its python.",
    );
  }
  return version;
}
