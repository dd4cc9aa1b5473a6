# A PyTorch module whose layers do not fit.

from typing import reveal_type

import torch
from torch import nn


class Net(nn.Module):
    def __init__(self):
        super().__init__()
        self.conv = nn.Conv2d(3, 16, 5)
        self.head = nn.Linear(16 * 32 * 32, 10)

    def forward(self, x):
        return self.head(self.conv(x).relu().flatten(1))


images = torch.zeros(8, 3, 32, 32)
reveal_type(Net().conv(images))
Net()(images)
