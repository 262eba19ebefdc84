"""Writes the corrections of the log-factorials. It does not need NumPy.

    python scripts/tables/log-factorials.py && npm run format
"""

import math
from decimal import Decimal, getcontext
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def main() -> None:
    getcontext().prec = 60
    exact = [float(Decimal(math.factorial(k)).ln()) for k in range(126)]
    sums = [exact[k - 1] + float(Decimal(k).ln()) for k in range(2, 126)]
    corrections = ", ".join(str(round((want - got) / math.ulp(got))) for want, got in zip(exact[2:], sums))
    (ROOT / "packages/generator/assembly/tables/log-factorials.ts").write_text(f"""\
/** Written by scripts/tables/log-factorials.py: for k from 2 to 125, the ulps that log((k - 1)!) + log(k) lacks of log(k!). */
export const CORRECTIONS: usize = memory.data<i8>([{corrections}]);
""")


if __name__ == "__main__":
    main()
