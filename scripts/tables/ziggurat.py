"""Writes the ziggurat tables, which it reads from the static library of an installed NumPy.

They are NumPy's (BSD-3-Clause): the recurrence does not give them to the last bit, and every bit shows in the values.
The shaders get the tables whole. The kernels get their distance from the recurrence, which is a tenth of the size, and
so does `mini`. A test gets their digests.

    python scripts/tables/ziggurat.py && npm run format
"""

import json
import math
import struct
import sys
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "record"))

import glibc  # noqa: F401  The kernels' logarithm has the bits of glibc's.
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
# The name, its letter in NumPy's symbols, the bits of a draw, and the inverse of the density.
ZIGGURATS = [
    ("NORMAL", "i", 52, lambda f: math.sqrt(-2 * math.log(f))),
    ("EXPONENTIAL", "e", 53, lambda f: -math.log(f)),
]
HEAD = """/**
 * {what}
 *
 * Written by scripts/tables/ziggurat.py from NumPy's tables, copyright the NumPy Developers, BSD-3-Clause.
 */
"""


def read_symbols(library: bytes) -> dict[str, bytes]:
    """The contents of the named data in each 64-bit ELF object of an archive."""
    symbols: dict[str, bytes] = {}
    start = library.find(b"\x7fELF")
    while start >= 0:
        elf = library[start:]
        (table,) = struct.unpack_from("<Q", elf, 0x28)
        (count,) = struct.unpack_from("<H", elf, 0x3C)
        sections = [struct.unpack_from("<IIQQQQII", elf, table + 64 * i) for i in range(count)]
        for _, kind, _, _, offset, size, link, _ in sections:
            if kind != 2:  # not the symbol table
                continue
            for name_at, info, _, section, value, length in struct.iter_unpack("<IBBHQQ", elf[offset : offset + size]):
                if info & 15 == 1 and section < count:  # a data object
                    name = elf[sections[link][4] + name_at :].split(b"\0", 1)[0].decode()
                    symbols[name] = elf[sections[section][4] + value :][:length]
        start = library.find(b"\x7fELF", start + 4)
    return symbols


def hexadecimal(data: bytes) -> str:
    words = np.frombuffer(data, "<u4")
    assert len(words) == 256
    return ", ".join(f"0x{word:08x}" for word in words.tolist())


def corrections(tables: dict[str, np.ndarray], bits: int, inverse: Callable[[float], float]) -> list[int]:
    """What to add to the bits of each estimate in assembly/tables/ziggurat.ts, in the order in which it asks."""
    K, W, F, K32, W32, F32 = (tables[name] for name in ("K", "W", "F", "K32", "W32", "F32"))
    scale = 2.0**bits
    area = W[0] * scale * F[255]
    found: list[int] = []

    def correct(value: np.generic, estimate: float) -> None:
        integers = np.array([value, estimate], value.dtype).view(f"<i{value.itemsize}").tolist()
        found.append(integers[0] - integers[1])

    for layer in range(255, 0, -1):
        correct(W[layer], inverse(F[layer]) / scale)
        correct(F[layer - 1], F[layer] + area / (W[layer] * scale))
    for layer in range(256):
        correct(K[layer], 0 if layer == 1 else int(W[layer - 1] / W[layer] * scale))
    for layer in range(256):
        correct(K32[layer], (int(K[layer]) + 2 ** (bits - 24)) >> (bits - 23))
        correct(W32[layer], W[layer] * 2.0 ** (bits - 23))
        correct(F32[layer], F[layer])
    assert max(map(abs, found)) < 128, "NumPy's tables do not follow the recurrence"
    return found


def mini_tables(K: np.ndarray, W: np.ndarray, F: np.ndarray) -> str:
    """The normal's ziggurat as its distance from the estimates of `buildZiggurat` in packages/mini/src/normal.ts."""
    X = W * 2.0**52
    area = X[0] * math.exp(-0.5 * X[255] * X[255])

    def distance(value: float, estimate: float) -> int:
        return int(np.float64(value).view("<i8") - np.float64(estimate).view("<i8"))

    edges = [distance(X[i - 1], math.sqrt(-2 * math.log1p(F[i] + area / X[i] - 1))) for i in range(2, 256)]
    densities = [distance(F[i], math.exp(-0.5 * X[i] * X[i])) for i in range(1, 256)]
    cores = [0 if i == 1 else int(K[i]) - int(X[i - 1] / X[i] * 2.0**52) for i in range(256)]
    root = 2 << 128
    for _ in range(7):
        root = math.isqrt(root << 128)
    return f"""{HEAD.format(what="The numbers from which normal.ts builds its ziggurat, and maths.ts its powers of two.")}
/** Where the tail starts, and the edge of the base, whose rectangle has the tail's area too. */
export const TAIL = {float(X[255])!r};
export const BASE_EDGE = {float(X[0])!r};

/** For each layer, how far NumPy's edge, density and core are from our estimates, in units of the last place. */
export const EDGE_CORRECTIONS = {[0, *edges, 0]};
export const DENSITY_CORRECTIONS = {[0, *densities]};
export const CORE_CORRECTIONS = {cores};

/** 2^(1/128), with 128 binary places. */
export const ROOT_OF_TWO = {root:#x}n;
"""


def main() -> None:
    symbols = read_symbols((Path(np.random.__file__).parent / "lib" / "libnpyrandom.a").read_bytes())
    kernel = HEAD.format(what="Where each ziggurat starts, and how far NumPy's tables are from the recurrence, in last places.")
    shader = HEAD.format(what="For each of 256 layers: the bound K of its core, and the float32 bits of its width W and density F.")
    fixture = {}
    for name, letter, bits, inverse in ZIGGURATS:
        tables = {}
        for column in "KWF":
            double, single = (symbols[f"{column.lower()}{letter}_{kind}"] for kind in ("double", "float"))
            kind = "<i" if column == "K" else "<f"
            tables |= {column: np.frombuffer(double, f"{kind}8"), f"{column}32": np.frombuffer(single, f"{kind}4")}
            shader += f"\nexport const {name}_{column}: readonly number[] = [{hexadecimal(single)}];\n"
        kernel += f"\nexport const {name}_BASE_WIDTH: f64 = {float(tables['W'][0])!r};\n"
        kernel += f"export const {name}_BASE_DENSITY: f64 = {float(tables['F'][255])!r};\n"
        kernel += f"export const {name}_CORRECTIONS: usize = memory.data<i8>({corrections(tables, bits, inverse)});\n"
        if name == "NORMAL":
            (ROOT / "packages/mini/src/tables.ts").write_text(mini_tables(tables["K"], tables["W"], tables["F"]))
        for column, table in tables.items():
            data = table.tobytes()
            fixture[f"{name}_{column}"] = {"head": data[:16].hex(), "length": len(data), "sha256": sha256(data).hexdigest()}
    (ROOT / "packages/generator/assembly/tables/ziggurat-corrections.ts").write_text(kernel)
    (ROOT / "packages/generator/test/fixtures/ziggurat.json").write_text(json.dumps(fixture, indent=2) + "\n")
    (ROOT / "packages/webgpu/src/ziggurat-tables.ts").write_text(shader)


if __name__ == "__main__":
    main()
