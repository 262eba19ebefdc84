"""Records packages/math/test/fixtures/answers.json. It needs what maths_reference.py needs.

An operand is a list of numbers, or `count` doubles whose bits rise from `first` by `step`. A case's digest is the CRC-32
of its results.

    python scripts/record/maths.py
"""

import json
import math
import struct
import zlib
from pathlib import Path

import numpy as np
from maths_reference import CORRECTLY_ROUNDED, MAX, near_right_angles, near_ties, reference, special

FIXTURE = Path(__file__).resolve().parents[2] / "packages/math/test/fixtures/answers.json"
LN2 = math.log(2)
COUNT = 10_000


def bits(x: float) -> int:
    return struct.unpack("<Q", struct.pack("<d", x))[0]


def word(high: int) -> float:
    return struct.unpack("<d", struct.pack("<Q", high << 32))[0]


CIRCLE = [(5e-324, MAX), (-(2.0**-30), -8), (0.5, 8), (8, 2.0**24), (-(2.0**18), -(2.0**70))]
CIRCLE_THRESHOLDS = [2.0**-27, 2.0**-26, math.pi / 256, math.pi / 2, math.pi, 2.0**20]
# Found by search: `acos` rounds these wrongly if its bound on the series' error is 2^-58, not 2^-48.
ROUNDED_ACROSS_TIES = [0.999972252450156, 0.9999088036994901, 0.9999506533260503, 0.9999358851090743, 0.9999288871866264]
# For each function: ranges to cross, and the points at which its algorithm changes.
FUNCTIONS = {
    "log": ([(5e-324, MAX), (2.0**-53, 1), (0.5, 2), (0.93, 1.07)], [2.0**-1022, 0.6875, 0.9375, 1, 1.064697265625, 1.375]),
    "log1p": (
        [(5e-324, MAX), (-5e-324, -1), (-(2.0**-30), -1), (2.0**-30, 8), (-0.25, -1)],
        [2.0**-54, 2.0**-29, -(2.0**-29), word(0x3FDA827A), word(0xBFD2BEC3), word(0xBFD2BEC4), word(0x3FF6A09E) - 1]
        + [-0.5, -0.75, -1, 1, 3, 1 + 2.0**-19, 1 - 3 * 2.0**-20, 2.0**53],
    ),
    "expm1": (
        [(5e-324, MAX), (-5e-324, -MAX), (2.0**-10, 710), (-(2.0**-10), -50)],
        [2.0**-54, 709.782712893384]
        + [sign * x for sign in (1, -1) for x in (word(0x3FD62E42), word(0x3FD62E43), word(0x3FF0A2B2), 1.5 * LN2, word(0x4043687A))]
        + [LN2 - 0.25, 19.5 * LN2, 56.5 * LN2, 1023.5 * LN2],
    ),
    "exp": ([(2.0**-60, 720), (-(2.0**-60), -750), (-700, -750)], [512, -512, 709.782712893384, -745.1332191019411]),
    "sin": (CIRCLE, CIRCLE_THRESHOLDS),
    "cos": (CIRCLE, CIRCLE_THRESHOLDS),
    "acos": ([(2.0**-60, 1), (-(2.0**-60), -1), (0.1, 1), (-0.1, -1), (0.999, 1)], [1, -1, 0.5, 1 - 2.0**-27, 1 - 2.0**-26]),
}
# Ranges of bases, each with a range of exponents or one exponent. The last five reach overflow, subnormals and signs.
POWERS = [
    ((2.0**-53, 1), (20, 0.01)),
    ((5e-324, MAX), (-(2.0**-70), -1.5)),
    ((0.99, 1.01), (1, 1e5)),
    ((2.0**-30, 40), 1 / 0.3),
    ((1.9, 2.1), (1100, 900)),
    ((1.9, 2.1), (-1150, -950)),
    ((-5e-324, -MAX), 3),
    ((-1e-3, -1e3), -2),
    ((-0.5, -2), 0.5),
]


def ramp(first: int, step: int, count: int) -> dict:
    return {"first": str(first), "step": str(step), "count": count}


def across(start: float, end: float) -> dict:
    return ramp(bits(start), (bits(end) - bits(start)) // COUNT | 1, COUNT)


def listed(values: np.ndarray) -> list[str]:
    return [repr(x).replace("inf", "Infinity").replace("nan", "NaN") for x in values.tolist()]


def expand(operand: dict | list) -> np.ndarray:
    if isinstance(operand, list):
        return np.array([float(x) for x in operand])
    first, step = int(operand["first"]), int(operand["step"])
    return np.array([first + step * i for i in range(operand["count"])], np.uint64).view(float)


def case(name: str, title: str, *operands: dict | list) -> dict:
    results = reference(name, *np.broadcast_arrays(*map(expand, operands)))
    digest = zlib.crc32(np.where(np.isnan(results), math.nan, results).tobytes())
    return {"name": name, "title": title, "operands": operands, "digest": digest}


def main() -> None:
    cases = [case(name, "at special values", *map(listed, special(name))) for name in [*FUNCTIONS, "pow"]]
    for name, (ranges, thresholds) in FUNCTIONS.items():
        cases += [case(name, f"from {start:g} to {end:g}", across(start, end)) for start, end in ranges]
        for x in thresholds:
            cases.append(case(name, f"next to {x!r}", ramp(bits(x) - 500, 1, 1000)))
            # fdlibm's branches look only at the upper 32 bits.
            cases.append(case(name, f"around {x!r}", ramp(bits(x) - 2**34, 2**25 + 1, 1000)))
    for bases, y in POWERS:
        cases.append(case("pow", f"of {bases} to {y}", across(*bases), across(*y) if isinstance(y, tuple) else [repr(y)]))
    for name in CORRECTLY_ROUNDED:
        cases.append(case(name, "close to ties", listed(near_ties(name, np.random.default_rng(1), 100))))
    cases.append(case("acos", "where the series rounds across a tie", listed(np.array(ROUNDED_ACROSS_TIES))))
    # 849 is the exponent of the closest of all doubles.
    cases += [case(name, "close to right angles", listed(near_right_angles(range(3, 1024, 9)))) for name in ("sin", "cos")]
    FIXTURE.write_text("[\n" + ",\n".join(json.dumps(entry, separators=(",", ":")) for entry in cases) + "\n]\n")


if __name__ == "__main__":
    main()
