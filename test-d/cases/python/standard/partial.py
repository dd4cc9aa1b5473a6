import functools
from collections.abc import Callable
from functools import partial

import elsewhere


def scale(value: float, factor: int, unit: str = "m") -> str: ...
def pair[A, B](first: A, second: B) -> tuple[A, B]: ...
def total(*values: int, start: int = 0) -> int: ...


class Point:
    def __init__(self, x: int, y: int) -> None: ...


reveal_type(partial(scale, 1.5))  # R: (factor: int, unit: str = "m") -> str
reveal_type(partial(scale, factor=2))  # R: (value: float, *, factor: int = ..., unit: str = "m") -> str
reveal_type(partial(pair, 1)("a"))  # R: tuple[int, str]
reveal_type(partial(total, 1, 2, start=3)(4))  # R: int
reveal_type(partial(Point, 1)(2))  # R: Point
partial(scale, "wide")  # E
partial(scale, 1, 2, "m", 3)  # E
partial(scale, size=2)  # E
partial(scale, 1.5)()  # E
partial(scale, factor=2)(1.5, 3)  # E
partial(3)  # E

halve: Callable[[float], str] = functools.partial(scale, factor=2)
typed: partial[str] = partial(scale, 1)
partial(scale, 1).func
partial(scale, *[1, 2])()
partial(elsewhere.anything, 1)(2)
partial(max, key=len)(["a"])
partial(lambda a, b: a + b, 1)(2)
isinstance(halve, partial)


class Bound(partial): ...
