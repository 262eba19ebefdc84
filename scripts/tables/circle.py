"""Writes the constants of `sin`, `cos` and `acos`, from their definitions. It needs only Python.

    python scripts/tables/circle.py && npm run format
"""

import math
from fractions import Fraction
from pathlib import Path

TABLE = Path(__file__).resolve().parents[2] / "packages/math/assembly/tables/circle.ts"
PLACES = 1600
ONE = 1 << PLACES
# Enough for 256 places of the largest double over π.
INVERSE_PI_LIMBS = 41


def arccot(n: int) -> int:
    return sum((-1) ** k * (ONE // n ** (2 * k + 1) // (2 * k + 1)) for k in range(PLACES // 4))


# Machin's formula.
PI = Fraction(16 * arccot(5) - 4 * arccot(239), ONE)


def sine(x: Fraction) -> Fraction:
    """To 200 places, so that 0 and 1 come out exactly."""
    angle = term = total = round(x * ONE)
    for n in range(3, 200, 2):
        term = -term * angle * angle // (ONE * ONE * n * (n - 1))
        total += term
    return rounded(Fraction(total, ONE), 200)


def rounded(x: Fraction, places: int) -> Fraction:
    return Fraction(round(x * 2**places), 2**places)


def head_and_tail(x: Fraction) -> list[Fraction]:
    head = rounded(x, 26 - math.frexp(x)[1])
    return [head, x - head]


def step_parts() -> list[Fraction]:
    first = rounded(PI / 128, 32)
    second = rounded(PI / 128 - first, 59)
    return [first, second, PI / 128 - first - second]


def guess() -> list[float]:
    """The cubic that meets acos(x) / √(1 - x²), in steps, at Chebyshev's four points on [0, 1]."""
    nodes = [(1 + math.cos(math.pi * (k + 0.5) / 4)) / 2 for k in range(4)]
    total = [0.0] * 4
    for x in nodes:
        basis = [math.acos(x) / math.sqrt(1 - x * x) * 128 / math.pi]
        for other in nodes:
            if other != x:
                basis = [(a - other * b) / (x - other) for a, b in zip([0, *basis], [*basis, 0])]
        total = [a + b for a, b in zip(total, basis)]
    cubic = [round(c, 4) for c in total]
    for x in (i / 1000 for i in range(1001)):
        steps = math.sqrt(1 - x * x) * sum(c * x**n for n, c in enumerate(cubic))
        assert abs(steps - math.acos(x) * 128 / math.pi) < 0.06
    return cubic


def doubles(values: list) -> str:
    return ", ".join(repr(float(x)) for x in values)


def limbs(x: Fraction, places: int, count: int) -> str:
    whole = math.floor(x * 2 ** (32 * places))
    return ", ".join(f"0x{whole >> 32 * i & 0xFFFFFFFF:08x}" for i in range(count))


def main() -> None:
    sines = [part for j in range(192) for part in head_and_tail(sine(PI * j / 128))]
    TABLE.write_text(f"""\
/** Written by scripts/tables/circle.py. A step is π/128. */

export const STEPS_PER_RADIAN: usize = memory.data<f64>([{doubles([128 / PI])}]);

/** A step as the sum of a multiple of 2^-32, a multiple of 2^-59, and the rest. */
export const STEP: usize = memory.data<f64>([{doubles(step_parts())}]);

/** A cubic in x that, times √(1 - x²), is within 0.06 steps of acos x from 0 to 1. */
export const GUESS: usize = memory.data<f64>([{doubles(guess())}]);

/** For each j below 192: the sine of j steps rounded to 26 bits, and the rest. */
export const SINES: usize = memory.data<f64>([{doubles(sines)}], 16);

/** π/2 in fixed point. */
export const HALF_PI: usize = memory.data<u32>([{limbs(PI / 2, 8, 9)}]);

/** The binary places of 1/π, the lowest limb first. */
export const INVERSE_PI_LIMBS: i32 = {INVERSE_PI_LIMBS};
export const INVERSE_PI: usize = memory.data<u32>([{limbs(1 / PI, INVERSE_PI_LIMBS, INVERSE_PI_LIMBS)}]);
""")


if __name__ == "__main__":
    main()
