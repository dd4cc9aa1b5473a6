// What a class does with the functions and descriptors that it holds, and its constructor as a callable.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// A descriptor takes what the methods assign to its name.
expectTypeOf<
  Transcript<
    `
class Column[T]:
    def __init__(self, start: T) -> None: ...
    def __get__(self, row: object, owner: type) -> T: ...
    def __set__(self, row: object, value: T) -> None: ...
def column[T](getter: Callable[[Any], T]) -> Column[T]: ...
class Row:
    width = Column(0)
    area = property(lambda self: 0, lambda self, value: None)
    @column
    def title(self) -> str: ...
    def __init__(self) -> None:
        self.width = 3
        self.area = 9
reveal_type(Row().width)
#> int
reveal_type(Row().area)
#> Any
Row().title = "sums"
Row().title = 0
#> assignment: Cannot assign to "title": Literal[0] is not assignable to str
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A function is a method if the class itself holds it. Only a function can replace one.
expectTypeOf<
  Transcript<
    `
def either[**P](f: Callable[P, int]) -> Callable[P, int] | Callable[P, str]: ...
def shift(cursor: object, by: int) -> int: ...
class Cursor:
    shared: ClassVar[Callable[[object, int], int]] = shift
    fixed: Final = shift
    own: Callable[[object, int], int] = shift
    @either
    def move(self, by: int) -> int: ...
    def stop(self) -> None: ...
reveal_type((Cursor().shared(1), Cursor().fixed(1), Cursor().own(None, 1), Cursor().move(1)))
#> tuple[int, int, int, int | str]
Cursor().stop = lambda: None
Cursor().stop = 0
#> assignment: Cannot assign to "stop": Literal[0] is not assignable to (...) -> Any
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Constructors: overloads pass through a ParamSpec, and the annotations of `__new__` count.
expectTypeOf<
  Transcript<
    `
def listed[**P, R](f: Callable[P, R]) -> Callable[P, list[R]]: ...
class Span:
    @overload
    def __init__(self, text: str) -> None: ...
    @overload
    def __init__(self, start: int, end: int) -> None: ...
    def __init__(self, *args: Any, **kwargs: Any) -> None: ...
reveal_type(listed(Span))
#> Overload[(text: str) -> list[Span], (start: int, end: int) -> list[Span]]
class Proxy:
    def __new__(cls) -> Any: ...
    def __init__(self, target: int) -> None: ...
reveal_type(Proxy())
#> Any
class Text[T]:
    def __new__(cls: "type[Text[str]]") -> "Text[str]": ...
reveal_type(Text())
#> Text[str]
def build[T](kind: type[T]) -> T:
    return kind(0)
#> call: too many arguments: 0 positional arguments are expected
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// An override is compared after its decorators.
expectTypeOf<
  Transcript<
    `
def listed[**P, R](f: Callable[P, R]) -> Callable[P, list[R]]: ...
class Source:
    @listed
    def read(self, size: int) -> int: ...
class Same(Source):
    def read(self, size: int) -> list[int]: ...
class Other(Source):
    @listed
    def read(self, size: str) -> int: ...
#> override: "read" is "(size: str) -> list[int]", which cannot override the "(size: int) -> list[int]" of "Source"
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A second name for a method keeps its kind, and a bound method is not bound again.
expectTypeOf<
  Transcript<
    `
class Console:
    def write(self, text: str) -> int: ...
class Shape:
    @staticmethod
    def scale(by: float) -> float: ...
    @classmethod
    def unit(cls) -> Self: ...
    @property
    def length(self) -> int: ...
    zoom = scale
    default = unit
    size = length
    log = Console().write
class Screen(Console):
    show = Console.write
reveal_type((Shape().zoom(2), Shape.default(), Shape().size, Shape().log(""), Screen().show("")))
#> tuple[float, Shape, int, int, int]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
