"""The loops of sampler.c on NumPy's `bitgen_t`. Running it records test/fixtures/answers.json."""

import json
import zlib
from pathlib import Path

import numpy as np


class Sampler:
    def __init__(self, bits: np.random.BitGenerator) -> None:
        c = bits.ctypes
        self.next_double = lambda: c.next_double(c.state)
        self.next_uint32 = lambda: c.next_uint32(c.state)
        self.next_uint64 = lambda: c.next_uint64(c.state)

    def exponential(self) -> float:
        whole = 0
        while True:
            u = last = self.next_double()
            length = 1
            while (following := self.next_double()) < last:
                last, length = following, length + 1
            if length % 2:
                return whole + u
            whole += 1

    def heads(self, tosses: int) -> int:
        count = sum(self.next_uint64().bit_count() for _ in range(tosses // 64))
        return count + sum((self.next_uint32() >> max(0, 32 - left)).bit_count() for left in range(tosses % 64, 0, -32))

    def ball(self, n: int) -> list[float]:
        points = []
        while len(points) < 3 * n:
            x, y, z = (2 * self.next_double() - 1 for _ in range(3))
            if x * x + y * y + z * z < 1:
                points += [x, y, z]
        return points


def answer(name: str) -> dict:
    """The C loops take turns with a `Generator` on the same bit generator."""
    bits = getattr(np.random, name)(42)
    sampler, rng = Sampler(bits), np.random.Generator(bits)
    values = []
    for turn in range(100):
        values += [sampler.exponential(), sampler.heads(3 * turn), rng.integers(6), *sampler.ball(turn**2 // 4), rng.normal()]
    return {"bits": name, "head": [float(x) for x in values[:4]], "crc32": zlib.crc32(np.array(values, float).tobytes())}


if __name__ == "__main__":
    answers = [answer(name) for name in ("PCG64", "PCG64DXSM", "MT19937", "Philox", "SFC64")]
    (Path(__file__).parent / "test/fixtures/answers.json").write_text("[\n" + ",\n".join(map(json.dumps, answers)) + "\n]\n")
