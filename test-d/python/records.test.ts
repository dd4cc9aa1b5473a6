// Data classes, named tuples, typed dictionaries and enums.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Data classes.
expectTypeOf<
  Transcript<
    `
from dataclasses import KW_ONLY, InitVar, dataclass, field
@dataclass
class Base[T]:
    item: T
    seed: InitVar[int]
    cache: int = field(init=False)
    _: KW_ONLY
    name: str = ""
@dataclass
class Child(Base[bytes]):
    tags: list[str] = field(default_factory=list)
    late: int
    #> declaration: The field "late" has no default, so it cannot follow one that has
@dataclass(frozen=True)
class Point:
    x: int
@dataclass
class Thawed(Point): ...
#> base-class: Of the data classes "Thawed" and "Point", both must be frozen or neither
reveal_type(Base("", 1).item)
#> str
Base(1, "")
#> argument: seed must be int, not Literal['']
Base(1, 1, "")
#> call: too many arguments: 2 positional arguments are expected
Point(1).x = 2
#> read-only: "x" is a field of the frozen class "Point" and cannot be assigned
match Point(1):
    case Point(x): reveal_type(x)
    #> int
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Named tuples.
expectTypeOf<
  Transcript<
    `
class Pair[T](NamedTuple):
    first: T
    second: str = ""
Point = NamedTuple("Point", [("x", int), ("y", int)])
a, b = Pair(1.5)
reveal_type((a, b, Point(1, 2).y))
#> tuple[float, str, int]
Point(1)
#> call: the argument for y is missing
Pair(1).first = 2
#> read-only: "first" is a field of the frozen class "Pair" and cannot be assigned
fields = [("x", int)]
Computed = NamedTuple("Computed", fields)
#> unsupported: A class made by calling NamedTuple is modelled only if its fields are written out, so "Computed" is Any
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Displays and keys of typed dictionaries.
expectTypeOf<
  Transcript<
    `
class Job(TypedDict):
    name: ReadOnly[str]
    after: NotRequired["list[Job]"]
Flags = TypedDict("Flags", {"dry-run": bool}, total=False)
flags: Flags = {}
def use(job: Job):
    reveal_type((job["name"], job.get("after"), flags.get("dry-run", 0)))
    #> tuple[str, list[Job] | None, bool | int]
    job["after"] = [{"name": ""}]
    job["name"] = ""
    #> read-only: The key "name" of Job is read-only
    job["before"]
    #> typed-dict: Job has no key "before"
use({"after": []})
#> typed-dict: Job requires the key "name"
use({"name": 1})
#> typed-dict: The value does not fit the key "name" of Job: Literal[1] is not assignable to str
use({"name": "", "size": 1})
#> typed-dict: Job has no key "size"
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Typed dictionaries fit by structure, and may be keywords.
expectTypeOf<
  Transcript<
    `
class Small(TypedDict):
    size: float
class Large(TypedDict):
    size: float
    name: NotRequired[str]
class Loose(TypedDict, total=False):
    size: float
class Narrow(Small):
    size: int
    #> override: The key "size" is a required "float" in "Small", so it cannot become a required "int"
    def method(self) -> None: ...
    #> typed-dict: A TypedDict can have only keys, so "method" cannot be its method
def draw(**options: Unpack[Large]) -> None: ...
def use(small: Small, large: Large, loose: Loose):
    a: Small = large
    b: Large = small
    #> assignment: Cannot assign to "b": Small is not assignable to Large: Small has no key "name"
    c: Small = loose
    #> assignment: Cannot assign to "c": Loose is not assignable to Small: Loose has no required key "size"
    draw(**small)
    draw(name="")
    #> call: the argument for size is missing
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Enums.
expectTypeOf<
  Transcript<
    `
from enum import Enum, Flag, auto
class Side(Enum):
    LEFT = "l"
    RIGHT = "r"
    PORT = LEFT
    def sign(self) -> int:
        match self:
            case Side.LEFT: return -1
            case Side.RIGHT: return 1
class Mode(Flag):
    READ = auto()
    WRITE = auto()
def turn(side: Side) -> Literal[Side.RIGHT]:
    if side is Side.LEFT: return Side.PORT
    #> return: "turn" cannot return this value: Literal[Side.LEFT] is not assignable to Literal[Side.RIGHT]
    return side
reveal_type((Side.PORT, Side.LEFT.value, Side.RIGHT.name, Mode.READ.value))
#> tuple[Literal[Side.LEFT], Literal['l'], Literal['RIGHT'], int]
reveal_type((Side("l"), Side["LEFT"], list(Side), [Side.LEFT], Mode.READ | Mode.WRITE))
#> tuple[Side, Side, list[Side], list[Side], Mode]
Side.UP
#> attribute: type[Side] has no attribute "UP"
Side.LEFT = "x"
#> read-only: "LEFT" is a member of the enum "Side" and cannot be assigned
class More(Side): ...
#> final: "Side" is final, so no class can derive from it
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
