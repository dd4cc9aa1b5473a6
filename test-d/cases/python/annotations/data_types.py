# Data types and their groups, and NumPy's own annotations.
from typing import Any, Literal, TypeVar
import numpy as np
import numpy.typing as npt

def real(x: NDArray[floating, :]) -> None: ...
def single(x: NDArray[np.float32, :]) -> None: ...
def counts(x: npt.NDArray[np.integer[Any]]) -> None: ...
def either(x: npt.NDArray[np.float32 | np.int32]) -> None: ...
def groups(f: NDArray[float32, 3], i: NDArray[np.intc, 3], g: NDArray[floating, 3], b: NDArray[bool, 3]):
    real(f)
    real(i)  # E
    single(g)
    counts(g)  # E
    counts(i)
    either(f)
    either(b)  # E
    reveal_type(i)  # R: NDArray[int32, Literal[3]]
    reveal_type(g)  # R: NDArray[floating, Literal[3]]

def same[D: floating, N](a: NDArray[D, N], b: NDArray[D, N]) -> NDArray[D, N]: ...
def make[D: np.generic](dtype: type[D]) -> NDArray[D, 2]: ...
def first[D: np.floating](x: npt.NDArray[D]) -> D: ...
def scale(by: float) -> None: ...
T = TypeVar("T")
Vector = NDArray[T, Ndim[1]]
def variables(f: NDArray[float32, 3], d: NDArray[float64, 3], i: NDArray[int32, 3], v: Vector[np.float32], w: Vector[integer]):
    reveal_type(same(f, f))  # R: NDArray[float32, Literal[3]]
    same(f, d)  # E
    same(i, i)  # E
    reveal_type(make(np.int8))  # R: NDArray[int8, Literal[2]]
    single(make(np.float32))
    scale(first(d))
    reveal_type(v)  # R: NDArray[float32, :]
    reveal_type(w)  # R: NDArray[integer, :]

type Matrix[R: int, C: int] = np.ndarray[tuple[R, C], np.dtype[np.float64]]
type Pair = tuple[Literal[2]]
def keep[S: tuple[int, ...], D: np.generic](x: np.ndarray[S, np.dtype[D]]) -> np.ndarray[S, np.dtype[D]]:
    return x
def own(
    m: Matrix[Literal[3], int],
    a: np.ndarray[Any, np.dtype[np.uint8]],
    b: np.ndarray[tuple[int, ...], np.dtype[Any]],
    c: np.ndarray[Any, Any],
    d: np.ndarray[Pair, np.dtype[np.bool_]],
    e: np.ndarray[tuple[()]],
    f: npt.NDArray[Any],
    g: npt.NDArray,
    h: npt.NDArray[float],
    sloppy: np.ndarray[(2, 3), float],
    wrong: np.ndarray[bytes, np.dtype[np.uint8]],  # E
):
    reveal_type(m)  # R: NDArray[float64, Literal[3], :]
    reveal_type(keep(m))  # R: NDArray[float64, Literal[3], :]
    reveal_type(a)  # R: NDArray[uint8, ...]
    reveal_type(b)  # R: NDArray[...]
    reveal_type(b.shape)  # R: tuple[int, ...]
    reveal_type(c)  # R: NDArray[...]
    reveal_type(d)  # R: NDArray[bool, Literal[2]]
    reveal_type(e.shape)  # R: tuple[()]
    reveal_type(f)  # R: NDArray[...]
    reveal_type(g)  # R: NDArray[...]
    reveal_type(sloppy)  # R: NDArray[...]
    reveal_type(h)  # R: NDArray[floating, ...]

product: Gufunc["(n?,k),(k,m?)->(n?,m?)"]
def loops(m: NDArray[7, 2, 3], w: NDArray[3, 4], v: NDArray[3]):
    reveal_type(product(m, w))  # R: NDArray[Literal[7], Literal[2], Literal[4]]
    reveal_type(product(m, v))  # R: NDArray[Literal[7], Literal[2]]
    reveal_type(product(v, v).shape)  # R: tuple[()]
    product(w, w)  # E

class Array[*S]: ...
class Rows: ...
def zeros[*S](*sizes: *S) -> Array[*S]: ...
def head(x: Array[8, 3]) -> None: ...
def plain(x: Array[int, int]) -> None: ...
made = zeros(8, 3)
head(made)
plain(made)
other = zeros(8, 4)
head(other)  # E
Table = Array[..., Rows, "columns"]
reveal_type(Table.axis(Rows))  # R: Literal[-2]
reveal_type(Table.axis("columns"))  # R: Literal[-1]
