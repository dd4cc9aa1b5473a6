// Assignments, returns and blocks.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// Assignments.
expectTypeOf<
  Transcript<`
size: int | None = 3
reveal_type(size)
#> Literal[3]
size = "big"
#> assignment: Cannot assign to "size": Literal['big'] is not assignable to int | None
LIMIT: Final = 3
LIMIT = 4
#> final: "LIMIT" is final and cannot be assigned again
count: int = 0
count += 0.5
#> assignment: Cannot assign to "count": float is not assignable to int
first, (second, *others) = 1.5, ("a", b"b", b"c")
reveal_type(others)
#> list[bytes]
a, b = 1, 2, 3
#> destructuring: A value of type tuple[Literal[1], Literal[2], Literal[3]] cannot be unpacked into 2 targets
`>
>().toEqualTypeOf<'agrees'>()

// Names.
expectTypeOf<
  Transcript<`
total = 0
def bump():
    total += 1
    #> undefined-name: "total" is used before it is assigned
def later() -> int:
    return defined_below
def lazy():
    get = lambda: value
    value = 1
if (word := input()):
    pass
def shout() -> str:
    return word.upper()
defined_below = 1
missing
#> undefined-name: "missing" is not defined
`>
>().toEqualTypeOf<'agrees'>()

// Returns.
expectTypeOf<
  Transcript<`
import sys
def wrong() -> str:
    return 1
    #> return: "wrong" cannot return this value: Literal[1] is not assignable to str
def partial(flag: bool) -> int:
#> return: "partial" must return int, but can reach its end without a return
    if flag:
        return 1
def leaves(n: int | None) -> int:
    if n is None:
        sys.exit(1)
    return n
def numbers() -> Iterator[int]:
    yield from [1]
    yield "a"
    #> return: "numbers" cannot yield this value: Literal['a'] is not assignable to int
def guessed(flag: bool):
    return "a" if flag else None
reveal_type(guessed(True))
#> Literal['a'] | None
def default(n: int = "a"): ...
#> assignment: The default of "n" does not fit: Literal['a'] is not assignable to int
return
#> misplaced: "return" can stand only in a function
`>
>().toEqualTypeOf<'agrees'>()

// Loops.
expectTypeOf<
  Transcript<`
def f(items: list[int]):
    best = None
    for item in items:
        if best is None or item > best:
            best = item
    reveal_type(best)
    #> int | None
    for _ in 3:
    #> protocol: A value of type Literal[3] cannot be iterated over
        pass
def forever(n: int | None) -> int:
    while True:
        if n:
            break
    return n
continue
#> misplaced: "continue" can stand only in a loop
`>
>().toEqualTypeOf<'agrees'>()

// Exceptions.
expectTypeOf<
  Transcript<`
def f():
    step = None
    try:
        step = 1
        step = "done"
        return
    except (KeyError, OSError) as error:
        reveal_type(error)
        #> KeyError | OSError
        reveal_type(step)
        #> Literal[1, 'done'] | None
    except int:
    #> exception: Only an exception can be caught, and int is not one
        raise 3
        #> exception: Only an exception can be raised, and Literal[3] is not one
    raise ValueError from "why"
    #> exception: Only an exception can be a cause, and Literal['why'] is not one
`>
>().toEqualTypeOf<'agrees'>()

// With.
expectTypeOf<
  Transcript<`
class Quiet:
    def __enter__(self) -> str: ...
    def __exit__(self, *details: object) -> bool: ...
def f() -> int:
#> return: "f" must return int, but can reach its end without a return
    with Quiet() as name:
        reveal_type(name)
        #> str
        return 1
with 3:
#> protocol: A value of type Literal[3] cannot be used in "with", as it has no __exit__
    pass
`>
>().toEqualTypeOf<'agrees'>()

// Match.
expectTypeOf<
  Transcript<`
class Point:
    x: float
def f(value: Point | list[str] | dict[str, int] | None) -> int:
    match value:
        case Point(x=x):
            reveal_type(x)
            #> float
        case [_, *words]:
            reveal_type(words)
            #> list[str]
        case {"n": n, **others}:
            reveal_type(others)
            #> dict[str, int]
        case None:
            pass
    return 0
def add(a: int | None, b: int | None) -> int:
    match a, b:
        case (None, _) | (_, None):
            return 0
        case _:
            return a + b
`>
>().toEqualTypeOf<'agrees'>()

// A syntax error spoils only its statement.
expectTypeOf<
  Transcript<`
x = = 1
#> syntax: Expected an expression but found "="
y: str = 2
#> assignment: Cannot assign to "y": Literal[2] is not assignable to str
`>
>().toEqualTypeOf<'agrees'>()

// What comes from an unknown module may be any member of a union, and may never return.
expectTypeOf<
  Transcript<`
from elsewhere import load, fail
def f(rows: Sequence[int] | None) -> int:
#> unsupported: "f" lacks a return, unless a call of something unknown never returns
    if rows is None:
        rows = load()
    rows = list(rows)
    reveal_type(rows)
    #> list[int]
    if rows:
        return rows[0]
    fail("empty")
`>
>().toEqualTypeOf<'agrees'>()

// A class body sees a name outside until it binds its own.
expectTypeOf<
  Transcript<`
def width() -> int: ...
class Page:
    margin = width() // 2
    def width(self) -> str: ...
    width()
    #> call: the argument for self is missing
`>
>().toEqualTypeOf<'agrees'>()

// An assignment on one path leaves a parameter as it was on the others.
expectTypeOf<
  Transcript<`
def wait(timeout=None):
    if timeout is None:
        timeout = None
    elif timeout <= 0:
        pass
`>
>().toEqualTypeOf<'agrees'>()

// A type that never settles in a loop is unknown.
expectTypeOf<
  Transcript<`
def f(n: int):
    nest = ()
    for i in range(n):
        nest = (nest, i)
    reveal_type(nest)
    #> Unknown
`>
>().toEqualTypeOf<'agrees'>()

// A function that only raises never returns, unless it is a placeholder.
expectTypeOf<
  Transcript<`
def stop():
    raise ValueError
def later():
    raise NotImplementedError
reveal_type(later())
#> Unknown
def f(n: int | None) -> Iterator[int]:
    if n is None:
        stop()
    print((yield n))
`>
>().toEqualTypeOf<'agrees'>()

// A variable that only some paths bind has the types of those paths.
expectTypeOf<
  Transcript<`
def f(words: list[str]):
    if not words:
        last = 0
        return
    for word in words:
        last = word
    reveal_type(last)
    #> str
    try:
        pass
    except* KeyError as group:
        reveal_type(group)
        #> ExceptionGroup[KeyError]
`>
>().toEqualTypeOf<'agrees'>()

// Forms out of place, and names that are gone.
expectTypeOf<
  Transcript<`
total = 0
async def ticks():
    yield from [1]
    #> misplaced: "yield from" cannot stand in an async function
    return 1
    #> misplaced: An async generator cannot return a value
def f(n: int):
    nonlocal total
    #> undefined-name: "total" belongs to the module, not to an enclosing function
    [tick async for tick in ticks()]
    #> misplaced: "async for" can stand only in an async function
    match n:
        case Missing(x=x):
        #> undefined-name: "Missing" is not defined
            print(x)
    del n
    n
    #> undefined-name: "n" has been deleted
`>
>().toEqualTypeOf<'agrees'>()

// A function may create a global.
expectTypeOf<
  Transcript<`
def connect():
    "Opens the link."
    global link
    link = object()
def send():
    print(link)
`>
>().toEqualTypeOf<'agrees'>()

// A declaration fills in what a value leaves open.
expectTypeOf<
  Transcript<`
class Grid[*Axes]:
    axes: tuple[*Axes]
class Board[*Axes](Grid[*Axes]): ...
board: Grid[int, str] = Board()
reveal_type(board)
#> Board[int, str]
names: Sequence[str] | None = list()
reveal_type(names)
#> list[str]
shape = (2, 3)
def f():
    reveal_type(shape)
    #> tuple[Literal[2], Literal[3]]
    for row in [{"name": "x", "size": 3}]:
        row["size"] + 1
`>
>().toEqualTypeOf<'agrees'>()

// A handler may take its classes from a tuple of any length.
expectTypeOf<
  Transcript<`
def f(kinds: tuple[type[OSError], ...]):
    try:
        pass
    except kinds as error:
        reveal_type(error)
        #> OSError
`>
>().toEqualTypeOf<'agrees'>()

// Any async clause, or an await beyond the first source, makes a generator expression async.
expectTypeOf<
  Transcript<`
async def ticks(count: int) -> AsyncIterator[int]:
    yield count
async def f(counts: list[int]):
    reveal_type(tick for count in counts async for tick in ticks(count))
    #> AsyncGenerator[int, None]
    reveal_type(count for count in await load())
    #> Generator[int, None, None]
async def load() -> list[int]: ...
def g(counts: list[int]):
    reveal_type(len(await load()) for count in counts)
    #> AsyncGenerator[int, None]
    reveal_type(count for count in counts if count or await load())
    #> AsyncGenerator[int, None]
    [await load() for count in counts]
    #> misplaced: "await" can stand only in an async function
`>
>().toEqualTypeOf<'agrees'>()
