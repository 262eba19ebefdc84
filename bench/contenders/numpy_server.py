"""Reads lines of [set-up, expression, calls] in JSON, and answers each with the seconds that the calls took."""

import json
import os
import sys
import time
import timeit
from functools import lru_cache

import numpy as np

CLOCK = time.process_time if os.environ.get("NPRAND_BENCH_CPU_TIME") else time.perf_counter


@lru_cache(maxsize=1)
def timer(set_up: str, expression: str) -> timeit.Timer:
    scope = {"np": np, **{name: getattr(np.random, name) for name in np.random.__all__}}
    exec(set_up, scope)
    return timeit.Timer(expression, timer=CLOCK, globals=scope)


for line in sys.stdin:
    set_up, expression, calls = json.loads(line)
    print(timer(set_up, expression).timeit(calls), flush=True)
