# One program under the four dialects.

from typing import TypeVarTuple

Ts = TypeVarTuple("Ts")


def same(a: tuple[*Ts], b: tuple[*Ts]) -> tuple[*Ts]: ...
def around(x: tuple[*Ts, None, *tuple[int, ...]]) -> None: ...


def use(one: tuple[int], other: tuple[str], many: tuple[int, ...]) -> None:
    same(one, other)
    same(many, many)
