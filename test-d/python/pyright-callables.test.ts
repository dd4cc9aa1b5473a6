// Functions as values, and arguments that are passed on, as Pyright judges them.

import { expectTypeOf } from 'expect-type'
import type { Check, Fail, Reveal } from '../../index.js'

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
type Shown<Expression> =
  Reveal<Source, Expression, { dialect: 'spec' }> extends infer Result
    ? Result extends Fail
      ? `error: ${Result['message']}`
      : Result
    : never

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
