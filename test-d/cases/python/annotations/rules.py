# Shape rules in signatures.
from mypyright_extensions import Reshape, Transpose, Size
from typing import Literal
def reshape[*S, *T](x: Tensor[*S], *sizes: *T) -> Tensor[*Reshape[S, T]]: ...
def flip[*S](x: Tensor[*S]) -> Tensor[*Transpose[S]]: ...
def total[*S, A, K](x: Tensor[*S], axis: A = None, keep: K = False) -> Tensor[*Reduce[S, A, K]]: ...
def flatten[B, *S](x: Tensor[B, *S]) -> Tensor[B, Size[S]]: ...
def cat[Xs, D](xs: Xs, axis: D = 0) -> Tensor[*Concat[Xs, D]]: ...
def split[*S, N](x: Tensor[*S], parts: N) -> tuple[*Map[Tensor, *Split[S, N, -1]]]: ...
class H: ...
class W: ...
type Flipped[*S] = Tensor[*Transpose[S]]
type Count[*S] = Size[S]
def f(x: Tensor[2, 3, 4], image: Tensor[H, W], xs: list[Tensor[2, 3]], n: int, y: Flipped[2, 3], c: Count[2, 3]):
    reveal_type(reshape(x, -1, 4))  # R: Tensor[Literal[6], Literal[4]]
    reshape(x, 5, -1)  # E
    reveal_type(flip(image))  # R: Tensor[W, H]
    reveal_type(total(x))  # R: Tensor[*tuple[()]]
    reveal_type(total(x, (0, -1), keep=True))  # R: Tensor[Literal[1], Literal[3], Literal[1]]
    reveal_type(total(x, n))  # R: Tensor[:, :]
    reveal_type(cat((x, x), 1))  # R: Tensor[Literal[2], Literal[6], Literal[4]]
    reveal_type(cat(xs))  # R: Tensor[:, Literal[3]]
    reveal_type(cat([x, x]))  # R: Tensor[:, Literal[3], Literal[4]]
    reveal_type(split(x, 2)[0])  # R: Tensor[Literal[2], Literal[3], Literal[2]]
    reveal_type(y)  # R: Tensor[Literal[3], Literal[2]]
    reveal_type(c)  # R: Literal[6]
def g[N, M](x: Tensor[N, M]) -> Tensor[M, N]:
    reveal_type(reshape(x, -1))  # R: Tensor[M*N]
    total(x, 2)  # E
    return flip(x)
def g2[N, M](x: Tensor[N, M]) -> Tensor[*Transpose[(N, M)]]:
    if x: return x  # E
    return flip(x)
def h[*S](x: Tensor[*S]) -> Tensor[*Transpose[S]]:
    reveal_type(flip(x))  # R: Tensor[*Transpose[S]]
    if x: return x  # E
    return flip(x)
def k[N, *S](x: Tensor[N, *S]) -> Tensor[N, Size[S]]:
    reveal_type(flatten(x))  # R: Tensor[N, prod[*S]]
    return flatten(x)
def m[*S, A](x: Tensor[*S], axis: A) -> Tensor[*Reduce[S, A, False]]:
    return total(x, axis)
