# The ways in which models are put together.
import copy
from collections import OrderedDict
from dataclasses import dataclass
from functools import partial
from types import SimpleNamespace

import torch
import torch.nn.functional as F
from einops.layers.torch import Rearrange
from torch import nn

rows = torch.randn(2, 6)
images = torch.randn(2, 3, 16, 16)

class Mlp(nn.Module):
    def __init__(self, sizes, act=nn.ReLU, norm=False):
        super().__init__()
        layers = []
        for i in range(len(sizes) - 1):
            layers.append(nn.Linear(sizes[i], sizes[i + 1]))
            if norm:
                layers += [nn.BatchNorm1d(sizes[i + 1]), act()]
        self.net = nn.Sequential(*layers)

    def forward(self, x: torch.Tensor) -> torch.Tensor:
        return self.net(x)

reveal_type(Mlp([6, 8, 3], norm=True)(rows).shape)  # R: tuple[Literal[2], Literal[3]]
Mlp([5, 8, 3])(rows)  # E

@dataclass
class Config:
    width: int = 6
    ratio: float = 4.0
    depth: int = 2

class Defaults:
    width = 6
    ratio = 0.5
    depth = 1

class Block(nn.Module):
    def __init__(self, config, norm=partial(nn.LayerNorm, eps=1e-6)):
        super().__init__()
        hidden = int(config.width * config.ratio)
        self.norm = norm(config.width)
        self.up, self.down = nn.Linear(config.width, hidden), nn.Linear(hidden, config.width)
        self.scale = nn.Parameter(torch.ones(config.width))
        self.register_buffer("shift", torch.zeros(1, config.width))

    @torch.no_grad()
    def forward(self, x):
        return x + self.scale * self.down(F.gelu(self.up(self.norm(x)))) + self.shift

class Stack(nn.Module):
    def __init__(self, config):
        super().__init__()
        self.parts = nn.ModuleDict(dict(blocks=nn.ModuleList(copy.deepcopy(Block(config)) for _ in range(config.depth))))

    def forward(self, x):
        for block in self.parts.blocks:
            x = block(x)
        return x

reveal_type(Block(Config()).up.weight.shape)  # R: tuple[Literal[24], Literal[6]]
reveal_type(Stack(Config(depth=3))(rows).shape)  # R: tuple[Literal[2], Literal[6]]
reveal_type(Stack(Defaults()).parts["blocks"][0].up.out_features)  # R: Literal[3]
Stack(Config(8))(rows)  # E
Stack(SimpleNamespace(width=4, ratio=1, depth=1))(rows)  # E

class Unit(nn.Sequential):
    def __init__(self, inputs, outputs):
        super().__init__(OrderedDict([("conv", nn.Conv2d(inputs, outputs, 3, padding=1))]))
        self.add_module("norm", nn.BatchNorm2d(outputs))
        self.pool = nn.MaxPool2d(2)

class UNet(nn.Module):
    def __init__(self, widths=(4, 8)):
        super().__init__()
        self.downs = nn.ModuleList()
        self.ups = nn.ModuleList()
        channels = 3
        for width in widths:
            self.downs.append(Unit(channels, width))
            channels = width
        for width in reversed(widths):
            self.ups.append(nn.ConvTranspose2d(channels + width, width, 2, 2))
            channels = width

    def forward(self, x):
        skips = []
        for down in self.downs:
            x = down(x)
            skips.append(x)
        for up in self.ups:
            x = up(torch.cat([x, skips.pop()], dim=1))
        return x

reveal_type(UNet()(images).shape)  # R: tuple[Literal[2], Literal[4], Literal[16], Literal[16]]
UNet()(torch.randn(2, 3, 18, 18))  # E

class Doubled(nn.Linear):
    def forward(self, x, twice=True):
        y = super().forward(x)
        return torch.cat([y, y], -1) if twice else y

reveal_type(Doubled(6, 2)(rows).shape)  # R: tuple[Literal[2], Literal[4]]
reveal_type(Rearrange("b c (h p) w -> b h (p w c)", p=4)(images).shape)  # R: tuple[Literal[2], Literal[4], Literal[192]]

# Layers that do not fit are an error whatever the input is.
class Listed(nn.Module):
    def __init__(self):
        super().__init__()
        self.layers = nn.ModuleList([nn.Linear(6, 8), nn.Linear(9, 2)])

    def forward(self, x):
        for layer in self.layers:
            x = layer(x).relu()  # E
        return x

class Convolved(nn.Module):
    def __init__(self):
        super().__init__()
        self.conv = nn.Conv2d(3, 64, 3)
        self.norm = nn.BatchNorm2d(32)
        self.head = nn.Linear(1000, 10)

    def forward(self, x):
        x = self.conv(x)
        self.norm(x)  # E
        return self.head(torch.flatten(x, 1))  # E

class Pair(nn.Module):
    def __init__(self, left, right):
        super().__init__()
        self.left, self.right = nn.Linear(6, left), nn.Linear(right, 1)

    def forward(self, x):
        return self.right(self.left(x))

fitting, unfitting = Pair(4, 4), Pair(4, 5)

def train(batches):
    for batch in batches:
        fitting(batch)
        unfitting(batch)  # E

# What may have been replaced is unknown, never wrong.
class Tuned(nn.Module):
    def __init__(self):
        super().__init__()
        self.classifier = nn.Linear(6, 100)

    def forward(self, x):
        return self.classifier(x)

tuned = Tuned()
tuned.classifier = nn.Identity()
reveal_type(tuned(rows))  # R: Unknown

grown = nn.Sequential(nn.Linear(6, 4))
grown.append(nn.Linear(4, 2))
reveal_type(grown(rows))  # R: Unknown

either = nn.Linear(6, 1) if input() else nn.Linear(6, 2)
reveal_type(either(rows))  # R: Unknown

mixed = [nn.Linear(6, 1)]
mixed.append(nn.ReLU())
reveal_type(mixed[1](rows))  # R: Unknown

precise = nn.Linear(6, 1)
precise.double()
precise(rows.double())
nn.Linear(6, 1)(rows.double())  # E

single = torch.randn(6)
single.unsqueeze_(0)
reveal_type(single.shape)  # R: tuple[Literal[1], Literal[6]]

# All else is usable.
optimizer = torch.optim.Adam(fitting.parameters(), lr=0.1)
with torch.no_grad():
    fitting.left.weight.data.normal_()
    fitting.left.bias = None
if isinstance(fitting.left.weight, (nn.Parameter, torch.FloatTensor)):
    print(rows.shape[1:].numel(), rows.grad_fn, torch.cuda.is_available(), fitting.training)

class Tree(nn.Module):
    def __init__(self, depth):
        super().__init__()
        self.left = Tree(depth - 1) if depth else nn.Linear(6, 6)
        self.right = Tree(depth - 1) if depth else nn.Linear(6, 6)

    def forward(self, x):
        return self.left(x) + self.right(x)

class Circular(nn.Module):
    def forward(self, x):
        return self(x[None][0])

reveal_type(Tree(2)(rows).shape)  # R: tuple[Literal[2], Literal[6]]
Tree(30)(rows)
reveal_type(Circular()(rows))  # R: Unknown

class Mixin(nn.Module):
    def forward(self, x):
        return super().forward(x)

total = 0
for step in range(3):
    total += rows.sum()
print(total.item())

class Cropped(nn.Module):
    def __init__(self):
        super().__init__()
        self.kept, self.cut = nn.Linear(6, 4), nn.Linear(6, 4)
        self.cut.weight = nn.Parameter(self.cut.weight[:2])

reveal_type(Cropped().kept(rows).shape)  # R: tuple[Literal[2], Literal[4]]
reveal_type(Cropped().cut(rows))  # R: Tensor[Literal[2], ...]

class Placed(nn.Module):
    def __init__(self):
        super().__init__()
        self.places = nn.Embedding(9, 6)

    def forward(self, x):
        return x + self.places(torch.arange(x.size(0)))

    def crop(self, count):
        self.places.weight = nn.Parameter(self.places.weight[:count])

reveal_type(Placed()(rows).shape)  # R: tuple[Literal[2], Literal[6]]

class Pruned(nn.Module):
    def __init__(self):
        super().__init__()
        self.pruned = nn.BatchNorm1d(9)
        self.pruned.weight = nn.Parameter(torch.ones(6))

reveal_type(Pruned().pruned(rows))  # R: Unknown
