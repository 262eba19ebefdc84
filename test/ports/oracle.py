"""Runs programs in CPython's `random` or in PyTorch. test/known-answers/ports.js describes a program and an outcome.

    python oracle.py python|torch

It prints its version, and then answers each line of JSON with one. Before the call at `swapAt` it writes its own state
and takes the program's `state`.
"""

import json
import math
import platform
import random
import re
import sys
import zlib
from array import array


def decode(value):
    if isinstance(value, str) and value.startswith("#"):
        return int(value[1:-1]) if value.endswith("n") else float(value[1:])
    if isinstance(value, int) and abs(value) > 2**53:
        return float(value)
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    value = {key: decode(item) for key, item in value.items()}
    if "range" in value:
        return range(*value["range"])
    if "bytes" in value:
        return bytes(value["bytes"])
    if "ramp" in value:
        first, step, length = value["ramp"]
        return [first + i * step for i in range(length)]
    if "cycle" in value:
        cycle, length, rows = value["cycle"], value["length"], value.get("rows")
        items = [float(cycle[i % len(cycle)]) for i in range(length * (rows or 1))]
        tensor = torch.tensor(items, dtype=getattr(torch, value.get("dtype", "float32")))
        return tensor.reshape(value.get("shape", (rows, length) if rows else (length,)))
    return {snake(key): item for key, item in value.items()}


def snake(name: str) -> str:
    return re.sub("[A-Z]", lambda match: "_" + match[0].lower(), name)


def flatten(result, values: array) -> None:
    if isinstance(result, str):
        values.extend(map(ord, result))
    elif isinstance(result, (list, tuple, bytes)):
        for item in result:
            flatten(item, values)
    elif isinstance(result, int) and abs(result) > 2**53:
        values.append(-1 if result < 0 else 1)
        values.extend((abs(result) >> shift) & 0xFFFFFFFF for shift in range(0, result.bit_length(), 32))
    elif result is not None:
        values.append(result if result == result else math.nan)


class Python:
    def __init__(self):
        self.generator = random.Random(0)
        self.save, self.load = self.generator.getstate, self.generator.setstate

    def call(self, method, args, keywords):
        result = getattr(self.generator, method)(*args, **keywords)
        return (args[0] if method == "shuffle" else result), method in ("gauss", "vonmisesvariate")

    def position(self):
        return self.save()[1]

    def plant(self, *words):
        version, key, spare = self.save()
        self.load((version, (key[0], *words, *key[len(words) + 1 : 624], 1), spare))

    def swap(self, text: str):
        """Both ways of writing a state take their turn."""
        own = self.save()
        version, key, spare = json.loads(text)
        self.load((version, tuple(key), spare))
        return json.dumps(own) if own[1][1] % 2 else repr(own)


class Torch:
    def __init__(self):
        self.generator = torch.Generator()
        self.save, self.load = self.generator.get_state, self.generator.set_state

    def call(self, method, args, keywords):
        if method == "manualSeed":
            return self.generator.manual_seed(*args).initial_seed(), False
        if "dtype" in keywords:
            keywords["dtype"] = getattr(torch, keywords["dtype"])
        ends_in_size = method == "randint" or (method == "normal" and len(args) == 3)
        if ends_in_size and "size" not in keywords and isinstance(args[-1], int):
            args[-1] = (args[-1],)
        module = torch.nn.init if method.endswith("_") else torch
        result = getattr(module, method)(*args, **keywords, generator=self.generator)
        return result.flatten().tolist(), method in ("randn", "normal", "normal_") and result.dtype == torch.float64

    def position(self):
        state = self.save()
        state[5024:5032] = 0
        return state.tolist()

    def plant(self, *words):
        state = self.save()
        fields = [624, 1, 1, 0, 0, 0, *(half for word in words for half in (word, 0))]
        state.numpy().view("<u4")[2 : 2 + len(fields)] = fields
        self.load(state)

    def swap(self, state: list[int]):
        own = self.save()
        self.load(torch.tensor(state, dtype=torch.uint8))
        return own.tolist()


def encode(value: float):
    if math.isfinite(value) and repr(value) != "-0.0":
        return value
    return "#" + json.dumps(value).removesuffix(".0")


def outcome(run, most: int | None, method: str, positional: list, keywords=None, repeats=None):
    values, inexact = array("d"), False
    for _ in range(repeats or 1):
        before, args = run.save(), decode(positional)
        try:
            if method in ("position", "plant"):
                result = getattr(run, method)(*args)
            else:
                result, inexact = run.call(method, args, decode(keywords or {}))
        except (TypeError, ValueError, IndexError, ArithmeticError, RuntimeError) as error:
            # nprand gives back the words of a call that throws, and Python does not.
            run.load(before)
            return "TypeError" if isinstance(error, TypeError) else "RangeError"
        flatten(result, values)
    if not inexact:
        return {"count": len(values), "digest": zlib.crc32(values)}
    stride = max(1, math.ceil(len(values) / most)) if most else 1
    return {"count": len(values), "stride": stride, "values": [encode(value) for value in values[::stride]]}


sys.set_int_max_str_digits(0)
if sys.argv[1] == "torch":
    import torch

    torch.set_num_threads(1)
    has_avx2 = torch.backends.cpu.get_cpu_capability().startswith("AVX")
    print(torch.__version__ if has_avx2 else "without AVX2", flush=True)
else:
    print(platform.python_version(), flush=True)

for line in sys.stdin:
    program = json.loads(line)
    run, reply = {"python": Python, "torch": Torch}[program["port"]](), {"outcomes": []}
    for i, call in enumerate(program["calls"]):
        if i == program.get("swapAt"):
            reply["state"] = run.swap(program["state"])
        reply["outcomes"].append(outcome(run, program.get("most"), *call))
    print(json.dumps(reply), flush=True)
