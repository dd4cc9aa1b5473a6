// Bases, constructors, overrides, protocols and metaclasses.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Bases.
expectTypeOf<
  Transcript<
    `
class Base: ...
class Child(Base): ...
@final
class Leaf: ...
class A(Leaf): ...
#> final: "Leaf" is final, so no class can derive from it
class B(Base, Base): ...
#> base-class: "Base" is a base of "B" twice
class C(Base, Child): ...
#> base-class: The base "Child" must stand before those that it derives from
class D(int | str): ...
#> base-class: "int | str" is not a class, so it cannot be a base
class E(Protocol, Base): ...
#> base-class: The protocol "E" cannot derive from "Base", which is none
class Pair[*Ts](tuple[int, *Ts]): ...
def use(p: Pair[str]):
    reveal_type(p[1])
    #> str
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Constructors.
expectTypeOf<
  Transcript<
    `
class Box[T]:
    @overload
    def __init__(self: "Box[None]") -> None: ...
    @overload
    def __init__(self, item: T) -> None: ...
    def __init__(self, item: Any = None) -> None: ...
class Ints(Box[int]): ...
class Other:
    def __new__(cls) -> int: ...
    def __init__(self, unused: str) -> None: ...
class Giving:
    def __init__(self) -> int: ...
    #> declaration: "__init__" must return None, not "int"
reveal_type((Box(), Box(""), Other(), type(Other)))
#> tuple[Box[None], Box[str], int, type[type[Other]]]
Ints("")
#> argument: item must be int, not Literal['']
make: Callable[[int], Ints] = Ints
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Overrides.
expectTypeOf<
  Transcript<
    `
class Base[*Ts]:
    size: float
    limit: Final = 1
    def run(self, *args: *Ts) -> object: ...
    @final
    def stop(self) -> None: ...
    @classmethod
    def make(cls) -> None: ...
class Good(Base[int, str]):
    size = 1
    @override
    def run(self, n: float, s: str, extra: int = 0) -> int: ...
class Bad(Base[int, str]):
    size: int
    #> override: "size" can be assigned, so it must stay "float" as in "Base[int, str]", not become "int"
    limit: int = 2
    #> final: "limit" is Final in "Base[int, str]" and cannot be overridden
    def run(self, n: int) -> object: ...
    #> override: "run" is "(n: int) -> object", which cannot override the "(int, str) -> object" of "Base"
    def stop(self) -> None: ...
    #> final: "stop" is final in "Base" and cannot be overridden
    def make(self) -> None: ...
    #> override: "make" can be called on the class "Base", so its override cannot need an instance
    @override
    def walk(self) -> None: ...
    #> override: "walk" is marked as an override, but no base of "Bad" has it
class Worse(Base):
    size = ""
    #> assignment: Cannot assign to "size": Literal[''] is not assignable to float
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Abstract classes.
expectTypeOf<
  Transcript<
    `
from abc import ABC, abstractmethod
class Shape(ABC):
    @abstractmethod
    def area(self) -> float: ...
class Vague(Shape): ...
class Square(Vague):
    def area(self) -> float: return 1
def make(kind: type[Shape]) -> Shape: return kind()
class Reader(Protocol):
    def read(self) -> str: ...
    def lines(self) -> list[str]: return self.read().split()
class Lazy(Reader): ...
class Eager(Reader):
    def read(self) -> str: return ""
class Pages(Sequence[str]):
    def __len__(self) -> int: return 0
class Names(list[str]): ...
Square(), Eager(), Names()
Vague()
#> abstract: "Vague" cannot be instantiated, since its method "area" is abstract
Lazy()
#> abstract: "Lazy" cannot be instantiated, since its method "read" is abstract
Pages()
#> abstract: "Pages" cannot be instantiated, since its method "__getitem__" is abstract
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Protocols.
expectTypeOf<
  Transcript<
    `
class Named(Protocol):
    name: object
class Ordered(Protocol):
    def __lt__(self, other: Self, /) -> bool: ...
class Source[T](Protocol):
    def read(self) -> T: ...
class File:
    name: str
    def read(self) -> bytes: ...
class Fixed:
    @property
    def name(self) -> object: ...
def first[T](source: Source[T]) -> T: ...
def least[T: Ordered](a: T, b: T) -> T: ...
reveal_type((first(File()), least(1, 2)))
#> tuple[bytes, int]
least(File(), File())
#> argument: T must be Ordered, but is File in a: File has no __lt__
narrower: Named = File()
#> assignment: Cannot assign to "narrower": File is not assignable to Named: object is not str
unwritable: Named = Fixed()
#> assignment: Cannot assign to "unwritable": Fixed is not assignable to Named: Fixed has no writable name
Named()
#> abstract: "Named" is a protocol, so it cannot be instantiated
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Definitions that need themselves.
expectTypeOf<
  Transcript<
    `
V = TypeVar("V", bound="Ordered")
class Ordered(Protocol[V]):
    def __lt__(self: V, other: V, /) -> bool: ...
def least(a: V) -> V: ...
class Odd:
    __get__: "Odd"
    odd: "Odd"
    def __init__(self) -> None:
        self.a = self.b
        self.b = self.a
class Items(list["Literal[Items.ONE]"]):
#> invalid-annotation: "Items.ONE" is a value, not a type
    ONE = 1
reveal_type((least(1), Odd().odd, Odd().a))
#> tuple[int, Odd, Unknown]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Metaclasses.
expectTypeOf<
  Transcript<
    `
from lib import Foreign
class Registry(type):
    def __iter__(cls) -> Iterator[str]: ...
    def find(cls, name: str) -> int: ...
class Plugin(metaclass=Registry): ...
class Odd(metaclass=Foreign): ...
#> unsupported: Its metaclass is not modelled, so "Odd" may have any member
reveal_type((Plugin.find(""), list(Plugin), Odd.anything))
#> tuple[int, list[str], Unknown]
kind: Registry = Plugin
Plugin().find
#> attribute: Plugin has no attribute "find"
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
