"""Records what PyTorch gives for the recipes of docs/torch-recipes.md.

    python scripts/record/torch_recipes.py        (needs PyTorch 2.14 on a CPU with AVX2)

Each case starts from `torch.manual_seed(seed)`. `next` is the draw after it, which pins the generator's position. The
layers are read from the page's own table.
"""

import glibc  # noqa: F401

import itertools
import json
import re
import warnings
import zlib
from pathlib import Path

import torch
from torch import nn
from torch.distributions import Normal
from torch.utils.data import DataLoader, WeightedRandomSampler, random_split

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/torch-recipes.md").read_text()
HALVES = {"float16": torch.float16, "bfloat16": torch.bfloat16}


def case(recipe, run, seed=42, **given):
    torch.manual_seed(seed)
    wanted = run()
    return dict(recipe=recipe, seed=seed, **given, wanted=wanted, next=torch.rand(1).item())


def digest(*tensors):
    """The CRC-32 of the values as doubles, in C order."""
    return zlib.crc32(torch.cat([x.detach().double().flatten() for x in tensors]).numpy().tobytes())


def own_generator(seed):
    return None if seed is None else torch.Generator().manual_seed(seed)


def loaders():
    settings = [{}, dict(batch_size=4), dict(batch_size=4, drop_last=True), dict(num_workers=2)]
    for own, options in itertools.product([None, 7], settings):

        def run():
            generator = own_generator(own)
            train = DataLoader(range(11), shuffle=True, generator=generator, **options)
            validation = DataLoader(range(3), generator=generator)
            epochs = []
            for _ in range(3):
                epochs.append(torch.cat(list(train)).tolist())
                list(validation)
            return epochs

        yield case("DataLoader", run, n=11, own=own, options=options)

    def first_batches():
        loader = DataLoader(range(11), 4, shuffle=True, generator=torch.default_generator)
        return [next(iter(loader)).tolist() for _ in range(3)]

    def persistent():
        options = dict(generator=torch.default_generator, num_workers=1, persistent_workers=True)
        loader = DataLoader(range(11), shuffle=True, **options)
        return [torch.cat(list(loader)).tolist() for _ in range(3)]

    yield case("an epoch left early", first_batches, n=11)
    yield case("persistent_workers", persistent, n=11)


def samplers():
    weights = [0.1 + i % 7 for i in range(40)]
    for count, replacement in [(60, True), (25, False)]:
        loader = DataLoader(range(40), sampler=WeightedRandomSampler(weights, count, replacement))
        given = dict(weights=weights, count=count, replacement=replacement)
        yield case("WeightedRandomSampler", lambda: torch.cat(list(loader)).tolist(), **given)


def splits():
    warnings.filterwarnings("ignore", "Length of split")
    sets = [(10, [3, 7]), (29, [0.3, 0.3, 0.4]), (100, [0.71, 0.29]), (5, [1.0, 0.0])]
    for own, (n, lengths) in itertools.product([None, 7], sets):

        def run():
            generator = own_generator(own) or torch.default_generator
            return [part.indices for part in random_split(range(n), lengths, generator)]

        yield case("random_split", run, n=n, lengths=lengths, own=own)


def layers():
    for call in re.findall(r"^\| `(nn\..*?)` ", PAGE, re.MULTILINE):

        def run():
            layer = eval(call)
            return dict(shape=list(layer.weight.shape), digest=digest(*layer.parameters()))

        yield case("layer", run, call=call)

    def no_draws():
        nn.Sequential(nn.LayerNorm(4), nn.BatchNorm2d(4), nn.ReLU(), nn.Dropout()).eval()(torch.ones(1, 4, 4, 4))

    yield case("no draws", no_draws)
    for count, size, padding in [(3, 4, None), (50, 7, 2)]:
        given = dict(count=count, size=size, padding=padding)
        yield case("Embedding", lambda: digest(nn.Embedding(count, size, padding).weight), **given)


def truncated():
    warnings.filterwarnings("ignore", "mean is more than 2 std")
    # The last wide interval holds just over 30% of the normal, and the first narrow one just under.
    wide = [[], [0, 0.02], [0, 1, 0, 1e30], [0.1, 0.02, 0.07, 0.14], [0, 1, -0.39, 0.39]]
    narrow = [[0, 1, -0.38, 0.38], [0.3, 1.7, 3, 6], [0, 1, -9, -4]]
    for n, args in itertools.product([5, 1003], wide + narrow):
        yield case("trunc_normal_", lambda: digest(nn.init.trunc_normal_(torch.empty(n), *args)), n=n, args=args)


def dropouts():
    for n, p in itertools.product([7, 2003], [0, 0.15, 0.5, 1]):
        yield case("dropout", lambda: digest(nn.Dropout(p)(torch.arange(n) - 3.5)), n=n, p=p)


def normals():
    sets = [([1.1], [0.3]), ([0.7, -3, 50], [2.3, 0.1, 7])]
    for method, n, (mu, sigma) in itertools.product(["sample", "rsample"], [None, 3, 101], sets):
        draw = getattr(Normal(torch.tensor(mu), torch.tensor(sigma)), method)
        yield case("Normal", lambda: digest(draw((n,) if n else ())), method=method, n=n, mu=mu, sigma=sigma)


def halves():
    for name, dtype in HALVES.items():
        yield case("half rand", lambda: digest(torch.rand(30_000, dtype=dtype)), n=30_000, dtype=name)
        for n in [5, 16, 17, 1000, 65_536]:
            yield case("half randn", lambda: digest(torch.randn(n, dtype=dtype)), n=n, dtype=name)


def strided():
    x = torch.empty(7, 5)
    yield case("strided randn", lambda: digest(x.t().normal_().t(), torch.randn_like(x.t()).t()), n=70)
    image = torch.empty(2, 3, 4, 5).to(memory_format=torch.channels_last)
    yield case("strided randn", lambda: digest(torch.randn_like(image).permute(0, 2, 3, 1)), n=120)
    yield case("strided randn", lambda: digest(x[:, ::2].normal_()), n=21)
    yield case("randn_like of a slice", lambda: digest(torch.randn_like(x[:, ::2])), n=21)
    yield case("strided rand", lambda: digest(x.t().uniform_().t(), torch.rand_like(x.t()).t()), n=70)


if __name__ == "__main__":
    assert torch.__version__.startswith("2.14.") and torch.backends.cpu.get_cpu_capability() != "DEFAULT"
    cases = [dict(recipe="versions", torch=torch.__version__)]
    for record in (loaders, samplers, splits, layers, truncated, dropouts, normals, halves, strided):
        cases += record()
    lines = (json.dumps(case, separators=(",", ":")) + "\n" for case in cases)
    (ROOT / "test/recipes/fixtures/torch.jsonl").write_text("".join(lines))
