"""Records what PyTorch's float32 `randn` makes of each of the 2^24 uniforms, with the processor's fused multiply-add.

    python scripts/record/torch_exhaustive.py        (needs PyTorch 2.14 on a CPU with AVX2)

The words are chosen, by way of `set_rng_state`. With an angle of 0 a normal is its radius, and with a radius of 1 a
pair is the cosine and the sine. packages/torch/test/exhaustive.test.ts gives the same words to our kernel.
"""

import hashlib
import json
from pathlib import Path

import numpy as np
import torch

TARGET = Path(__file__).resolve().parents[2] / "packages/torch/test/fixtures/exhaustive.json"
PARTS = 16
# A state can be set to give 623 chosen words. These many are whole groups of 16.
RUN = 608


def untemper(outputs: np.ndarray) -> np.ndarray:
    """The words of a Mersenne Twister's key that give these outputs."""
    for shift, mask in ((-18, 0xFFFFFFFF), (15, 0xEFC60000), (7, 0x9D2C5680), (-11, 0xFFFFFFFF)):
        words = outputs
        for _ in range(32 // abs(shift)):
            words = outputs ^ ((words << shift if shift > 0 else words >> -shift) & mask)
        outputs = words
    return outputs


def normals(radius_words: np.ndarray, angle_words: np.ndarray) -> np.ndarray:
    """`randn` on these words, with shape [groups, cosine or sine, 8]."""
    pairs = np.broadcast_arrays(radius_words, angle_words)
    key = untemper(np.stack([words.reshape(-1, 8) for words in pairs], 1).ravel().astype("u8"))
    state = torch.get_rng_state()
    fields = state.numpy()
    fields[8:24].view("<u4")[:] = [624, 1, 1, 0]
    runs = []
    for start in range(0, key.size, RUN):
        run = key[start : start + RUN]
        fields[32:].view("<u8")[: run.size] = run
        torch.set_rng_state(state)
        runs.append(torch.randn(run.size).numpy())
    return np.concatenate(runs).reshape(-1, 2, 8)


def digest(values: np.ndarray) -> str:
    return hashlib.sha256(values.tobytes()).hexdigest()[:16]


def main() -> None:
    assert torch.__version__.startswith("2.14.") and torch.backends.cpu.get_cpu_capability() != "DEFAULT"
    parts = np.arange(2**24).reshape(PARTS, -1)
    radii = [normals(part, np.array(0)) for part in parts]
    unit = int(np.flatnonzero(np.concatenate([values[:, 0].ravel() for values in radii]) == 1)[0])
    answers = {
        "unitRadius": unit,
        "radii": [digest(values) for values in radii],
        "angles": [digest(normals(np.array(unit), part)) for part in parts],
    }
    TARGET.write_text(json.dumps(answers, indent=2) + "\n")


if __name__ == "__main__":
    main()
