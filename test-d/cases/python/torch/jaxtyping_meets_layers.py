import torch
import torch.nn.functional as F
from jaxtyping import Float
from torch import Tensor, nn

class Net(nn.Module):
    def __init__(self):
        super().__init__()
        self.conv = nn.Conv2d(3, 8, 3, padding=1)
        self.norm = nn.BatchNorm2d(8)
        self.head = nn.Linear(16, 4)
        self.same = nn.Linear(16, 16)
        self.places = nn.Parameter(torch.zeros(32, 16))
        self.heads = 4

    def forward(self, x: Float[Tensor, "b c h w"]) -> Float[Tensor, "b k h w"]:
        y = self.norm(self.conv(x))
        reveal_type(y)  # R: Tensor[b, Literal[8], h, w]
        self.conv(y)  # E
        return y

    def reassigned(self, x: Float[Tensor, "b c h w"]) -> Float[Tensor, "b 8 h w"]:
        x = self.conv(x)
        return x

    def placed(self, x: Float[Tensor, "b t d"]) -> Float[Tensor, "b t d"]:
        return x + self.places

    def multiplied(self, x: Float[Tensor, "b d"]) -> Float[Tensor, "b 32"]:
        return x @ self.places.T

    def kept(self, x: Float[Tensor, "*batch d"]) -> Float[Tensor, "*batch d"]:
        y: Float[Tensor, "*batch d"] = self.same(x)
        return x + y

    def later(self, x: Float[Tensor, "b d"], codes: Float[Tensor, "b e"]) -> Float[Tensor, "b e"]:
        y = self.head(x)
        z = y + codes
        return z

    def split(self, x: Float[Tensor, "b t d"]) -> Float[Tensor, "b t 4 4"]:
        b, t, d = x.shape
        return x.view(b, t, self.heads, 4)

    def names_differ(self, q: Float[Tensor, "b t d"], k: Float[Tensor, "b s d"]) -> None:
        self.head(q @ k)  # E
        q[:, 1:] - q  # E

    def swapped(self, x: Float[Tensor, "b t 16"]) -> Float[Tensor, "b t 4"]:
        return self.head(x).transpose(0, 1)  # E

    def wrong_width(self, x: Float[Tensor, "b d"]) -> Float[Tensor, "b 5"]:
        return self.head(x)  # E

    def declared[B, D](self, x: "Tensor[B, D]") -> None:
        self.head(x)  # E

class Mlp[D: int](nn.Module):
    def __init__(self, width: D) -> None:
        super().__init__()
        self.layer = nn.Linear(width, width)

    def forward(self, x: Float[Tensor, "b d"]) -> Float[Tensor, "b d"]:
        return x + self.layer(x)

stem = nn.Conv2d(3, 8, 1)

def outside(x: Float[Tensor, "b c h w"]) -> Float[Tensor, "b 8 h w"]:
    x = stem(x)
    reveal_type(x)  # R: Tensor[b, Literal[8], h, w]
    return x

def inline(x: Float[Tensor, "b d"]) -> Float[Tensor, "b 2"]:
    return nn.Linear(4, 2)(x)

def for_all_sizes(x: Float[Tensor, "n"]) -> None:
    x + torch.ones(3)  # E
