"""Records the calls of numpy.random and of Python's random, with their parameters, for the site's reference.

    python scripts/record/python_calls.py
"""

import inspect
import json
import random
import re

import numpy as np


def parameters(function):
    """As they are written in a call: without `self`, and with `np.int64` for `<class 'numpy.int64'>`."""
    text = re.sub(r"^\(self(, /)?(, )?", "(", str(inspect.signature(function)))
    text = re.sub(r"<class '(?:numpy\.(\w+)|(\w+))'>", lambda m: m[2] or f"np.{m[1]}", text)
    return re.sub(r", [/*](?=[,)])", "", text)


calls = {}
for prefix, module in [("np.random", np.random), ("random", random)]:
    for name in module.__all__:
        value = getattr(module, name)
        calls[f"{prefix}.{name}"] = parameters(value)
        for key in dir(value) if inspect.isclass(value) else []:
            if not key.startswith("_") and key.islower():
                member = getattr(value, key)
                calls[f"{prefix}.{name}.{key}"] = parameters(member) if callable(member) else ""

with open("docs/site/reference/python-calls.json", "w") as file:
    print(json.dumps(calls, indent=2, sort_keys=True), file=file)
