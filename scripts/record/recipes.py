"""Records what scikit-learn, pandas, SciPy and NumPy give for the recipes of docs/recipes.md.

    python scripts/record/recipes.py

The calls of pandas and of `rvs` are read from the page's own tables.
"""

import glibc  # noqa: F401

import json
import os
import re
from pathlib import Path

# With AVX-512, NumPy's log, exp and power of an array are not glibc's.
os.environ["NPY_DISABLE_CPU_FEATURES"] = "X86_V4 AVX512_ICL AVX512_SPR"

import numpy as np
import pandas
import scipy
import sklearn
from scipy import stats
from sklearn.model_selection import KFold, train_test_split

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/recipes.md").read_text()
# What `random_state` is given, by the name of the class that stands for it.
STATES = {"RandomState": lambda seed: seed, "Generator": np.random.default_rng}
# The two sets lie on either side of where NumPy changes its algorithms.
SHAPES = [
    dict(a=0.4, b=0.7, c=0.3, s=0.9, df=1.5, dfn=1, dfd=7, mu=2.5, p=0.6, n=8, M=20, N=5),
    dict(a=7.5, b=3.0, c=0.85, s=0.1, df=30, dfn=12, dfd=40, mu=80.0, p=0.2, n=400, M=1000, N=300),
]


def calls(pattern):
    return re.findall(rf"^\| `({pattern})` ", PAGE, re.MULTILINE)


def splits():
    for n, size, seed in [(10, 0.3, 42), (5, 0.33, 42), (2, 0.5, 0), (101, 0.25, 7), (50, 0.14, 2**32 - 1)]:
        train, test = train_test_split(list(range(n)), test_size=size, random_state=seed)
        yield dict(recipe="train_test_split", n=n, testSize=size, seed=seed, train=train, test=test)


def stratified():
    rng = np.random.default_rng(0)
    # Classes of one size tie. Of 49 test rows, one class's share is 1 / 49 * 49, which is not quite 1 and so draws.
    sets = [([0] * 6 + [1] * 4, 0.3), ([10, 9, 2] * 11, 0.25), (list("bcad") * 5, 0.5), ([0] * 2 + [1] * 96, 0.5)]
    sets += [(rng.integers(k, size=15 * k).tolist(), 0.33) for k in (2, 5, 8)]
    for seed, (labels, size) in enumerate(sets, 42):
        train, test = train_test_split(range(len(labels)), test_size=size, stratify=labels, random_state=seed)
        yield dict(recipe="stratify", labels=labels, testSize=size, seed=seed, wanted=dict(train=train, test=test))


def folds():
    for n, k, seed in [(7, 3, 42), (12, 4, 0), (5, 5, 1), (34, 5, 7)]:
        parts = KFold(k, shuffle=True, random_state=seed).split(range(n))
        wanted = [dict(train=train.tolist(), test=test.tolist()) for train, test in parts]
        yield dict(recipe="KFold", n=n, folds=k, seed=seed, wanted=wanted)


def samples():
    for call in calls(r"df\.sample\(.*?\)"):
        for kind, state in STATES.items():
            for seed, (length, n) in enumerate([(9, 3), (60, 20)]):
                w = [1 + i % 7 for i in range(length)]
                scope = dict(df=pandas.DataFrame(dict(id=range(length))), n=n, w=w, state=state(seed))
                wanted = eval(f"{call[:-1]}, random_state=state)", scope)["id"].tolist()
                yield dict(recipe="sample", call=call, kind=kind, seed=seed, n=n, w=w, wanted=wanted)


def bootstraps():
    for data, count, seed in [([12, 7, 3, 15, 9, 11, 4, 21], 9999, 1), ([i * i % 103 for i in range(31)], 50, 2)]:
        result = stats.bootstrap((data,), np.mean, n_resamples=count, method="percentile", rng=seed)
        low, high = result.confidence_interval
        last = result.bootstrap_distribution[-50:].tolist()
        yield dict(recipe="bootstrap", data=data, count=count, seed=seed, last=last, low=low, high=high)


def draws():
    for call in calls(r"\w+\.rvs\(.*?\)"):
        name, arguments = re.fullmatch(r"(\w+)\.rvs\((.*)\)", call).groups()
        family = getattr(stats, name)
        moved = dict(loc=3, scale=0.7) if isinstance(family, stats.rv_continuous) else dict(loc=3)
        # Few of its values tell it from NumPy's method of that name.
        size = 150 if name == "rayleigh" else 12
        for kind, state in STATES.items():
            for seed, shapes in enumerate(SHAPES):
                given = {key: shapes[key] for key in re.findall(r"\w+", arguments)}
                wanted = family.rvs(*given.values(), **moved, size=size, random_state=state(seed)).tolist()
                yield dict(recipe="rvs", call=call, kind=kind, seed=seed, given=given, **moved, wanted=wanted)


def truncated():
    bounds = [(-2, 2), (0, "Infinity"), ("-Infinity", 0.5), (-0.001, 0.002), (5, 8), (-40, -25), (-1, "Infinity")]
    for seed, (a, b) in enumerate(bounds, 1):
        for kind, make in dict(RandomState=np.random.RandomState, Generator=np.random.default_rng).items():
            rng = make(seed)
            wanted = stats.truncnorm.rvs(float(a), float(b), size=20, random_state=rng).tolist()
            yield dict(recipe="truncnorm", kind=kind, seed=seed, a=a, b=b, wanted=wanted, next=rng.random())


def global_state():
    np.random.seed(1)
    yield dict(recipe="global", wanted=stats.norm.rvs(size=3).tolist())


def javascript():
    rng = np.random.default_rng
    for text in ["level 1", "Zürich 🎲", ""]:
        yield dict(recipe="text", text=text, wanted=rng(list(text.encode())).random())
    yield dict(recipe="plot", last=rng(42).normal(size=(500, 2))[-1].tolist())
    yield dict(recipe="tensor", wanted=rng(42).normal(0, 0.02, (3, 4)).astype(np.float32).tolist())
    yield dict(recipe="worker", wanted=[child.random() for child in rng(42).spawn(2)])


versions = {library.__name__: library.__version__ for library in (np, sklearn, pandas, scipy)}
cases = [dict(recipe="versions", **versions)]
for record in (splits, stratified, folds, samples, bootstraps, draws, truncated, global_state, javascript):
    cases += record()
lines = (json.dumps(case, separators=(",", ":")) + "\n" for case in cases)
(ROOT / "test/recipes/fixtures/python.jsonl").write_text("".join(lines))
