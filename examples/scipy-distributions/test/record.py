"""Records fixtures/answers.json from SciPy.

With AVX-512, NumPy's `exp` and `log` on arrays are not glibc's, and with FMA glibc's differ from themselves. So run it as:

    GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2,-AVX NPY_DISABLE_CPU_FEATURES="X86_V3 X86_V4" python record.py
"""

import json
import zlib
from pathlib import Path

import numpy as np
from scipy import stats

CASES = {
    "truncexpon": [{"b": 2}, {"b": 0.3, "loc": 1, "scale": 2.5, "size": 40}, {"b": [0.01, 1, 30], "size": [12, 3]}],
    "loguniform": [{"a": 0.01, "b": 10}, {"a": 1e-5, "b": 3, "loc": -1, "scale": 0.7, "size": 3000}, {"a": [[1], [2]], "b": [3, 40, 500]}],
    "skewnorm": [{"a": 4}, {"a": -1.5, "loc": 3, "scale": 0.1, "size": 3000}, {"a": [0, 1, 50], "loc": [[0], [10]]}],
    "betabinom": [{"n": 10, "a": 2, "b": 3}, {"n": 500, "a": 0.4, "b": 0.7, "loc": 1, "size": 3000}, {"n": [5, 1000], "a": 2, "b": [[1], [9]], "size": [4, 2, 2]}],
}


def answer(name: str, keywords: dict, api: str) -> dict:
    rng = np.random.default_rng(42) if api == "Generator" else np.random.RandomState(42)
    values = np.asarray(getattr(stats, name).rvs(**keywords, random_state=rng), float)
    result = {"values": values.ravel().tolist()} if name == "truncexpon" else {"crc32": zlib.crc32(values.tobytes())}
    return {"name": name, "api": api, "keywords": keywords, "shape": values.shape, **result, "next": rng.random()}


answers = [answer(name, keywords, api) for name, cases in CASES.items() for keywords in cases for api in ("Generator", "RandomState")]
(Path(__file__).parent / "fixtures/answers.json").write_text("[\n" + ",\n".join(map(json.dumps, answers)) + "\n]\n")
