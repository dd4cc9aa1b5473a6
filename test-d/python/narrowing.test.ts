// What tests tell of the references in them.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// None, truth and literals.
expectTypeOf<
  Transcript<`
def f(n: int | None, mode: Literal["r", "w", "a"], rows: list[int | None]):
    if n is not None and n > 0:
        reveal_type(n)
        #> int
    if not n:
        reveal_type(n)
        #> Literal[0] | None
    if mode not in ("r", "w"):
        reveal_type(mode)
        #> Literal['a']
    if rows[-1]:
        reveal_type(rows[-1])
        #> int
    assert n
    reveal_type(n)
    #> int
`>
>().toEqualTypeOf<'agrees'>()

// Classes.
expectTypeOf<
  Transcript<`
class A: ...
class B: ...
def f(x: A | B | list[int], kind: type[A] | type[B], call: int | Callable[[], int]):
    if isinstance(x, (A, list)):
        reveal_type(x)
        #> A | list[int]
    else:
        reveal_type(x)
        #> B
    if type(x) is A:
        reveal_type(x)
        #> A
    if not issubclass(kind, A):
        reveal_type(kind)
        #> type[B]
    if not callable(call):
        reveal_type(call)
        #> int
    if hasattr(x, "append"):
        reveal_type(x)
        #> list[int]
`>
>().toEqualTypeOf<'agrees'>()

// Guards.
expectTypeOf<
  Transcript<`
def all_text(items: list[object]) -> TypeGuard[list[str]]:
    return all(isinstance(item, str) for item in items)
def is_a[T](value: object, kind: type[T]) -> TypeIs[T]: ...
def f(items: list[object], x: int | str):
    if all_text(items):
        reveal_type(items)
        #> list[str]
    if not is_a(x, int):
        reveal_type(x)
        #> str
`>
>().toEqualTypeOf<'agrees'>()

// Tags.
expectTypeOf<
  Transcript<`
class Circle:
    kind: Literal["circle"]
class Square:
    kind: Literal["square"]
def f(shape: Circle | Square, reply: tuple[Literal[True], int] | tuple[Literal[False], str]):
    if shape.kind == "circle":
        reveal_type(shape)
        #> Circle
    match shape.kind:
        case "square":
            reveal_type(shape)
            #> Square
    if not reply[0]:
        reveal_type(reply[1])
        #> str
`>
>().toEqualTypeOf<'agrees'>()

// Lengths.
expectTypeOf<
  Transcript<`
def f(some: tuple[int] | tuple[int, int], many: tuple[str, ...]):
    if len(some) > 1:
        reveal_type(some)
        #> tuple[int, int]
    if len(many) == 2:
        reveal_type(many)
        #> tuple[str, str]
    if len(many) >= 1:
        reveal_type(many)
        #> tuple[str, *tuple[str, ...]]
`>
>().toEqualTypeOf<'agrees'>()

// A test in a variable holds until its subject is assigned.
expectTypeOf<
  Transcript<`
def f(a: int | None, b: int | None):
    has_a = a is not None
    has_b = b is not None
    b = None if has_a else b
    if has_a and has_b:
        reveal_type((a, b))
        #> tuple[int, int | None]
`>
>().toEqualTypeOf<'agrees'>()

// Assignment forgets attributes, and a closure keeps what lasts.
expectTypeOf<
  Transcript<`
class Node:
    next: "Node | None"
def f(node: Node, n: int | None):
    if node.next and n:
        def inner():
            reveal_type(n)
            #> int
        node = node.next
        reveal_type(node.next)
        #> Node | None
`>
>().toEqualTypeOf<'agrees'>()

// The code behind a flag is checked.
expectTypeOf<
  Transcript<`
DEBUG = False
if DEBUG:
    len(1)
    #> argument: obj must be Sized, not Literal[1]: Literal[1] has no __len__
MODE = "fast"
if MODE == "slow":
    len(2)
    #> argument: obj must be Sized, not Literal[2]: Literal[2] has no __len__
`>
>().toEqualTypeOf<'agrees'>()

// A type variable keeps its name and narrows its bound.
expectTypeOf<
  Transcript<`
class Base:
    def f(self):
        if isinstance(self, Leaf):
            reveal_type(self.value)
            #> int
        self.value
        #> attribute: The value is Leaf | Base, and Base has no attribute "value"
class Leaf(Base):
    value: int
def g[T: int | str](x: T) -> T:
    if isinstance(x, int):
        x + 1
    else:
        x.upper()
    x.upper()
    #> attribute: The value is T, and int has no attribute "upper"
    return x
def listed[T](x: T | list[T]) -> list[T]:
    return x if isinstance(x, list) else [x]
def twice[S: (int, str)](x: S) -> S:
    return x + 1 if isinstance(x, int) else x
`>
>().toEqualTypeOf<'agrees'>()

// Typed dictionaries.
expectTypeOf<
  Transcript<`
class Add(TypedDict):
    op: Literal["add"]
    n: int
class Stop(TypedDict):
    op: Literal["stop"]
def f(message: Add | Stop) -> int:
    if "n" in message:
        reveal_type(message)
        #> Add
    match message:
        case {"op": "add", "n": n}:
            return n
        case {"op": "stop"}:
            return 0
`>
>().toEqualTypeOf<'agrees'>()

// The halves of a bool meet again, and cases over two of them are exhaustive.
expectTypeOf<
  Transcript<`
def f(a: bool, b: bool) -> int:
    if a:
        pass
    reveal_type(a)
    #> bool
    match a, b:
        case True, True:
            return 1
        case True, False:
            return 2
        case False, _:
            return 3
`>
>().toEqualTypeOf<'agrees'>()

// An object is true unless its class says otherwise.
expectTypeOf<
  Transcript<`
class Node:
    size: int
class Bag(list[int]): ...
def f(node: Node | None, bag: Bag | None):
    reveal_type(node and node.size)
    #> int | None
    reveal_type(bag and bag[0])
    #> Bag | int | None
`>
>().toEqualTypeOf<'agrees'>()

// A bool equals the int of its value, but is not the same object.
expectTypeOf<
  Transcript<`
def f(level: Literal[0, 1, 2], flag: Literal[True] | None, either: Literal[1, True]):
    if level == True:
        reveal_type(level)
        #> Literal[1]
    if flag == 1:
        reveal_type(flag)
        #> Literal[True]
    match either:
        case True:
            reveal_type(either)
            #> Literal[True]
def g(level: Literal[0, 1, 2]):
    if level in (False, 2):
        reveal_type(level)
        #> Literal[0, 2]
`>
>().toEqualTypeOf<'agrees'>()
