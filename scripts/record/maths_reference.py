"""What `@nprand/math` must equal, and the arguments at which that is hardest. It needs NumPy and gmpy2, on x86-64 Linux.

The reference is glibc's libm, which NumPy's samplers call, and for `sin`, `cos` and `acos` MPFR, which rounds correctly.
"""

import ctypes
import math

import glibc  # noqa: F401
import gmpy2
import numpy as np

LIBM = ctypes.CDLL("libm.so.6")
CORRECTLY_ROUNDED = ("sin", "cos", "acos")
MAX = 1.7976931348623157e308
MAGNITUDES = [0, 5e-324, 2.0**-1022, 2.0**-70, 0.5, 1 - 2.0**-53, 1, 1 + 2.0**-52, 1.5, 2, 3, 2.0**53 - 1, 2.0**53, 2.0**64, MAX, math.inf]
SPECIAL = [math.nan] + [sign * float(x) for x in MAGNITUDES for sign in (1, -1)]


def reference(name: str, *operands: np.ndarray) -> np.ndarray:
    if name in CORRECTLY_ROUNDED:
        with gmpy2.context(gmpy2.ieee(64)):
            return np.array([float(getattr(gmpy2, name)(gmpy2.mpfr(x))) for x in operands[0].tolist()])
    function = getattr(LIBM, name)
    function.restype, function.argtypes = ctypes.c_double, [ctypes.c_double] * len(operands)
    return np.fromiter(map(function, *(x.tolist() for x in operands)), float)


def special(name: str) -> list[np.ndarray]:
    """The special values, and for `pow` every pair of them."""
    return [x.ravel() for x in np.meshgrid(*[SPECIAL] * (2 if name == "pow" else 1))]


def near_right_angles(exponents: range) -> np.ndarray:
    """For each exponent a double very close to a multiple of π/2, where the reduction cancels most: by continued fractions."""
    found = []
    with gmpy2.context(precision=1400):
        for exponent in exponents:
            rest = gmpy2.frac(gmpy2.exp2(exponent - 52) * 2 / gmpy2.const_pi())
            before, best = 0, 1
            while (following := int(1 / rest) * best + before) < 2**53:
                before, best, rest = best, following, gmpy2.frac(1 / rest)
            found.append(math.ldexp(best, exponent - 52))
    return np.array(found)


def near_ties(name: str, rng: np.random.Generator, count: int) -> np.ndarray:
    """Arguments whose results lie close to the midpoint of two doubles.

    They are the preimages of midpoints where the function is flat, since many arguments there share one result.
    """
    distances = 2.0 ** -rng.uniform(3, 52, count)
    results = math.pi / 2 + distances * rng.choice([-1, 1], count) if name == "acos" else (1 - distances) * rng.choice([-1, 1], count)
    inverse = {"sin": gmpy2.asin, "cos": gmpy2.acos, "acos": gmpy2.cos}[name]
    with gmpy2.context(precision=200):
        return np.array([float(inverse((gmpy2.mpfr(y) + math.nextafter(y, 0)) / 2)) for y in results.tolist()])
