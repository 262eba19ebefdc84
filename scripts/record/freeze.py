"""Adds entries to packages/legacy/freeze.jsonl, and checks those that it has against the installed NumPy.

    GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2,-AVX python scripts/record/freeze.py

It needs NumPy 2.5 on x86-64 Linux, and a build for the `bits` of new entries. It never changes a line: to pin something
more, add a case under a new name. An entry has these keys:

seed, bitGenerator
    The source; without `bitGenerator`, legacy seeding.
key
    Words that replace the start of the Mersenne Twister's key, at `pos` 0, to reach a branch that chance would not.
calls
    `[method, ...arguments]`, in order. "5n" is a bigint; "NaN", "Infinity" and "-0" are numbers; `{"arange": shape}` is
    an array of 0, 1, 2...; `{"items": shape, "in": kind}` holds those modulo 127 in a kind of array, and
    `{"values", "in"}` any numbers. The last two calls pin the position reached.
sha256
    The digest of the little-endian bytes of all results, recorded from NumPy. Values of `vonmises` and
    `multivariateNormal` enter it as whole multiples of 2^-16, and every NaN as the same one. It is null where NumPy's
    values depend on the machine.
bits
    For those two methods, the digest of the unrounded values, recorded from @nprand/legacy.
"""

import hashlib
import json
import os
import re
import subprocess
import sys
import warnings
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

PACKAGE = Path(__file__).parents[2] / "packages/legacy"
MANIFEST = PACKAGE / "freeze.jsonl"

Entry = dict[str, Any]
LONG = 40_001
TOP = 1 - 2**-53
# Pins the words that an entry consumed, its spare half word and its cached normal.
EPILOGUE = [["randint", 0, 2**32, 3], ["standardNormal", 3]]
# The values of these go through cos, acos or LAPACK, and are NumPy's only within rounding.
ROUNDED = {"vonmises", "multivariateNormal"}

BRANCHES: dict[str, dict[str, list]] = {
    "beta": {
        "Johnk": [0.5, 0.7],
        "Johnk at 1": [1, 1],
        "Johnk, underflowing": [0.001, 0.002],
        "two gammas": [2, 3],
        "one small gamma": [0.3, 4],
        "broadcast": [[0.5, 3, 1], [0.5, 2, 9]],
        "broadcast above 1": [[1.5, 3, 8], 2],
    },
    "binomial": {
        "inversion": [9, 0.1],
        "inversion at a mean of 30": [120, 0.25],
        "inversion of failures": [40, 0.8],
        "inversion of a tiny p": [10**10, 1e-9],
        "BTPE by factors": [100, 0.31],
        "BTPE by squeezes": [5000, 0.4],
        "BTPE of failures": [900, 0.85],
        "BTPE with a huge n": [10**13, 0.3],
        "no trials": [0, 0.5],
        "p of 0": [7, 0],
        "p of 1": [7, 1],
        "broadcast": [[5, 500, 261], [0.9, 0.2, 0.9]],
    },
    "chisquare": {"below 2": [1], "at 2": [2], "above 2": [5], "broadcast": [[1, 2, 9]]},
    "exponential": {"plain": [2.5], "scale of 0": [0], "broadcast": [[1, 2, 3]]},
    "f": {"plain": [5, 9], "small": [1, 1.5], "both 2": [2, 2], "broadcast": [[3, 1, 9], 4]},
    "gamma": {"plain": [2.5, 3], "scale of 0": [2, 0], "broadcast": [[0.5, 1, 9], [1, 2, 3]]},
    "geometric": {
        "search": [0.5],
        "search at 1/3": [1 / 3],
        "inversion below 1/3": [0.333],
        "inversion": [0.02],
        "inversion of a tiny p": [1e-13],
        "p of 1": [1],
        "broadcast": [[0.1, 0.9, 0.4]],
    },
    "gumbel": {"plain": [1, 2], "broadcast": [[0, 1, 2], 3]},
    "hypergeometric": {
        "one by one": [10, 15, 7],
        "one by one at 10": [30, 4, 10],
        "HRUA at 11": [20, 30, 11],
        "HRUA, more good": [300, 100, 50],
        "HRUA, most of the population": [40, 60, 85],
        "HRUA, the whole population": [9, 8, 17],
        "HRUA, large": [10**6, 2 * 10**6, 10**4],
        "HRUA, huge": [2**40, 2**41, 2**39],
        "no bad": [5, 0, 3],
        "broadcast": [[10, 90, 0], 30, [5, 25, 12]],
    },
    "laplace": {"plain": [1, 2], "scale of 0": ["-0", 0], "broadcast": [[0, 1, 2], 3]},
    "logistic": {"plain": [-1, 3], "broadcast": [0, [1, 2, 3]]},
    "lognormal": {"plain": [1, 0.5], "overflowing": [0, 400], "broadcast": [[0, 1, 2], 0.5]},
    "logseries": {"plain": [0.6], "near 1": [0.999999], "p of 0": [0], "broadcast": [[0.2, 0.9, 0.5]]},
    "negativeBinomial": {
        "small counts": [3, 0.6],
        "large counts": [20, 0.1],
        "n below 1": [0.4, 0.3],
        "p of 1": [3, 1],
        "broadcast": [[1, 9, 2.5], [0.2, 0.7, 0.5]],
    },
    "noncentralChisquare": {
        "by a normal": [3, 2],
        "by a count": [0.5, 2],
        "by a large count, at 1": [1, 60],
        "by a count that wraps": [0.5, 1e19],
        "central": [3, 0],
        "NaN": [0.5, "NaN"],
        "broadcast": [[0.5, 3, 9], [1, 2, 0]],
    },
    "noncentralF": {"by a normal": [3, 9, 2], "by a count": [0.7, 4, 3], "broadcast": [[1, 3, 4], 5, [0, 2, 1]]},
    "normal": {"plain": [10, 0.3], "broadcast": [[0, 10, 100], [1, 2, 0]]},
    "pareto": {"plain": [3], "overflowing": [0.005], "broadcast": [[1, 2, 3]]},
    "poisson": {
        "products": [3],
        "products of a small mean": [0.05],
        "products below 10": [9.99],
        "PTRS at 10": [10],
        "PTRS": [250],
        "PTRS with a huge mean": [1e12],
        "mean of 0": [0],
        "broadcast": [[3, 50, 0]],
    },
    "power": {"plain": [3], "a square": [0.5], "a root": [2], "broadcast": [[1, 0.1, 7]]},
    "random": {"plain": []},
    "randomIntegers": {"plain": [-2, 9]},
    "randomSample": {"plain": []},
    "rayleigh": {"plain": [2], "broadcast": [[1, 2, 0]]},
    "standardCauchy": {"plain": []},
    "standardExponential": {"plain": []},
    "standardGamma": {
        "shape of 0": [0],
        "tiny shape": [0.002],
        "below 1": [0.5],
        "just below 1": [0.97],
        "at 1": [1],
        "just above 1": [1.001],
        "above 1": [3],
        "huge shape": [1e13],
        "infinite shape": ["Infinity"],
        "NaN": ["NaN"],
        "broadcast above 1": [[1.1, 5, 40]],
        "broadcast": [[0, 0.2, 5]],
    },
    "standardNormal": {"plain": []},
    "standardT": {"plain": [5], "small df": [1], "broadcast": [[1, 2, 30]]},
    "tomaxint": {"plain": []},
    "triangular": {"plain": [-1, 0.5, 4], "mode at an end": [0, 0, 1], "broadcast": [[-1, 0, 1], 1, [2, 9, 3]]},
    "uniform": {"plain": [-1, 2.5], "reversed": [5, 1], "broadcast": [[0, 1, 2], 30]},
    "vonmises": {
        "flat": [1, 9.9e-9],
        "by the series, at 1e-8": [1, 1e-8],
        "by the series": [0, 9.9e-6],
        "in full, at 1e-5": [0, 1e-5],
        "plain": [0.5, 4],
        "wrapped": [-20, 1],
        "concentrated": [3.14, 1e4],
        "NaN": [0, "NaN"],
        "broadcast": [[0, 1, 7], [0, 2, 9]],
    },
    "wald": {"plain": [1, 3], "cancelling": [1e9, 1], "broadcast": [[1, 2, 3], 3]},
    "weibull": {"plain": [1.7], "a root": [2], "shape of 0": [0], "broadcast": [[1, 0, 0.5]]},
    "zipf": {"plain": [2], "steep": [10], "cut off": [1.05], "at 1024": [1024], "broadcast": [[2, 1.5, 3]]},
    "randint": {
        "small span": [-3, 7],
        "span of 1": [4, 5],
        "32 bits": [0, 2**32],
        "just over 32 bits": [-1, 2**32],
        "broadcast": [[0, 5, -9], [3, 6, 2**40]],
    },
}

SPANS = {
    "bool": [(0, 2), (1, 2)],
    "int8": [(-128, 128), (-5, 12)],
    "uint8": [(0, 256), (3, 132)],
    "int16": [(-(2**15), 2**15), (-300, 300)],
    "uint16": [(0, 2**16), (9, 40_000)],
    "int32": [(-(2**31), 2**31), (-7, 2**30)],
    "uint32": [(0, 2**32), (1, 3 * 2**30)],
    "int64": [(f"{-(2**63)}n", f"{2**63}n"), (-5, f"{2**62 + 1}n")],
    "uint64": [(0, f"{2**64}n"), (f"{2**64 - 11}n", f"{2**64}n")],
}

# Doubles that chance would not give in any stream that a test could draw.
SCRIPTS = {
    "laplace: 0 is passed over, and 1/2 is the centre": (["laplace", "-0", 1], [0, 0.5, 0, 0, 0.25, TOP, 2**-53]),
    "gumbel: 0 is passed over": (["gumbel", 0, 1], [0, 2**-53, 0, TOP]),
    "logistic: 0 is passed over": (["logistic", 0, 1], [0, 0.5, 0, TOP, 2**-53]),
    "exponential: the ends": (["exponential", 2], [0, TOP, 2**-53]),
    "standardNormal: the centre and the rim": (["standardNormal"], [0.5, 0.5, 0, 0.5, 0.5, 0.5 + 2**-53, TOP, 0.5]),
    "rayleigh: the branches of log1p": (
        ["rayleigh", 1],
        [0, 2**-53, 2**-30 + 2**-50, 2**-29, 0.5, 0.5 + 2**-25, 0.5 - 2**-22, 0.75 + 3e-7, 0.2928934, 0.2928935, TOP],
    ),
    "geometric: 0 gives 0": (["geometric", 0.1], [0, TOP]),
    "geometric: the edges of shares": (["geometric", 0.5], [0, 0.5, 0.5 + 2**-53, 0.75, 0.75 + 2**-53, TOP]),
    "binomial: the edges of shares": (["binomial", 2, 0.5], [0, 0.25, 0.25 + 2**-53, 0.75, 0.75 + 2**-53, TOP]),
    "binomial: the search starts again": (["binomial", 1000, 0.001], [TOP, 1 - 1e-13, 1 - 1e-14, 1 - 1e-12]),
    "binomial: 0 in the tails of BTPE": (["binomial", 500, 0.5], [0.95, 0, 0.99, 0, 0.7, 0]),
    "poisson: 0 in a product": (["poisson", 3], [0, 0.9, 0, TOP]),
    "poisson: 0 in PTRS": (["poisson", 40], [0, 0, 0.02, 0, 0, 0.5, TOP, 0]),
    "hypergeometric: 0 in HRUA": (["hypergeometric", 30, 40, 20], [0, 0.7, 0, 0.2]),
    "logseries: 0 is rejected": (["logseries", 0.6], [0, 0.5, 0, 0]),
    "beta: 0 in Johnk's method": (["beta", 0.5, 0.5], [0, 0.5, 0.5, 0, 0, 0]),
    "standardGamma: the ends below 1": (["standardGamma", 0.5], [0, 0, TOP, TOP, 0.5, TOP]),
    "standardGamma: normals too far down": (
        ["standardGamma", 1.2],
        [0.5, 0.49, 0.3, 0.6, 0.7, 0, 0.1, 0.49, 0.5, 0.2, 0.49, 0.49],
    ),
    "zipf: the ends": (["zipf", 1.5], [0, TOP, TOP, 0]),
}

# Calls whose attempts take so many doubles, and which of those is varied. A slip in a squeeze, a bound or the far terms of a
# series moves perhaps one value in a billion, but it moves the very double at which an attempt starts to be rejected.
EDGES = {
    "standardGamma, near 1": (["standardGamma", 1.05], 3, 2),
    "standardGamma": (["standardGamma", 7], 3, 2),
    "binomial by factors": (["binomial", 100, 0.31], 2, 1),
    "binomial by squeezes": (["binomial", 700, 0.4], 2, 1),
    "poisson at 10": (["poisson", 10], 2, 1),
    "poisson": (["poisson", 3000], 2, 1),
    "hypergeometric": (["hypergeometric", 12, 14, 11], 2, 1),
    "hypergeometric, large": (["hypergeometric", 3000, 2000, 900], 2, 1),
    "hypergeometric's test": (["hypergeometric", 12, 14, 11], 2, 0),
    "hypergeometric's test, large": (["hypergeometric", 3000, 2000, 900], 2, 0),
}

# What holds the items of `choice`, `shuffle` and `permutation` in JavaScript, and the like in Python.
CONTAINERS = {
    "Array": None,
    "Proxy": None,
    "Buffer": "u1",
    "Uint8ClampedArray": "u1",
    **{f"Int{bits}Array": f"i{bits // 8}" for bits in (8, 16, 32)},
    **{f"Uint{bits}Array": f"u{bits // 8}" for bits in (8, 16, 32)},
    "BigInt64Array": "i8",
    "BigUint64Array": "u8",
    "Float32Array": "f4",
    "Float64Array": "f8",
}


def untemper(word: int) -> int:
    """The word of a Mersenne Twister's key that comes out as this one."""
    for shift, mask in (-18, -1), (15, 0xEFC60000), (7, 0x9D2C5680), (-11, -1):
        tempered = word
        for _ in range(32):
            word = tempered ^ ((word << shift if shift > 0 else word >> -shift) & mask)
    return word


def key_for(doubles: list[float]) -> list[int]:
    bits = [int(x * 2**53) for x in doubles]
    return [untemper(word) for n in bits for word in (n >> 26 << 5, n % 2**26 << 6)]


def is_rejected(call: list, doubles: list[float]) -> bool:
    state = np.random.RandomState(0)
    key = state.get_state()[1]
    key[: 2 * len(doubles)] = key_for(doubles)
    state.set_state(("MT19937", key, 0))
    getattr(state, python_name(call[0]))(*call[1:])
    return state.get_state()[2] > 2 * len(doubles)


def edges(call: list, length: int, place: int) -> Iterator[float]:
    """Attempts in pairs, one accepted and one rejected, whose doubles at `place` are neighbours."""
    chance = np.random.RandomState(0)
    while True:
        # Most tests are made only in the tails.
        start = [int(x * 2**53) / 2**53 for x in chance.beta(0.5, 0.5, length - 1) * TOP]
        attempt = lambda bits: [*start[:place], bits / 2**53, *start[place:]]
        rejects = lambda bits: is_rejected(call, attempt(bits))
        low, high = (int(x) for x in sorted(chance.beta(0.3, 0.3, 2) * (2**53 - 1)))
        at_low = rejects(low)
        if at_low == rejects(high):
            continue
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if rejects(middle) == at_low else (low, middle)
        for bits in low, high:
            # A gamma's second normal takes a double too.
            yield from [*attempt(bits), 0.5][: length + length % 2]


def container_cases() -> Iterator[tuple[str, list[list]]]:
    uneven = [i * i / 285 for i in range(10)]
    for kind in CONTAINERS:
        flat = [{"items": [length], "in": kind} for length in (2, 8, 100, 1025, 3000)]
        rows = [{"items": shape, "in": kind} for shape in ([7, 3], [1500, 2], [5, 2, 3], [9, 1])]
        ten = {"items": [10], "in": kind}
        yield f"shuffle: {kind}", [["shuffle", x] for x in flat + rows]
        yield f"permutation: {kind}", [["permutation", x] for x in flat + rows]
        yield f"choice: {kind}", [
            *(["choice", x, size] for x in flat for size in (None, 3, 1500, [2, 5])),
            *(["choice", x, 2, False] for x in flat),
            *(["choice", ten, 7, replace, uneven] for replace in (True, False)),
        ]
    for kind in "Float32Array", "Float64Array":
        p = {"values": uneven, "in": kind}
        yield f"weights: {kind}", [
            *(["choice", 10, size, replace, p] for size, replace in ((3001, True), (None, True), (8, False))),
            ["multinomial", 500, p, 301],
            ["multinomial", 500, p],
            ["dirichlet", {"values": uneven[3:], "in": kind}, 301],
        ]
    for kind in "Uint8Array", "Uint32Array", "BigInt64Array":
        yield f"seed: {kind}", [["seed", {"items": [9], "in": kind}], ["rand", 700]]


def in_all_sizes(call: list, **keywords: Any) -> list[list]:
    """Long, short and single draws take different paths through a kernel."""
    if any(isinstance(argument, list) for argument in call):
        sizes = [[LONG // 3, 3], None]
    else:
        sizes = [LONG, None, None, None, 5, 100]
    return [[*call, {**keywords, **({"size": size} if size else {})}] for size in sizes]


def sequence_cases() -> Iterator[tuple[str, list[list]]]:
    uneven = [i * i / 285 for i in range(10)]
    yield "rand", [["rand", 200, 201], ["rand"], ["rand", 3]]
    yield "randn", [["randn", 201, 201], ["randn"], ["randn"], ["randn", 3]]
    yield "randint: one bound", [["randint", 6]] * 20 + [["randint", -(2**40), 2**40]] * 20
    yield "randomIntegers: one bound", [["randomIntegers", 6, {"size": LONG}], ["randomIntegers", 6]]
    yield "bytes", [["bytes", length] for length in (LONG, 0, 1, 4, 4096, 7)]
    yield "shuffle: items", [["shuffle", {"arange": [length]}] for length in (70_000, 0, 1, 2, 1025, 5)]
    yield "shuffle: rows", [["shuffle", {"arange": [3000, 3]}], ["shuffle", {"arange": [4, 0]}]]
    yield "permutation: integers", [["permutation", length] for length in (70_000, 0, 1, 2, 10)]
    yield "permutation: arrays", [["permutation", {"arange": shape}] for shape in ([5000], [900, 2], [4, 0])]
    yield "choice: uniform", [["choice", 1000, LONG], ["choice", 2**40, 9], ["choice", 1, 3]] + [["choice", 9]] * 9
    yield "choice: items", [["choice", {"arange": [77]}, LONG], ["choice", {"arange": [77]}]]
    yield "choice: by p", [["choice", 10, size, True, uneven] for size in (LONG, None, 3)]
    yield "choice: distinct", [["choice", 50_000, 20_000, False], ["choice", 9, None, False], ["choice", 9, 0, False]]
    yield "choice: distinct by p", [["choice", 10, size, False, uneven] for size in (9, 1, 5, 9, 9, 8, None)]
    for name, alpha in {
        "above 1": [2, 3, 1.1],
        "mixed": [0.5, 10, 1, 4],
        "flat": [1, 1, 1],
        "equal and small": [0.3, 0.3],
        "underflowing": [0.001, 0.001],
    }.items():
        yield f"dirichlet: {name}", [["dirichlet", alpha, 10_001], ["dirichlet", alpha]]
    for name, (n, pvals) in {
        "inversion": (20, [0.2, 0.3, 0.5]),
        "BTPE": (5000, [0.1, 0.6, 0.25, 0.05]),
        "zeros": (3, [0.4, 0, 0.6, 0, 0]),
        "no trials": (0, [0.5, 0.5]),
        "a share that rounds above 1": (50, [0.3, 0.6, 0.1, 0]),
        "one outcome": (5, [1]),
    }.items():
        yield f"multinomial: {name}", [["multinomial", n, pvals, 10_001], ["multinomial", n, pvals]]
    for name, cov in {
        "diagonal": [[1, 0, 0], [0, 9, 0], [0, 0, 4]],
        "two dimensions": [[2, -1], [-1, 3]],
        "five dimensions": [[1 / (1 + abs(i - j)) + i * (i == j) for j in range(5)] for i in range(5)],
        "twelve dimensions": [[min(i, j) + 1 + i * (i == j) for j in range(12)] for i in range(12)],
    }.items():
        call = ["multivariateNormal", list(range(len(cov))), cov]
        yield f"multivariateNormal: {name}", [[*call, 3001], call]


def cases() -> Iterator[Entry]:
    for method, branches in BRANCHES.items():
        for branch, parameters in branches.items():
            yield {"name": f"{method}: {branch}", "calls": in_all_sizes([method, *parameters])}
    yield {"name": "binomial: the faults in BTPE's last test", "calls": [["binomial", 200, 0.5, 1_000_000]]}
    sweep = {"arange": [LONG]}
    for call in ["binomial", sweep, 0.07], ["poisson", sweep], ["hypergeometric", sweep, 900, 60], ["gamma", sweep]:
        yield {"name": f"{call[0]}: a new set-up for each value", "calls": [call]}
    for dtype, (first, second) in SPANS.items():
        for branch, bounds in ("every value", first), ("a part", second), ("broadcast", ([0, 1, 0], second[1])):
            calls = [call for call in in_all_sizes(["randint", *bounds], dtype=dtype) if "size" in call[-1]]
            yield {"name": f"randint: {dtype}, {branch}", "calls": calls}
    for name, calls in sequence_cases():
        yield {"name": name, "calls": calls}
    for name, (call, doubles) in SCRIPTS.items():
        yield {"name": f"{name}, in bulk", "key": key_for(doubles), "calls": [[*call, 100]]}
        yield {"name": f"{name}, singly", "key": key_for(doubles), "calls": [call] * len(doubles)}

    # Odd counts of half words and of normals are left for the next call.
    mixed = [
        ["randint", 0, 1000, 3001],
        ["randomSample", 3001],
        ["standardNormal", 3001],
        ["randint", 0, 100, 3001, "uint8"],
        ["tomaxint", 3001],
        ["standardGamma", 3, 3001],
        ["rand"],
        ["randint", 7],
        ["poisson", 3, 3001],
        ["permutation", 3001],
        ["bytes", 3001],
    ]
    for name in "MT19937", "PCG64", "PCG64DXSM", "Philox", "SFC64":
        yield {"name": f"source: {name}", "bitGenerator": name, "calls": mixed}
    for name, seed in {"0": 0, "2^32 - 1": 2**32 - 1, "a list of one": [5], "a list": [1, 2, 3]}.items():
        yield {"name": f"seed: {name}", "seed": seed, "calls": mixed}
    yield {"name": "seed: a list longer than the key", "seed": {"arange": [700]}, "calls": mixed}
    yield {"name": "seed: an ndarray of one", "seed": {"arange": [1]}, "calls": mixed}
    yield {"name": "seed: again", "calls": [["randn"], ["seed", 7], ["randn", 3], ["seed", [7]], ["randn", 3]]}

    for name, calls in container_cases():
        yield {"name": name, "calls": calls}
    for name, (call, length, place) in EDGES.items():
        key = key_for(list(islice(edges(call, length, place), 200)))
        yield {"name": f"edges of {name}, in bulk", "key": key, "calls": [[*call, 100]]}
        yield {"name": f"edges of {name}, singly", "key": key[:160], "calls": [call] * 40}
    for name, call in {
        "lognormal: subnormal": ["lognormal", -720, 20],
        "lognormal: near the largest": ["lognormal", 700, 10],
        "weibull: out of range": ["weibull", 0.004],
        "vonmises: many turns": ["vonmises", 1e6, 1],
    }.items():
        yield {"name": name, "calls": in_all_sizes(call)}
    angles = [x for u in (0, 0.25, 0.5, 0.75, TOP) for step in (0, -(2**-24), -(2**-50)) for x in (abs(u + step), 0, 0)]
    yield {"name": "vonmises: the branches of cos", "key": key_for(angles), "calls": [["vonmises", 0, 1, 15]]}
    # Above 25 dimensions NumPy's own values depend on the machine, so only ours are pinned.
    cov = [[min(i, j) + 1 + i * (i == j) for j in range(35)] for i in range(35)]
    yield {"name": "multivariateNormal: 35 dimensions", "sha256": None, "calls": [["multivariateNormal", [1] * 35, cov, 70]]}


def python_name(method: str) -> str:
    return re.sub("([A-Z])", r"_\1", method).lower()


def decode(value: Any) -> Any:
    if isinstance(value, dict) and "arange" in value:
        return np.arange(np.prod(value["arange"])).reshape(value["arange"])
    if isinstance(value, dict) and "in" in value:
        shape = value.get("items")
        array = np.arange(np.prod(shape)).reshape(shape) % 127 if shape else np.array(value["values"])
        dtype = CONTAINERS[value["in"]]
        return array.astype(dtype) if dtype else array.tolist()
    if value in ("NaN", "Infinity", "-0"):
        return float(value)
    return int(value[:-1]) if isinstance(value, str) and re.fullmatch(r"-?\d+n", value) else value


def to_bytes(method: str, result: Any, typed: bool) -> bytes:
    if result is None or isinstance(result, bytes):
        return result or b""
    if typed:
        return np.asarray(result).tobytes()
    values = np.asarray(result, np.float64)
    if method in ROUNDED:
        values = np.floor(values * 2**16 + 0.5)
    return np.where(np.isnan(values), np.nan, values).tobytes()


def digest(entry: Entry) -> str:
    seed = decode(entry["seed"])
    state = np.random.RandomState(getattr(np.random, entry["bitGenerator"])(seed) if "bitGenerator" in entry else seed)
    if "key" in entry:
        key = state.get_state()[1]
        key[: len(entry["key"])] = entry["key"]
        state.set_state(("MT19937", key, 0))
    sha = hashlib.sha256()
    for method, *arguments in entry["calls"]:
        arguments = [decode(argument) for argument in arguments]
        keywords = arguments.pop() if arguments and isinstance(arguments[-1], dict) else {}
        result = getattr(state, python_name(method))(*arguments, **keywords)
        typed = method == "tomaxint" or "dtype" in keywords or (method == "randint" and len(arguments) == 4)
        sha.update(to_bytes(method, arguments[0] if method == "shuffle" else result, typed))
    return sha.hexdigest()


def own_bits(entry: Entry) -> str:
    script = "import { digest } from './test/replay.mjs'; console.log(digest(JSON.parse(process.argv[1]), true))"
    command = ["node", "--input-type=module", "-e", script, json.dumps(entry)]
    return subprocess.run(command, cwd=PACKAGE, check=True, capture_output=True, text=True).stdout.strip()


def main() -> None:
    if not np.__version__.startswith("2.5.") or "-FMA" not in os.environ.get("GLIBC_TUNABLES", ""):
        sys.exit(__doc__)
    warnings.simplefilter("ignore", DeprecationWarning)
    known = [json.loads(line) for line in MANIFEST.read_text().splitlines()] if MANIFEST.exists() else []
    moved = [entry["name"] for entry in known if entry["sha256"] and digest(entry) != entry["sha256"]]
    if moved:
        sys.exit("This NumPy disagrees with the manifest on:\n" + "\n".join(moved))

    names = {entry["name"] for entry in known}
    added = [case for case in cases() if case["name"] not in names]
    with MANIFEST.open("a") as file:
        for case in added:
            entry = {"name": case["name"], "seed": zlib.crc32(case["name"].encode()), **case}
            entry["calls"] = case["calls"] + EPILOGUE
            entry["sha256"] = case["sha256"] if "sha256" in case else digest(entry)
            if case["calls"][0][0] in ROUNDED:
                entry["bits"] = own_bits(entry)
            print(json.dumps(entry, separators=(",", ":")), file=file)
    print(f"{len(known)} entries agree with NumPy {np.__version__}; {len(added)} added")


if __name__ == "__main__":
    main()
