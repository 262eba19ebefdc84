"""Runs programs in NumPy: one JSON line in, one out. test/known-answers/runner.js describes them."""

import base64
import ctypes
import faulthandler
import json
import re
import sys
import threading
import warnings

import numpy as np

MASK = 2**64 - 1


class Scripted:
    """Gives the chosen 64-bit outputs, and SplitMix64's after them. Its state counts the draws."""

    def __init__(self, outputs: list[str]) -> None:
        self.outputs = [int(output, 16) for output in outputs]
        self.drawn = self.has_uint32 = self.uinteger = 0
        self.lock = threading.RLock()
        # NumPy's bitgen_t: a pointer to the state, then four functions of it.
        self.functions = [
            ctypes.CFUNCTYPE(kind, ctypes.c_void_p)(function)
            for kind, function in [
                (ctypes.c_uint64, self.next64),
                (ctypes.c_uint32, self.next32),
                (ctypes.c_double, lambda _: (self.next64(None) >> 11) * 2.0**-53),
                (ctypes.c_uint64, self.next64),
            ]
        ]
        self.table = (ctypes.c_void_p * 5)(None, *(ctypes.cast(f, ctypes.c_void_p) for f in self.functions))
        new_capsule = ctypes.pythonapi.PyCapsule_New
        new_capsule.restype = ctypes.py_object
        self.name = ctypes.c_char_p(b"BitGenerator")
        self.capsule = new_capsule(self.table, self.name, None)

    def next64(self, _: object) -> int:
        self.drawn += 1
        if self.drawn <= len(self.outputs):
            return self.outputs[self.drawn - 1]
        z = self.drawn * 0x9E3779B97F4A7C15 & MASK
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & MASK
        z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
        return z ^ z >> 31

    def next32(self, _: object) -> int:
        self.has_uint32 ^= 1
        if not self.has_uint32:
            return self.uinteger
        self.uinteger, low = divmod(self.next64(None), 2**32)
        return low

    @property
    def state(self) -> dict:
        spare = {"has_uint32": self.has_uint32, "uinteger": self.uinteger}
        return {"bit_generator": "Scripted", "state": {"drawn": self.drawn}, **spare}

    @state.setter
    def state(self, value: dict) -> None:
        self.drawn, self.has_uint32, self.uinteger = value["state"]["drawn"], value["has_uint32"], value["uinteger"]


def decode(value):
    if isinstance(value, str) and value.startswith("#"):
        return int(value[1:-1]) if value.endswith("n") else float(value[1:])
    if isinstance(value, int) and abs(value) > 2**53:  # a double that JSON wrote without a point
        return float(value)
    if isinstance(value, list):
        items = [decode(item) for item in value]
        # NumPy would round a list of integers to doubles if only some of them need uint64.
        is_wide = any(isinstance(item, np.ndarray) or type(item) is int and item >= 2**63 for item in items)
        return np.array(items, object) if is_wide else items
    if isinstance(value, dict):
        first, step, count = value["ramp"]
        return (first + np.arange(count) * float(step)).astype(value["dtype"]).reshape(value.get("shape", count))
    return value


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name)


class Run:
    """A program's sampler."""

    def __init__(self, program: dict) -> None:
        bits, seed = program.get("bits"), program["seed"]
        self.source = bits and (Scripted(seed) if bits == "Scripted" else getattr(np.random, bits)(decode(seed)))
        self.sampler = getattr(np.random, program["api"])(self.source or decode(seed))
        self.legacy = program["api"] == "RandomState"

    @property
    def state(self) -> dict:
        return self.sampler.get_state(legacy=False) if self.legacy else self.source.state

    @state.setter
    def state(self, value: dict) -> None:
        if self.legacy:
            self.sampler.set_state(value)
        else:
            self.source.state = value

    def in_float32(self, method: str, *, size, **parameters):
        """The float32 forms that NumPy lacks, by their definition. All parameters come as keywords."""
        standard = "random" if method == "uniform" else f"standard_{method}"
        z = getattr(self.sampler, standard)(size, dtype="float32")
        p = {name: np.asarray(value, "float32") for name, value in parameters.items()}
        if method == "uniform":
            return p["low"] + (p["high"] - p["low"]) * z
        return p["loc"] + p["scale"] * z if method == "normal" else p["scale"] * z

    def perform(self, method: str, positional: list, keywords: dict | None = None) -> np.ndarray:
        args = [decode(value) for value in positional]
        named = {snake_case(key): decode(value) for key, value in (keywords or {}).items()}
        if named.get("dtype") == "int64":  # NumPy's default, and its counting distributions take no dtype
            del named["dtype"]
        if method in ("uniform", "normal", "exponential") and named.pop("dtype", None):
            return np.asarray(self.in_float32(method, **named))
        if method == "prepareChoice":
            a, weights, size = args
            return np.asarray(self.sampler.choice(a, size, p=np.array(weights) / np.sum(weights)))
        result = getattr(self.source if method == "randomRaw" else self.sampler, snake_case(method))(*args, **named)
        if method == "bytes":
            return np.frombuffer(result, "uint8")
        # A single draw may be a Python number, which has lost its dtype.
        dtype = "uint64" if method == "randomRaw" else named.get("dtype")
        return np.asarray(args[0] if method == "shuffle" else result, dtype)

    def outcome(self, call: list) -> dict:
        before = self.state
        try:
            result = self.perform(*call)
        except Exception as error:
            self.state = before  # NumPy may have drawn before it failed, and nprand never has
            is_value = isinstance(error, ValueError | OverflowError)
            return {"error": "RangeError" if is_value else type(error).__name__, "message": str(error)}
        return {"dtype": result.dtype.name, "shape": result.shape, "data": base64.b64encode(result.tobytes()).decode()}

    def half(self, calls: list) -> dict:
        outcomes = [self.outcome(call) for call in calls]
        return {"outcomes": outcomes, "state": json.dumps(self.state, default=lambda a: a.tolist())}


def main() -> None:
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        faulthandler.dump_traceback_later(60, exit=True)  # a loop in NumPy's C cannot be interrupted
        program = json.loads(line)
        calls, swap = program["calls"], program["swapAt"]
        second = Run(program)
        second.state = json.loads(program["checkpoint"])
        print(json.dumps([Run(program).half(calls[:swap]), second.half(calls[swap:])]), flush=True)
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    main()
