# jaxtyping's grammar.
from dataclasses import dataclass
import jax
import numpy as np
from jaxtyping import Array, Bool, Float, Float32, Int, Num, PyTree, Real, Shaped, UInt8

def dot(a: Float[Array, "*batch n"], b: Float[Array, " n "]) -> Float[Array, "*batch"]: ...
def trim(x: Shaped[Array, "... n"]) -> Shaped[Array, "n-1 2*(n+1) n//2"]: ...
def add(a: Num[Array, "#n 3"], b: Num[Array, "#n rows=3"]) -> Real[Array, "n _ _ignored"]: ...
def spread(a: Float[Array, "*#b d"], b: Float[Array, "#*b d"]) -> Float32[Array, "*#b"]: ...
def fresh(x: Float[Array, "n"], size: int) -> Bool[Array, "n out {size} min(n,2) ?leaf"]:
    return np.zeros((x.shape[0], 1, 2, 3, 4), dtype="bool")
def scalar(x: Float[Array, ""] | float, y: Float[Array, "in"]) -> None: ...
def foreign(x: Float[jax.Array, "n"], tree: PyTree[Float[Array, "n"]]) -> Float[jax.Array, "m"]: ...

Image = UInt8[np.ndarray, "h w 3"]
def pair(a: Image, b: Image) -> Shaped[Image, "2"]: ...
def load() -> Image: ...

@dataclass
class Batch:
    x: Float[Array, "b d"]

def body(x: Float[Array, "b d"], bias: Float[Array, "#d"]) -> Float[Array, "b d"]:
    reveal_type(x)  # R: NDArray[floating, b, d]
    reveal_type(bias)  # R: NDArray[floating, :]
    y: Float[Array, "b other"] = x
    z: Float[Array, "d b"] = x  # E
    def inner(v: Float[Array, "b"]) -> Float[Array, "b"]:
        return v
    inner(np.ones(3))
    return x + bias

reveal_type(dot(np.ones((5, 2, 3)), np.ones(3)))  # R: NDArray[floating, Literal[5], Literal[2]]
dot(np.ones((5, 3)), np.ones(4))  # E
dot(np.ones(3, dtype="int32"), np.ones(3))  # E
reveal_type(trim(np.ones((9, 5))))  # R: NDArray[Literal[4], Literal[12], Literal[2]]
reveal_type(add(np.ones((1, 3)), np.ones((4, 3))))  # R: NDArray[real, Literal[4], :, :]
add(np.ones((2, 3)), np.ones((4, 3)))  # E
reveal_type(spread(np.ones((4, 1, 3)), np.ones((5, 3))))  # R: NDArray[float32, Literal[4], Literal[5]]
reveal_type(fresh(np.ones(2), 3))  # R: NDArray[bool, Literal[2], :, :, :, :]
scalar(1.0, np.ones(2))
scalar(np.ones(2), np.ones(2))  # E
image = np.zeros((4, 5, 3), dtype=np.uint8)
reveal_type(pair(image, load()))  # R: NDArray[uint8, Literal[2], Literal[4], Literal[5], Literal[3]]
pair(image, np.zeros((5, 5, 3), dtype=np.uint8))  # E
def field(batch: Batch):
    reveal_type(batch.x)  # R: NDArray[floating, :, :]

commas: Float[Array, "a, b"]  # E
runs: Float[Array, "*a ..."]  # E
dots: Float[Array, "...a"]  # E
late: Float[Array, "a#"]  # E
twice: Float[Array, "##a"]  # E
fixed: Float[Array, "*4"]  # E
both: Float[Array, "#_"]  # E
broken: Float[Array, "a+"]  # E
hidden: Int[jax.Array, "(a"]  # E
alone: Float[Array]  # E
number: Float[Array, 3]  # E

class Layer:
    def __init__(self, w: Float[Array, "d e"], b: Float[Array, "*rest"]) -> None:
        self.w = w
        self.b: Float[Array, "*rest"] = b

    def apply(self, x: Float[Array, "n d"]) -> Float[Array, "n e"]:
        reveal_type(self.w)  # R: NDArray[floating, :, :]
        return x @ self.w + self.b
