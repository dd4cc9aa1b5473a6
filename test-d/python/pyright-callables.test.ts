// Functions as values, and arguments that are passed on, as Pyright judges them.

import { expectTypeOf } from 'expect-type'
import type { Check, Reveal } from '../../index.js'
import type { Revealed } from './revealed.js'

type Source = `
def run[**P, R](f: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R: ...
def call[*Ts, R](f: Callable[[*Ts], R], *args: *Ts) -> R: ...
def same[*Ts, R](f: Callable[[*Ts], R]) -> Callable[[*Ts], R]: ...
def settle[**P, R](f: Callable[P, R] | Callable[P, Awaitable[R]]) -> Callable[P, R]: ...
def agree[**P](f: Callable[P, int], g: Callable[P, int]) -> Callable[P, int]: ...
def for_client[**P, R](f: Callable[Concatenate["Client", P], R]) -> Callable[Concatenate["Client", P], list[R]]: ...
@overload
def parse(text: str) -> int: ...
@overload
def parse(text: bytes, strict: bool) -> float: ...
def parse(text, strict=False): ...
def tail[*Vs](head: int, *rest: *Vs) -> tuple[*Vs]: ...
def greet(f: int, name: str = "") -> bytes: ...
async def fetch(url: str) -> bytes: ...
def first(a: int, /) -> int: ...
def second(b: int, /) -> int: ...
def named(a: int = 0, **more: bytes) -> int: ...
def renamed(b: int = 0, **more: bytes) -> int: ...
class Client:
    def plain(self, x: int) -> str: ...
    @for_client
    def get(self, url: str) -> int: ...
`
type Shown<Expression> = Revealed<Source, Expression>

// The first parameter of a method has its class as its type.
expectTypeOf<Shown<'Client.plain'>>().toEqualTypeOf<'(self: Client, x: int) -> str'>()
expectTypeOf<Shown<'Client.plain(1, 1)'>>().toEqualTypeOf<'error: self must be Client, not Literal[1]'>()
expectTypeOf<Shown<'Client().get'>>().toEqualTypeOf<'(url: str) -> list[int]'>()

// The arguments that are passed on choose the overload.
expectTypeOf<Shown<'run(parse, "1")'>>().toEqualTypeOf<'int'>()
expectTypeOf<Shown<'run(parse, b"1", strict=True)'>>().toEqualTypeOf<'float'>()
expectTypeOf<Shown<'run(parse, 1.5)'>>().toEqualTypeOf<'error: text must be str, not float'>()
expectTypeOf<Shown<'run(greet, f=1)'>>().toEqualTypeOf<'error: f is given twice'>()

// Lambdas.
expectTypeOf<Shown<'run(lambda: 1)'>>().toEqualTypeOf<'int'>()
expectTypeOf<Shown<'run(lambda x: x, 1)'>>().toEqualTypeOf<'Unknown'>()

expectTypeOf<
  Reveal<'def f[*Ts](g: Callable[[], tuple[*Ts]]) -> tuple[*Ts]: ...', 'f(lambda: (1, "a"))'>
>().toEqualTypeOf<'tuple[int, str]'>()

// Generic functions as arguments.
expectTypeOf<Shown<'call(call, greet, 1)'>>().toEqualTypeOf<'bytes'>()
expectTypeOf<Shown<'same(tail)'>>().toEqualTypeOf<'(int, *Vs) -> tuple[*Vs]'>()
expectTypeOf<Shown<'same(tail)(1, "a")'>>().toEqualTypeOf<'tuple[str]'>()

// A choice of callables, and one ParamSpec bound twice.
expectTypeOf<Shown<'settle(fetch)'>>().toEqualTypeOf<'(url: str) -> bytes'>()
expectTypeOf<Shown<'settle(first)'>>().toEqualTypeOf<'(a: int, /) -> int'>()
expectTypeOf<Shown<'agree(first, second)'>>().toEqualTypeOf<'(b: int, /) -> int'>()
expectTypeOf<
  Shown<'agree(named, renamed)'>
>().toEqualTypeOf<'error: P is (a: int = 0, **more: bytes) in f but (b: int = 0, **more: bytes) in g'>()

// What a caller passes through `*args` or `**kwargs` may land in an optional parameter.
type Handlers = `
class Positions(Protocol):
    def __call__(self, *args: int) -> None: ...
class Names(Protocol):
    def __call__(self, **kwargs: int) -> None: ...
def wide(a: float = 0, *args: int, b: float = 0, **kwargs: int) -> None: ...
def other(a: str = "", *args: int, **kwargs: int) -> None: ...
p: Positions = wide
n: Names = wide
p = other
n = other
`
expectTypeOf<Check<Handlers>[number]['line']>().toEqualTypeOf<10 | 11>()

// Keywords between `*args: Any` and `**kwargs: Any` are all that is asked for.
type Keyed = `
class Plugin(Protocol):
    def __call__(self, a: int, /, *args: Any, key: str, **kwargs: Any) -> None: ...
def more(a: int, /, b: float, *, key: str, mode: str) -> None: ...
def wrong(a: int, /, *, key: bytes) -> None: ...
def lacking(a: int, /) -> None: ...
p: Plugin = more
p = wrong
p = lacking
`
expectTypeOf<Check<Keyed>[number]['line']>().toEqualTypeOf<8 | 9>()

// Concatenate takes a named parameter off the ParamSpec of an invariant class.
type Tasks = `
class Task[**P]:
    f: Callable[P, None]
    def __init__(self, f: Callable[P, None]) -> None: ...
    def bind[T, **Q](self: "Task[Concatenate[T, Q]]", value: T) -> "Task[Q]": ...
def send(count: int, text: str) -> None: ...
`
expectTypeOf<Reveal<Tasks, 'Task(send).bind(1)'>>().toEqualTypeOf<'Task[(text: str)]'>()

// An invariant ParamSpec asks for the same types, but not for the same names.
expectTypeOf<Check<`${Tasks}sending = Task(send)\nt: Task[int, str] = sending`>>().toEqualTypeOf<[]>()
expectTypeOf<Check<`${Tasks}sending = Task(send)\nt: Task[bool, str] = sending`>[number]['line']>().toEqualTypeOf<8>()

expectTypeOf<Check<`${Tasks}sending = Task(send)\nt: Task[int] = sending`>[number]['line']>().toEqualTypeOf<8>()

// `Any` may stand for a ParamSpec.
expectTypeOf<Check<'class Z[T, **P]: ...\nz: Z[int, Any]'>>().toEqualTypeOf<[]>()

// A named parameter before nameless ones is passed by position too.
expectTypeOf<
  Reveal<'class C[**P]:\n  def m(self, x: int, *a: P.args, **k: P.kwargs) -> None: ...\nc: C[str]', 'c.m'>
>().toEqualTypeOf<'(x: int, str, /) -> None'>()

// A callback that takes anything does not hide another that does not.
type Callbacks = `
def fan[*Ts](f: Callable[[*Ts], object], g: Callable[[*Ts], object], *args: *Ts) -> None: ...
def either[T](make: Callable[[], T], fallback: T) -> T: ...
def loose(x: Any) -> None: ...
def strict(x: str) -> bytes: ...
`
expectTypeOf<Reveal<Callbacks, 'fan(loose, strict, "a")'>>().toEqualTypeOf<'None'>()
expectTypeOf<Reveal<Callbacks, 'fan(loose, strict, 1)'>['code']>().toEqualTypeOf<'argument'>()
expectTypeOf<Reveal<Callbacks, 'either(lambda: 1.5, "a")'>>().toEqualTypeOf<'float | str'>()

type Wrappers = `
def wrap[**P](f: Callable[P, int]) -> None:
    def typed(*args: P.args, **kwargs: P.kwargs) -> None:
        options: Mapping[str, object] = kwargs
    def loose(*args: Any, **kwargs: Any) -> int:
        return f(*args, **kwargs)
    def bare(*args, **kwargs):
        return f(*args, **kwargs)
    def wrong(*args: int, **kwargs: int) -> int:
        return f(*args, **kwargs)
`
expectTypeOf<Check<Wrappers>[number]['line']>().toEqualTypeOf<10>()
