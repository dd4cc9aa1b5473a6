"""Fills templates of calls with seeded arguments, runs them, and prints what the library answers.

Each line is a call with its shape and data type, or with a null shape where the library raises. A result of Python's
own has `python` for its class and `value` if it is an int. calls-harness.ts reads these lines.

A template has holes in braces, which are the methods of `Draw`. One that stands twice is drawn twice.
"""

import json
import random
import re
import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

type Shape = tuple[int, ...]


@dataclass(frozen=True)
class Library:
    #: What the calls see, such as `np`.
    names: dict[str, object]
    #: The text of an array of ones, from its shape and data type.
    array: Callable[[Shape, str], str]
    #: The text of a data type.
    spell: Callable[[str], str]
    #: The name of a result's data type, or None if the result is no array.
    dtype_of: Callable[[Any], str | None]
    dtypes: Sequence[str]
    #: What the library raises for a bad shape, axis or data type.
    errors: tuple[type[Exception], ...]


class Draw:
    """The arguments of one call. They mostly fit each other, and now and then do not."""

    def __init__(self, library: Library, rng: random.Random) -> None:
        self.library = library
        self.rng = rng
        self.sizes = tuple(rng.randint(1, 5) for _ in range(rng.choice([1, 2, 2, 3, 3, 4])))
        self.side = rng.randint(2, 4)

    def array(self, shape: Iterable[int], dtype: str | None = None) -> str:
        return self.library.array(tuple(shape), dtype or self.rng.choice(self.library.dtypes))

    def slipped(self, shape: Iterable[int]) -> Shape:
        return tuple(size + (self.rng.random() < 0.08) for size in shape)

    def a(self) -> str:
        """The main operand."""
        return self.array(self.sizes)

    def same(self) -> str:
        return self.array(self.slipped(self.sizes))

    def b(self) -> str:
        """An operand that broadcasts with `a`."""
        tail = self.sizes[self.rng.randrange(len(self.sizes)) :]
        return self.array(self.slipped(1 if self.rng.random() < 0.2 else size for size in tail))

    def real(self) -> str:
        """`a`, of floats."""
        return self.array(self.sizes, self.rng.choice(["float32", "float64"]))

    def whole(self) -> str:
        """Indices that every array with sizes of 2 or more has."""
        return self.array([self.rng.randint(1, 3) for _ in range(self.rng.randint(1, 2))], "int64")

    def mask(self) -> str:
        """A mask for the first axes of `a`."""
        return self.array(self.slipped(self.sizes[: self.rng.randint(1, len(self.sizes))]), "bool")

    def right(self) -> str:
        """What `a` can be multiplied by."""
        return self.array(self.slipped([self.sizes[-1], self.side][: self.rng.randint(1, 2)]))

    def v(self) -> str:
        """A vector as long as a side of `square`."""
        return self.array(self.slipped([self.side]))

    def m(self) -> str:
        """A matrix with as many rows as `square`."""
        return self.array(self.slipped([self.side, self.rng.randint(2, 5)]))

    def n(self) -> str:
        return str(self.rng.randint(1, 4))

    def k(self) -> str:
        return str(self.rng.randint(-2, 2))

    def square(self) -> str:
        """The side of a square matrix."""
        return str(self.side)

    def shape(self) -> str:
        return str(self.sizes)

    def reshaped(self) -> str:
        """The sizes of `a` in another order, or with a -1."""
        sizes = list(self.slipped(self.rng.sample(self.sizes, len(self.sizes))))
        return str(tuple(self.rng.choice([sizes, [-1, *sizes[2:]], [sizes[0], -1]])))

    def axis(self) -> str:
        rank = len(self.sizes) + (self.rng.random() < 0.15)
        return str(self.rng.randrange(-rank, rank))

    def axes(self) -> str:
        """An axis, several, or None."""
        return self.rng.choice([self.axis(), self.axis(), f"({self.axis()}, {self.axis()})", "None"])

    def order(self) -> str:
        """A permutation of the axes of `a`."""
        return str(tuple(self.rng.sample(range(len(self.sizes)), len(self.sizes))))

    def flag(self) -> str:
        return self.rng.choice(["True", "False"])

    def dtype(self) -> str:
        return self.library.spell(self.rng.choice(self.library.dtypes))

    def number(self) -> str:
        return self.rng.choice(["2", "2", "0.5", "0.5", "True", "1j"])

    def key(self) -> str:
        """What stands between the brackets of a subscript."""
        entries = ["0", "-1", "2", ":", ":", "1:", ":-1", "::2", "::-1", "1:3", "None", "...", "[0, 0]", "[[0], [0]]"]
        return ", ".join(self.rng.choices(entries, k=self.rng.randint(1, 3)))

    def fill(self, template: str) -> str:
        """`{a|b}` is one of several texts."""
        chosen = re.sub(r"\{([^{}]*\|[^{}]*)\}", lambda hole: self.rng.choice(hole[1].split("|")), template)
        return re.sub(r"\{(\w+)\}", lambda hole: getattr(self, hole[1])(), chosen)


def answer(call: str, library: Library, rng: random.Random) -> dict[str, object]:
    try:
        result = eval(call, dict(library.names))
    except library.errors:
        return {"call": call, "shape": None}
    while isinstance(result, (tuple, list)) and result:
        place = rng.randrange(len(result))
        call, result = f"{call}[{place}]", result[place]
    if dtype := library.dtype_of(result):
        return {"call": call, "shape": list(getattr(result, "shape", ())), "dtype": dtype}
    value = {"value": result} if type(result) is int else {}
    return {"call": call, "shape": [], "python": type(result).__name__, **value}


def record(library: Library, templates: Iterable[tuple[str, int]], draw: type[Draw] = Draw) -> None:
    """Each template comes with its number of draws, and has its own seed, so a new one changes no other line."""
    warnings.simplefilter("ignore")
    for template, draws in templates:
        rng = random.Random(template)
        for call in dict.fromkeys(draw(library, rng).fill(template) for _ in range(draws)):
            print(json.dumps(answer(call, library, rng), separators=(",", ":")))


def each(names: str, template: str, draws: int = 3) -> list[tuple[str, int]]:
    """A template for each of the names, which stands in place of `$`."""
    return [(template.replace("$", name), draws) for name in names.split()]
