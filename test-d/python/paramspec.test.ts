// ParamSpec in declarations: decorators, generic classes, and the places of its components.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// A decorator keeps all five kinds of parameter.
expectTypeOf<
  Transcript<
    `
def supply[**P, R](f: Callable[Concatenate[int, P], R]) -> Callable[P, R]: ...
def demand[**P, R](f: Callable[P, R]) -> Callable[Concatenate[bytes, P], R]: ...
@demand
@supply
def full(a: int, b: str, /, c: int = 1, *d: str, e: bool, **f: str) -> None: ...
reveal_type(full)
#> (bytes, b: str, /, c: int = 1, *d: str, e: bool, **f: str) -> None
@supply
#> argument: f must be (int, **P) -> R, not (*, a: int) -> None: it takes no positional argument for int
def named(*, a: int) -> None: ...
@demand
def same[T](x: T) -> T: ...
reveal_type(same(b"", ""))
#> str
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Decorated methods still bind.
expectTypeOf<
  Transcript<
    `
def listed[**P, R](f: Callable[P, R]) -> Callable[P, list[R]]: ...
class Base:
    @listed
    def copy(self, deep: bool = False) -> Self: ...
    @classmethod
    @listed
    def load(cls, path: str) -> int: ...
class Child(Base): ...
reveal_type((Child().copy, Child.load))
#> tuple[(deep: bool = False) -> list[Child], (path: str) -> list[int]]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Classes over a ParamSpec.
expectTypeOf<
  Transcript<
    `
class Task[**P, R]:
    def __init__(self, f: Callable[P, R]) -> None: self.f = f
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R: return self.f(*args, **kwargs)
    def later(self, delay: float, /, *args: P.args, **kwargs: P.kwargs) -> None: ...
class Counted[**P](Task[Concatenate[int, P], None]): ...
@Task
def job(n: int, *, tag: str = "") -> bytes: ...
reveal_type(job)
#> Task[(n: int, *, tag: str = ""), bytes]
reveal_type(job.later)
#> (delay: float, /, n: int, *, tag: str = "") -> None
job(1, tag=2)
#> argument: tag must be str, not Literal[2]
def use(counted: Counted[[str]], open: Task[..., int]):
    reveal_type((counted.f, open(1, key=2)))
    #> tuple[(int, str) -> None, int]
wrong: Task[int, int]
#> paramspec: "int" does not describe parameters: write a list of types, "...", a ParamSpec or Concatenate
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Where the components may stand.
expectTypeOf<
  Transcript<
    `
P = ParamSpec("P")
def unbound(*args: P.args, **kwargs: P.kwargs) -> None: ...
#> paramspec: The ParamSpec "P" has no meaning here: no other parameter and no enclosing scope binds it
def outer(f: Callable[P, int]) -> None:
    def half(*args: P.args) -> None: ...
    #> paramspec: *args: P.args and **kwargs: P.kwargs must stand together, with nothing between them
    def swapped(*args: P.kwargs, **kwargs: P.args) -> None: ...
    #> paramspec: P.kwargs may only be the whole annotation of **kwargs
    #> paramspec: P.args may only be the whole annotation of *args
    def parted(*args: P.args, key: int, **kwargs: P.kwargs) -> None: ...
    #> paramspec: *args: P.args and **kwargs: P.kwargs must stand together, with nothing between them
    def inner(*args: P.args, **kwargs: P.kwargs) -> None:
        saved: P.args = args
        #> paramspec: P.args may only be the whole annotation of *args
        f(*args)
        #> call: the arguments must end in *P.args, **P.kwargs, once each
        f(1, *args, **kwargs)
        #> call: the arguments must end in *P.args, **P.kwargs, once each
        f(*args, **kwargs)
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// The components may go to a function that takes any objects, as when a wrapper logs them.
expectTypeOf<
  Transcript<
    `
def logged[**P, R](f: Callable[P, R]) -> Callable[P, R]:
    def wrapper(*args: P.args, **kwargs: P.kwargs) -> R:
        print(*args, **kwargs)
        return f(*args, **kwargs)
    return wrapper
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A generic function stays generic in whatever holds its parameters.
expectTypeOf<
  Transcript<
    `
class Memo[**P, R]:
    def __init__(self, f: Callable[P, R]) -> None: ...
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R: ...
    def peek(self, *args: P.args, **kwargs: P.kwargs) -> R | None: ...
@Memo
def boxed[N: float](n: N) -> list[N]: ...
reveal_type(boxed)
#> Memo[(n: N), list[N]]
reveal_type((boxed(1), boxed.peek(n=0.5)))
#> tuple[list[int], list[float] | None]
narrow: Memo[[int], list[int]] = boxed
def counted[**P, R](f: Callable[P, R]) -> tuple[Callable[P, R], int]: ...
def same[T](x: T) -> T: ...
reveal_type(counted(same)[0](b""))
#> bytes
def run[**P, R](f: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R: ...
reveal_type(run(set))
#> set[Unknown]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A generic function may be its own argument.
expectTypeOf<
  Transcript<
    `
def same[T](x: T) -> T: ...
def feed[A, B](f: Callable[[A], B], x: A) -> B: ...
reveal_type(same(same))
#> (x: T) -> T
reveal_type(feed(same, same)(""))
#> str
reveal_type(feed(same, feed))
#> (f: (A) -> B, x: A) -> B
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// The tuples in a display lose their literals on the way through a call.
expectTypeOf<
  Transcript<
    `
ranked = sorted([(2, "b"), (1, "a")], key=lambda pair: pair[0])
reveal_type(ranked)
#> list[tuple[int, str]]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Decorators that leave their results to inference, or that serve both plain and coroutine functions.
expectTypeOf<
  Transcript<
    `
import inspect
def paired[**P, R](f: Callable[P, R]):
    def both(*args: P.args, **kwargs: P.kwargs):
        return f(*args, **kwargs), len(args)
    return both
@paired
def name(key: int) -> str: ...
reveal_type(name)
#> (key: int) -> tuple[str, int]
async def settle[T](value: T | Awaitable[T]) -> T:
    if inspect.isawaitable(value):
        return await value
    return value
async def run[**P, R](f: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
    if inspect.iscoroutinefunction(f):
        return await f(*args, **kwargs)
    reveal_type(f)
#> (**P) -> R
    return f(*args, **kwargs)
@overload
def timed[**P, R](f: Callable[P, Awaitable[R]]) -> Callable[P, Awaitable[R]]: ...
@overload
def timed[**P, R](f: Callable[P, R]) -> Callable[P, R]: ...
def timed(f: Any) -> Any: ...
@timed
def same[T](x: T) -> T: ...
same(1)
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// The result of a generic callback waits for the arguments that are passed on to it.
expectTypeOf<
  Transcript<
    `
def pipe[A, **P, R](x: A, f: Callable[Concatenate[A, P], R], *args: P.args, **kwargs: P.kwargs) -> R: ...
def gather[T](first: T, second: T) -> list[T]: ...
reveal_type(pipe(1, gather, 2))
#> list[int]
reveal_type(pipe(1, gather, "a"))
#> list[int | str]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Looking for the variables in arguments does not compare their classes.
expectTypeOf<
  Transcript<
    `
Rows = NewType("Rows", int)
Columns = NewType("Columns", int)
def both[A, B](a: list[A], b: list[B]) -> tuple[A, B]: ...
def use(rows: list[Rows], columns: list[Columns]) -> None:
    reveal_type(both(rows, columns))
#> tuple[Rows, Columns]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
