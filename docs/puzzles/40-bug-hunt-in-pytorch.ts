// Bug hunt in PyTorch (hard)
//
// Python. This classifier for images of 32 by 32 has no annotations, and two of its layers do not fit. Mend their
// inputs.

import type { Passes, Refuses, Reveals, Solved } from './solved.js'

// Your answer:
type Answer = `
        self.first = nn.Conv2d(3, 16, 3, padding=1)
        self.second = nn.Conv2d(8, 32, 3)
        self.head = nn.Linear(32 * 8 * 8, 10)
`
// End of your answer.

type Source = `
import torch
from torch import nn
import torch.nn.functional as F

class Net(nn.Module):
    def __init__(self):
        super().__init__()
${Answer}
    def forward(self, x):
        x = F.max_pool2d(F.relu(self.first(x)), 2)
        x = F.max_pool2d(F.relu(self.second(x)), 2)
        return self.head(x.flatten(1))
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'Net()(torch.zeros(4, 3, 32, 32)).shape', 'tuple[Literal[4], Literal[10]]'>>,
  Solved<Reveals<Source, 'Net()(torch.zeros(1, 3, 32, 32)).shape', 'tuple[Literal[1], Literal[10]]'>>,
  Solved<Refuses<Source, 'Net()(torch.zeros(4, 3, 64, 64))'>>,
]
