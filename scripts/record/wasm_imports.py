"""Records test/fixtures/wasm-imports.json: NumPy's `bitgen_t` functions, called in turn with a `Generator`.

    python scripts/record/wasm_imports.py
"""

import ctypes
import json
import zlib
from pathlib import Path

import numpy as np

FIXTURE = Path(__file__).resolve().parents[2] / "test/fixtures/wasm-imports.json"
COUNTS = [0, 1, 2, 7, 2047, 2048, 5001]


def digest(name: str) -> int:
    bits = getattr(np.random, name)(42)
    rng, c = np.random.Generator(bits), bits.ctypes

    def draws(function: ctypes.CFUNCTYPE, count: int, dtype: type) -> bytes:
        return np.array([function(c.state) for _ in range(count)], dtype).tobytes()

    data = b""
    for count in COUNTS:
        data += draws(c.next_uint32, 1, np.uint64) + draws(c.next_double, 1 + count, float)
        data += rng.integers(1000, size=count).tobytes() + draws(c.next_uint64, 1 + count, np.uint64)
        # `random_raw` calls `next_raw`, which `ctypes` lacks.
        data += bits.random_raw(1).tobytes()
    return zlib.crc32(data)


digests = {name: digest(name) for name in ("PCG64", "PCG64DXSM", "MT19937", "Philox", "SFC64")}
FIXTURE.write_text(json.dumps({"counts": COUNTS, "digests": digests}) + "\n")
