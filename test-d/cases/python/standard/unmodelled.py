"""What is not modelled is unknown, and never an error."""

import datetime
import sys
import time
from dataclasses import dataclass
from enum import Enum, EnumType, member
from typing import Any, Generator, Literal, TypeAliasType, TypedDict, overload

import attrs
from elsewhere import Options, Record


class Base:
    def __init__(self) -> None: ...


@attrs.define
class Derived(Base):
    size: int = attrs.field(converter=int)


@dataclass
class Row(Record):
    last: int


@dataclass(slots=True)
class Slotted:
    size: int


class MoreOptions(Options):
    depth: int


class Scores(TypedDict, extra_items=int):  # W
    name: str


class MoreScores(Scores):
    year: int


def configure(options: MoreOptions) -> None: ...


Derived(size="3").size = "4"
Row("first", 1)
Slotted.__slots__
Slotted("wide")  # E
configure({"depth": 1, "width": 2})
scores: MoreScores = {"name": "a", "year": 1, "maths": 3}
TypeAliasType("Unnamed", int)
Size = TypeAliasType("Size", int)
Size.__value__


class Clock:
    def wait(self, now=time.monotonic, day: datetime.date = datetime.date.today()) -> None: ...
    def time(self, clock=time.monotonic) -> float: ...
    def datetime(self) -> None: ...
    def later(self, day: "datetime.date") -> None: ...


class Kinds(EnumType): ...


class Colour(metaclass=Kinds):
    RED = 1


class Step(Enum):
    FIRST = 1

    @member
    def second(self) -> None: ...


def members(colour: Literal[Colour.RED], step: Literal[Step.second], value: str | Step, cls: type[Any]) -> None:
    if value is Step.FIRST:
        reveal_type(value)  # R: Literal[Step.FIRST]
    reveal_type(cls.__name__)  # R: str


def relay() -> Generator[None, int, int]:
    return (yield)


def collect(found: list[int]) -> Generator[None, int, None]:
    found.append((yield))


@overload
async def load(key: int) -> int: ...
@overload
async def load(key: str) -> str: ...
def load(key: int | str) -> Coroutine[Any, Any, int | str]: ...


def old_and_new(first: int, /, __second: int) -> None: ...


old_and_new(1, __second=2)


@final
class Missing: ...


def current() -> Base: ...


def identity(value: int | type[Missing], task: Base | None) -> int:
    assert current() is task
    reveal_type(task)  # R: Base
    return 0 if value is Missing else value


def owned(task: Base, owner: Base | None, view: memoryview[int]) -> Base:
    if task is not owner:
        raise RuntimeError
    return owner


def managed[**P](function: Callable[P, int]) -> Callable[P, Record]: ...


@managed
def resource(size: int) -> int: ...


with resource(1):
    resource("one")  # E


def only_on_windows() -> None:
    assert (
        sys.platform == "win32" or not TYPE_CHECKING
    )
    undefined_elsewhere()
