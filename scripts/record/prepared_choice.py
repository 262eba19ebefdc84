"""Records NumPy's `w.sum()` and `choice` with `w / w.sum()` for packages/generator/test/prepare-choice.test.ts."""

import json
from pathlib import Path

import numpy as np

FIXTURE = Path(__file__).parents[2] / "packages/generator/test/fixtures/prepared-choice.json"
# Both sides of the pairwise sum's eight lanes, of its blocks of 128, and of NumPy's buffer of 8,192.
LENGTHS = [1, 2, 7, 8, 9, 15, 16, 17, 127, 128, 129, 143, 144, 255, 256, 257, 1000, 8191, 8192, 8193, 100_000]


def record(length: int, dtype: str) -> dict[str, object]:
    rng = np.random.default_rng(length)
    w = (rng.random(length) / rng.random(length)).astype(dtype)
    case = {"length": length, "dtype": dtype, "sum": float(w.sum())}
    for source in (np.random.default_rng(1), np.random.RandomState(1)):
        case[type(source).__name__] = [*source.choice(length, 5, p=w / w.sum()).tolist(), source.random()]
    return case


lines = [json.dumps(record(length, dtype)) for dtype in ("float64", "float32") for length in LENGTHS]
FIXTURE.write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")
