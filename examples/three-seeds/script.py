import random

import numpy as np
import torch

random.seed(42)
np.random.seed(42)
torch.manual_seed(42)

rows = list(range(10))
random.shuffle(rows)
train, test = rows[:8], rows[8:]
noise = np.random.normal(0, 0.1, len(train))
latent = torch.randn(1, 4, 64, 64)

print("train:", *train)
print("test:", *test)
print("noise:", *noise[:3].tolist())
print("latent:", *latent.shape)
print("first and last:", latent.flatten()[0].item(), latent.flatten()[-1].item())
print("least and greatest:", latent.min().item(), latent.max().item())
