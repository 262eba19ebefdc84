"""Writes the tables of `log`, `exp` and `pow`, and the log-factorials. It needs `npm install`, but not NumPy.

    python scripts/tables/logarithms.py && npm run format
"""

import math
import re
from decimal import Decimal, getcontext
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ROOT / "node_modules/assemblyscript/std/assembly/util/math.ts"


def rows(name: str) -> list[list[str]]:
    """A table of 128 rows in AssemblyScript's library, which does not export it."""
    body = re.search(rf"const {name} = memory.data<u64>\(\[(.*?)\]\)", LIBRARY.read_text(), re.S)[1]
    table = [re.findall(r"\w+", line) for line in body.lower().splitlines() if line.strip().startswith("0x")]
    assert len(table) == 128
    return table


def listed(table: list[list[str]]) -> str:
    return ", ".join(word for row in table for word in row)


def main() -> None:
    getcontext().prec = 60
    log = listed([a + b for a, b in zip(rows("LOG_DATA_TAB1"), rows("LOG_DATA_TAB2"))])
    power = listed([[inverse, high, low, "0"] for inverse, _, high, low in rows("POW_LOG_DATA_TAB")])
    exact = [float(Decimal(math.factorial(k)).ln()) for k in range(126)]
    sums = [exact[k - 1] + float(Decimal(k).ln()) for k in range(2, 126)]
    corrections = ", ".join(str(round((want - got) / math.ulp(got))) for want, got in zip(exact[2:], sums))
    (ROOT / "packages/math/assembly/tables/logarithms.ts").write_text(f"""\
/**
 * Written by scripts/tables/logarithms.py. The tables hold the bits of doubles. They are from Arm's
 * optimized-routines, copyright Arm Limited, MIT, which glibc also uses.
 */

/** For each of 128 intervals with the centre c: 1/c, log(c), and c as a sum of two doubles. */
export const LOG_INTERVALS: usize = memory.data<u64>([{log}], 32);

/** For each of 128 intervals: a short 1/c, log(c) as a sum of two doubles, and padding. */
export const POW_INTERVALS: usize = memory.data<u64>([{power}], 32);

/** For each j below 128: the relative rounding error of 2^(j/128), and its bits less j·2^45. */
export const EXP_STEPS: usize = memory.data<u64>([{listed(rows("EXP_DATA_TAB"))}], 16);
""")
    (ROOT / "packages/generator/assembly/tables/log-factorials.ts").write_text(f"""\
/** Written by scripts/tables/logarithms.py: for k from 2 to 125, the ulps that log((k - 1)!) + log(k) lacks of log(k!). */
export const CORRECTIONS: usize = memory.data<i8>([{corrections}]);
""")


if __name__ == "__main__":
    main()
