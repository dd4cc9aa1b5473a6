// Attributes, methods, properties and descriptors.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Attributes that methods set.
expectTypeOf<
  Transcript<
    `
class Counter[T]:
    total: ClassVar[int] = 0
    def __init__(self, item: T) -> None:
        self.item = item
        self.label = None
        self.start: Final = 0
    def rename(self, label: str) -> None:
        self.label = label
        self.start = 1
        #> final: "start" is Final and cannot be assigned again
        self.total = 1
        #> read-only: "total" is a class variable of "Counter" and cannot be assigned through an instance
c = Counter(1)
reveal_type((c.item, c.label))
#> tuple[int, str | None]
c.item = ""
#> assignment: Cannot assign to "item": Literal[''] is not assignable to int
c.missing = 1
#> attribute: Counter[int] has no attribute "missing"
Counter.total = 2
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A value that a test may have narrowed says nothing of the attribute.
expectTypeOf<
  Transcript<
    `
class Job:
    def __init__(self, size: int | None, name: object, tag: str | None) -> None:
        if size is None: raise ValueError
        self.size = size
        if isinstance(name, str): self.name = name
        self.tag = tag
job = Job(1, "", None)
reveal_type((job.size, job.name, job.tag))
#> tuple[Unknown, Unknown, str | None]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Binding.
expectTypeOf<
  Transcript<
    `
class Grid[*Axes]:
    def copy(self) -> Self: ...
    def flat[A](self: "Grid[A]") -> list[A]: ...
    @classmethod
    def of(cls, *sizes: *Axes) -> Self: ...
    @staticmethod
    def rank(x: object) -> int: ...
class Line(Grid[int]): ...
reveal_type((Line().copy(), Line().flat(), Grid.of(1, "")))
#> tuple[Line, list[int], Grid[int, str]]
reveal_type((Line.copy, Line().rank))
#> tuple[(self: Line) -> Line, (x: object) -> int]
Grid[int, int]().flat()
#> argument: self must be Grid[A], not Grid[int, int]: it has 2 axes, not 1
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Properties and descriptors.
expectTypeOf<
  Transcript<
    `
class Field[T]:
    def __get__(self, owner: object, kind: Any) -> T: ...
    def __set__(self, owner: object, value: T) -> None: ...
class Item:
    count = Field[int]()
    @property
    def name(self) -> str: ...
    @property
    def size(self) -> int: ...
    @size.setter
    def size(self, value: int | str) -> None: ...
    def __getattr__(self, name: str) -> bytes: ...
item = Item()
reveal_type((item.count, item.size, item.other, Item.name))
#> tuple[int, int, bytes, property]
item.size = ""
item.count = ""
#> assignment: Cannot assign to "count": Literal[''] is not assignable to int
item.name = ""
#> read-only: The property "name" has no setter
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
