"""Compares the built `@nprand/math` with glibc on 10^7 seeded arguments each, and with MPFR on 10^6.

Each function runs on arrays and on single numbers, with WebAssembly and without. It needs what maths_reference.py needs,
and takes a few minutes.

    python scripts/record/check_maths.py [seed]
"""

import math
import subprocess
import sys
from pathlib import Path

import numpy as np
from maths_reference import CORRECTLY_ROUNDED, near_right_angles, near_ties, reference, special

ROOT = Path(__file__).resolve().parents[2]
# Reads the operands, one after the other, and writes the results for the arrays and then those for each number.
PROGRAM = """
import { buffer } from "node:stream/consumers";
import * as math from "@nprand/math";
const f = math[process.argv[1]];
const input = new Float64Array(new Uint8Array(await buffer(process.stdin)).buffer);
const [x, y] = f === math.pow ? [input.subarray(0, input.length / 2), input.subarray(input.length / 2)] : [input];
for (const results of [f(x, y), x.map((value, i) => f(value, y?.[i]))]) process.stdout.write(new Uint8Array(results.buffer));
"""


def arguments(name: str, rng: np.random.Generator) -> list[np.ndarray]:
    """Five equal shares: any bits at all, and four ranges that suit the function."""
    n = (10**6 if name in CORRECTLY_ROUNDED else 10**7) // 5

    def any_bits() -> np.ndarray:
        return rng.integers(2**64, size=n, dtype=np.uint64).view(float)

    def between(low: float, high: float) -> np.ndarray:
        return rng.uniform(low, high, n)

    def binades(low: int, high: int) -> np.ndarray:
        return np.ldexp(between(1, 2), rng.integers(low, high, n)) * rng.choice([-1, 1], n)

    if name == "pow":
        wide = abs(binades(-1074, 1024))
        x = [any_bits(), between(0, 1), wide, 1 + binades(-52, -1), between(-30, 30)]
        y = [any_bits(), binades(-8, 8), between(-760, 720) / np.log(wide), binades(0, 62), np.round(between(-250, 250))]
        return [np.concatenate(x), np.concatenate(y)]
    if name == "log":
        shares = [between(0, 1), between(0.9, 1.1), 1 + binades(-53, 0), abs(binades(-1074, 1024))]
    elif name == "log1p":
        shares = [between(-1, 0), between(-1, 4), binades(-60, 60), abs(binades(-53, 0)) - 1]
    elif name in ("exp", "expm1"):
        shares = [between(-2, 2), between(-45, 45), between(-750, 712), binades(-60, 10)]
    elif name == "acos":
        shares = [between(-1, 1), between(-1, 1), binades(-60, 0), (1 - abs(binades(-53, -1))) * rng.choice([-1, 1], n)]
    else:
        shares = [between(-2 * math.pi, 2 * math.pi), binades(-30, 3), binades(3, 24), binades(20, 1024)]
    hard = [near_ties(name, rng, 20_000), near_right_angles(range(1024))] if name in CORRECTLY_ROUNDED else []
    return [np.concatenate([any_bits(), *shares, *hard])]


def main() -> None:
    rng = np.random.default_rng(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
    failed = False
    for name in ("log", "log1p", "exp", "expm1", "pow", *CORRECTLY_ROUNDED):
        operands = [np.concatenate(pair) for pair in zip(special(name), arguments(name, rng))]
        wanted = reference(name, *operands)
        for build, flags in ("WebAssembly", []), ("JavaScript", ["--conditions=nprand-no-wasm"]):
            command = ["node", *flags, "--input-type=module", "--eval", PROGRAM, name]
            output = subprocess.run(command, input=np.concatenate(operands).tobytes(), stdout=subprocess.PIPE, cwd=ROOT, check=True)
            got = np.frombuffer(output.stdout).reshape(2, len(wanted))
            differs = (got.view(np.uint64) != wanted.view(np.uint64)) & ~(np.isnan(got) & np.isnan(wanted))
            wrong = np.flatnonzero(differs.any(axis=0))
            print(f"{name}, {build}: {len(wrong)} of {len(wanted)} differ", flush=True)
            for i in wrong[:5]:
                print(f"  at {[float(x[i]) for x in operands]}: {got[:, i].tolist()}, not {float(wanted[i])!r}")
            failed |= len(wrong) > 0
    sys.exit(failed)


if __name__ == "__main__":
    main()
