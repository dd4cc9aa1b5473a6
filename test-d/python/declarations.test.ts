// Type variables, new types, aliases, overloads and decorators.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Calls that declare a type variable.
expectTypeOf<
  Transcript<
    `
A = TypeVar("Other")
#> declaration: The TypeVar is named "Other" but is assigned to "A"
B = TypeVar("B", int)
#> declaration: A TypeVar needs at least two constraints, or none
C = TypeVar("C", int, str, bound=int)
#> declaration: A TypeVar cannot have both a bound and constraints
D = TypeVar("D", bound=str, default=int)
#> declaration: The default "int" of "D" does not fit "str"
E = TypeVar("E", covariant=True, contravariant=True)
#> declaration: "E" cannot be both covariant and contravariant
F = TypeVarTuple("F", bound=int)
#> declaration: TypeVarTuple takes no argument "bound"
G = ParamSpec("G", int, str)
#> declaration: A ParamSpec cannot have constraints
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Bounds, constraints and defaults.
expectTypeOf<
  Transcript<
    `
Text = TypeVar("Text", bound=str)
Either = TypeVar("Either", int, bytes)
Rest = TypeVarTuple("Rest", default=Unpack[tuple[int, str]])
def shout(x: Text) -> Text:
    x.nothing
    #> attribute: The value is Text, and str has no attribute "nothing"
    return x
def add(a: Either, b: Either) -> Either: ...
shout(1)
#> argument: Text must be str, but is 1 in x
reveal_type(add(True, 1))
#> int
add(1, b"")
#> argument: Either is int in a but bytes in b
class Row(Generic[*Rest]): ...
class Pair[A, B = list[A]]: ...
reveal_type(Row())
#> Row[int, str]
reveal_type(Pair[int]())
#> Pair[int, list[int]]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Defaults of variadics and ParamSpecs, and their order.
expectTypeOf<
  Transcript<
    `
T = TypeVar("T", default=str)
Items = TypeVar("Items", default=list[T])
Ts = TypeVarTuple("Ts")
Us = TypeVarTuple("Us", default=Unpack[tuple[int, str]])
P = ParamSpec("P", default=[bytes])
Q = ParamSpec("Q")
class Last(Generic[*Ts, P]): ...
Call = Callable[P, tuple[*Us]]
def use(a: Last[int, str], b: Last[int, [str]], c: Call):
    reveal_type((a, b, c))
    #> tuple[Last[int, str, (bytes)], Last[int, (str)], (bytes) -> tuple[int, str]]
class A(Generic[*Ts, T]): ...
#> type-variable: "T" cannot have a default, since it follows a TypeVarTuple
class B(Generic[P, Q]): ...
#> type-variable: "Q" has no default, so it cannot follow "P", which has one
class C(Generic[Items, T]): ...
#> type-variable: The default "list[T]" of "Items" may name only the type parameters before it
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Where a variable may be listed.
expectTypeOf<
  Transcript<
    `
T = TypeVar("T")
S = TypeVar("S")
class Twice(Generic[T, T]): ...
#> type-variable: Generic lists T twice
class Partial(list[T], Generic[S]): ...
#> type-variable: "T" is used by a base of "Partial", so Generic or Protocol must list it
class Both[U](Generic[U]): ...
#> base-class: "Both" lists its type parameters, so Generic or Protocol may not list them again
class Outer(Generic[T]):
    shared: ClassVar[T]
    #> type-variable: A ClassVar is shared by all instances, so it cannot be "T", which depends on their type arguments
    class Inner(Generic[T]): ...
    #> type-variable: The type variable "T" is already in use by an enclosing scope
class Listed[U]:
    def again[U](self, x: U) -> None: ...
    #> type-variable: The type parameter "U" is already in use by an enclosing scope
    def mixed[V](self, x: V, y: S) -> None: ...
    #> type-variable: "S" must be in the list of type parameters, since there is one
class Dependent[U, V: list[U]]: ...
#> type-variable: The bound or the constraints of "V" cannot be generic
type Old = list[T]
#> type-variable: "T" must be in the list of type parameters of the "type" statement
loose: T
#> type-variable: The type variable "T" has no meaning here: no function, class or alias binds it
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// New types.
expectTypeOf<
  Transcript<
    `
Id = NewType("Id", int)
Size = NewType("Size", tuple[int, str])
reveal_type(Size((Id(1) + 1, ""))[1])
#> str
plain: Id = 1
#> assignment: Cannot assign to "plain": Literal[1] is not assignable to Id
Id("")
#> argument: item must be int, not Literal['']
class Sub(Id): ...
#> final: "Id" is a NewType, so no class can derive from it
Either = NewType("Either", int | str)
#> declaration: A NewType must be based on a class that is no protocol, which "int | str" is not
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Aliases of each kind.
expectTypeOf<
  Transcript<
    `
T = TypeVar("T")
Ts = TypeVarTuple("Ts")
Row = tuple[str, *Ts, T]
Maybe: TypeAlias = "T | None"
type Call[**P, *Rs] = Callable[P, tuple[*Rs]]
def use(a: Row[int, bytes], b: Row, c: Maybe[int], d: Call[[int], str, str]):
    reveal_type((a, b, c, d))
    #> tuple[tuple[str, int, bytes], tuple[str, *tuple[Unknown, ...], Unknown], int | None, (int) -> tuple[str, str]]
short: Row[()]
#> type-arguments: "Row" cannot take these type arguments: [] does not fit the parameters [*Ts, T]
Three: TypeAlias = 3
#> invalid-annotation: "3" is not a type; a value needs Literal[...] around it
Ints = list[int]
reveal_type(Ints())
#> list[int]
type Plain = int
Plain()
#> not-callable: A value of type TypeAliasType cannot be called
class Sub(Plain): ...
#> base-class: "Plain" is made by a "type" statement, so it cannot be a base
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Overloads.
expectTypeOf<
  Transcript<
    `
@overload
def parse(x: int) -> int: ...
@overload
def parse(x: str) -> str: ...
def parse(x: int | str) -> int | str: return x
reveal_type(parse)
#> Overload[(x: int) -> int, (x: str) -> str]
@overload
def alone(x: int) -> int: ...
#> overload: "alone" is marked as an overload, but has no other
def alone(x: int) -> int: ...
@overload
def bare(x: int) -> int: ...
#> overload: "bare" has overloads but no implementation
@overload
def bare(x: str) -> str: ...
@overload
def narrow(x: int) -> int: ...
@overload
def narrow(x: str) -> str: ...
def narrow(x: int) -> int: ...
#> overload: The implementation of "narrow" does not fit its overload on line 21, "(x: str) -> str"
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Decorators apply from the inside out.
expectTypeOf<
  Transcript<
    `
def listed[T](f: Callable[[], T]) -> Callable[[], list[T]]: ...
def paired[T](f: Callable[[], T]) -> Callable[[], tuple[T, T]]: ...
def untyped(f): return f
@listed
@untyped
@paired
async def one() -> int: ...
reveal_type(one)
#> () -> list[tuple[CoroutineType[Any, Any, int], CoroutineType[Any, Any, int]]]
@listed
#> argument: f must be () -> T, not (x: int) -> int: its parameter x would get no argument
def needy(x: int) -> int: ...
number = 3
@number
#> not-callable: "int" is not callable, so it cannot be a decorator
def lost() -> None: ...
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
