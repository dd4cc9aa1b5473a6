"""A small GPT, with no shape annotations. `npx starshape examples/gpt.py` follows a batch through the whole pass.

It also runs, with PyTorch and einops installed.
"""

import math
from dataclasses import dataclass
from typing import reveal_type

import torch
import torch.nn.functional as F
from einops import rearrange
from torch import nn


@dataclass
class Config:
    vocabulary: int = 256
    context: int = 64
    width: int = 96
    heads: int = 6
    depth: int = 12
    expansion: float = 4.0
    dropout: float = 0.1


class RmsNorm(nn.Module):
    def __init__(self, width):
        super().__init__()
        self.gain = nn.Parameter(torch.ones(width))

    def forward(self, x):
        return self.gain * x * torch.rsqrt(x.pow(2).mean(-1, keepdim=True) + 1e-6)


def rotation_angles(length, size):
    """One angle for each position and each pair of features."""
    speeds = 10000 ** (-torch.arange(0, size, 2).float() / size)
    return torch.outer(torch.arange(length).float(), speeds)


def rotate(x, angles):
    first, second = x.chunk(2, dim=-1)
    cos, sin = angles.cos(), angles.sin()
    return torch.cat([first * cos - second * sin, first * sin + second * cos], dim=-1)


class Attention(nn.Module):
    def __init__(self, config):
        super().__init__()
        assert config.width % config.heads == 0
        self.heads = config.heads
        self.head_size = config.width // config.heads
        self.project_in = nn.Linear(config.width, 3 * config.width, bias=False)
        self.project_out = nn.Linear(config.width, config.width, bias=False)
        self.dropout = nn.Dropout(config.dropout)
        self.register_buffer("angles", rotation_angles(config.context, self.head_size))
        self.register_buffer("visible", torch.ones(config.context, config.context, dtype=torch.bool).tril())

    def split_heads(self, x):
        batch, length, _ = x.shape
        return x.view(batch, length, self.heads, self.head_size).transpose(1, 2)

    def forward(self, x):
        length = x.size(1)
        query, key, value = (self.split_heads(part) for part in self.project_in(x).chunk(3, dim=-1))
        query, key = rotate(query, self.angles[:length]), rotate(key, self.angles[:length])
        scores = query @ key.transpose(-2, -1) / math.sqrt(self.head_size)
        scores = scores.masked_fill(~self.visible[:length, :length], float("-inf"))
        mixed = self.dropout(scores.softmax(dim=-1)) @ value
        return self.project_out(rearrange(mixed, "batch heads length size -> batch length (heads size)"))


class FeedForward(nn.Module):
    def __init__(self, config):
        super().__init__()
        hidden = int(config.width * config.expansion)
        self.gate = nn.Linear(config.width, hidden)
        self.up = nn.Linear(config.width, hidden)
        self.down = nn.Linear(hidden, config.width)

    def forward(self, x):
        return self.down(F.silu(self.gate(x)) * self.up(x))


class Block(nn.Module):
    def __init__(self, config):
        super().__init__()
        self.attend = nn.Sequential(RmsNorm(config.width), Attention(config), nn.Dropout(config.dropout))
        self.think = nn.Sequential(RmsNorm(config.width), FeedForward(config), nn.Dropout(config.dropout))

    def forward(self, x):
        x = x + self.attend(x)
        return x + self.think(x)


class Gpt(nn.Module):
    def __init__(self, config):
        super().__init__()
        self.config = config
        self.embed = nn.Embedding(config.vocabulary, config.width)
        self.blocks = nn.ModuleList([Block(config) for _ in range(config.depth)])
        self.norm = RmsNorm(config.width)
        self.head = nn.Linear(config.width, config.vocabulary, bias=False)
        self.head.weight = self.embed.weight
        self.apply(self.initialise)

    @staticmethod
    def initialise(module):
        if isinstance(module, (nn.Linear, nn.Embedding)):
            nn.init.normal_(module.weight, std=0.02)

    def forward(self, tokens, targets=None):
        assert tokens.size(1) <= self.config.context
        x = self.embed(tokens)
        for block in self.blocks:
            x = block(x)
        logits = self.head(self.norm(x))
        if targets is None:
            return logits
        return F.cross_entropy(logits.flatten(0, 1), targets.flatten())

    @torch.no_grad()
    def generate(self, tokens, count, temperature=1.0):
        for _ in range(count):
            logits = self(tokens[:, -self.config.context :])[:, -1] / temperature
            chosen = torch.multinomial(logits.softmax(dim=-1), 1)
            tokens = torch.cat([tokens, chosen], dim=1)
        return tokens


def train(model, batches):
    optimizer = torch.optim.AdamW(model.parameters(), lr=3e-4)
    for batch in batches:
        loss = model(batch[:, :-1], batch[:, 1:])
        optimizer.zero_grad()
        loss.backward()
        optimizer.step()


if __name__ == "__main__":
    model = Gpt(Config())
    text = torch.randint(256, (4, 33))
    train(model, [text])
    model.eval()

    logits = model(text)
    reveal_type(logits)  # R: Tensor[float32, Literal[4], Literal[33], Literal[256]]
    assert logits.shape == (4, 33, 256)

    longer = model.generate(text, 1)
    reveal_type(longer)  # R: Tensor[int64, Literal[4], Literal[34]]
    assert longer.shape == (4, 34)
