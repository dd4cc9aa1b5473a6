import torch
import torch.nn.functional as F
from dataclasses import dataclass
from torch import nn

class Slip(nn.Module):
    def __init__(self, d):
        super().__init__()
        self.up = nn.Linear(d, 4 * d)
        self.down = nn.Linear(d, d)

    def forward(self, x):
        return self.down(F.gelu(self.up(x)))  # E

class Fits(nn.Module):
    def __init__(self, d: int, hidden=None, out=None):
        super().__init__()
        self.up = nn.Linear(d, d * 2 * 2)
        self.down = nn.Linear(4 * d, hidden or d)
        self.wide = nn.Linear(d, 2 * d)
        self.other = nn.Linear(out, 3 * d)
        self.gate = nn.Linear(d, 2 * d)
        self.half = nn.Linear(d, d)

    def forward(self, x):
        reveal_type(self.up(x))  # R: Tensor[..., :]
        y = self.other(self.wide(self.down(self.up(x))))
        a, b = self.gate(x).chunk(2, dim=-1)
        self.half(a * b)
        self.half(F.glu(self.gate(x)))
        self.half(self.gate(x)[..., ::2])
        self.half(self.gate(x).transpose(-1, -2))
        self.down(torch.cat([self.gate(x), self.gate(x)], dim=-1))
        self.down(self.gate(x).repeat(1, 1, 2))
        self.down(self.gate(x).flatten(1))
        self.down(self.half(x) + self.up(x))
        self.down(self.up(x) * self.half(x))
        return y

@dataclass
class Config:
    width: int

class Configured(nn.Module):
    def __init__(self, config: Config):
        super().__init__()
        self.layers = nn.Sequential(nn.Linear(config.width, 3 * config.width), nn.ReLU(), nn.Linear(2 * config.width, 1))

    def forward(self, x):
        return self.layers(x)  # E

class Generator(nn.Module):
    def __init__(self, options):
        super().__init__()
        self.layers = nn.Sequential(
            nn.ConvTranspose2d(options.noise, options.maps * 8, 4),
            nn.BatchNorm2d(options.maps * 8),
            nn.Conv2d(options.maps * 4, 3, 1),
        )

    def forward(self, x):
        return self.layers(x)  # E

class Grows(nn.Module):
    def __init__(self, options, wide):
        super().__init__()
        self.first = nn.Linear(3, options.size * 2)
        options.size *= 2
        self.second = nn.Linear(options.size, options.depth * 2)
        depth = options.depth * 2 if wide else options.depth
        self.third = nn.Linear(depth, options.last)
        self.fourth = nn.Linear(max(options.last, 8) * 2, 1)

    def forward(self, x):
        return self.fourth(self.third(self.second(self.first(x))))

class Shuffled(nn.Module):
    def __init__(self, c: int):
        super().__init__()
        self.layers = nn.Sequential(
            nn.Conv2d(c, 4 * c, 3), nn.PixelShuffle(2), nn.Conv2d(c, c, 1), nn.PixelUnshuffle(2),
            nn.Conv2d(4 * c, 2 * c, 1, groups=2), nn.BatchNorm2d(2 * c), nn.MaxPool2d(2), nn.Flatten(), nn.Linear(8 * c, c),
        )

    def forward(self, x):
        return self.layers(x)
