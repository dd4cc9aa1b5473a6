// The stub of the built-in functions and constants. stub.d.ts says how an entry is written.

export interface FunctionStubs {
  abs: 'def abs[T](x: SupportsAbs[T], /) -> T: ...'
  aiter: 'def aiter[T](iterable: AsyncIterable[T], /) -> AsyncIterator[T]: ...'
  all: 'def all(iterable: Iterable[object], /) -> bool: ...'
  anext: `
    def anext[T](iterator: AsyncIterator[T], /) -> Awaitable[T]: ...
    def anext[T, S](iterator: AsyncIterator[T], default: S, /) -> Awaitable[T | S]: ...`
  any: 'def any(iterable: Iterable[object], /) -> bool: ...'
  ascii: 'def ascii(obj: object, /) -> str: ...'
  bin: 'def bin(number: SupportsIndex, /) -> str: ...'
  callable: 'def callable(obj: object, /) -> bool: ...'
  breakpoint: Untyped<'breakpoint'>
  chr: 'def chr(code: int, /) -> str: ...'
  compile: Untyped<'compile'>
  delattr: 'def delattr(obj: object, name: str, /) -> None: ...'
  dir: 'def dir(obj: object = ..., /) -> list[str]: ...'
  divmod: `
    def divmod(x: int, y: int, /) -> tuple[int, int]: ...
    def divmod(x: float, y: float, /) -> tuple[float, float]: ...
    def divmod(x: object, y: object, /) -> Any: ...`
  eval: Untyped<'eval'>
  exec: Untyped<'exec'>
  exit: 'def exit(code: object = None) -> NoReturn: ...'
  format: 'def format(value: object, spec: str = "", /) -> str: ...'
  getattr: 'def getattr(obj: object, name: str, default: object = ..., /) -> Any: ...'
  globals: 'def globals() -> dict[str, Any]: ...'
  hasattr: 'def hasattr(obj: object, name: str, /) -> bool: ...'
  hash: 'def hash(obj: object, /) -> int: ...'
  help: Untyped<'help'>
  hex: 'def hex(number: SupportsIndex, /) -> str: ...'
  id: 'def id(obj: object, /) -> int: ...'
  input: 'def input(prompt: object = "", /) -> str: ...'
  isinstance: 'def isinstance(obj: object, classes: Any, /) -> bool: ...'
  issubclass: 'def issubclass(cls: Any, classes: Any, /) -> bool: ...'
  iter: `
    def iter[T](iterable: Iterable[T] | SupportsGetItem[int, T], /) -> Iterator[T]: ...
    def iter[T](function: Callable[[], T], sentinel: object, /) -> Iterator[T]: ...`
  len: 'def len(obj: Sized, /) -> int: ...'
  locals: 'def locals() -> dict[str, Any]: ...'
  max: Extremum<'max'>
  min: Extremum<'min'>
  next: `
    def next[T](iterator: SupportsNext[T], /) -> T: ...
    def next[T, S](iterator: SupportsNext[T], default: S, /) -> T | S: ...`
  oct: 'def oct(number: SupportsIndex, /) -> str: ...'
  open: Untyped<'open'>
  ord: 'def ord(character: str | bytes, /) -> int: ...'
  pow: `
    def pow(base: int, exp: int, mod: int) -> int: ...
    def pow(base: int, exp: Literal[0, 1, 2, 3, 4, 5, 6, 7, 8]) -> int: ...
    def pow(base: Any, exp: Any, mod: Any = None) -> Any: ...`
  print: 'def print(*values: object, sep: str | None = " ", end: str | None = ..., file: Any = None, flush: bool = False) -> None: ...'
  quit: 'def quit(code: object = None) -> NoReturn: ...'
  repr: 'def repr(obj: object, /) -> str: ...'
  round: `
    def round(number: object, ndigits: None = None) -> int: ...
    def round[T](number: SupportsRound[T], ndigits: int) -> T: ...`
  setattr: 'def setattr(obj: object, name: str, value: Any, /) -> None: ...'
  sorted: 'def sorted[T](iterable: Iterable[T], /, *, key: Callable[[T], Any] | None = None, reverse: bool = False) -> list[T]: ...'
  sum: `
    def sum(iterable: Iterable[int], /, start: int = 0) -> int: ...
    def sum[T](iterable: Iterable[T], /) -> T | Literal[0]: ...
    def sum[T, S](iterable: Iterable[T], /, start: S) -> T | S: ...`
  vars: 'def vars(obj: object = ..., /) -> dict[str, Any]: ...'

  assert_never: 'def assert_never(value: Never, /) -> Never: ...'
  deprecated: Untyped<'deprecated'>
  final: 'def final[T](target: T, /) -> T: ...'
  get_args: 'def get_args(annotation: Any) -> tuple[Any, ...]: ...'
  get_overloads: Untyped<'get_overloads'>
  is_typeddict: 'def is_typeddict(annotation: object) -> bool: ...'
  get_origin: 'def get_origin(annotation: Any) -> Any: ...'
  get_type_hints: 'def get_type_hints(obj: Any, *args: Any, **kwargs: Any) -> dict[str, Any]: ...'
  no_type_check: 'def no_type_check[T](target: T, /) -> T: ...'
  overload: 'def overload[T](function: T, /) -> T: ...'
  override: 'def override[T](method: T, /) -> T: ...'
  runtime_checkable: 'def runtime_checkable[T](protocol: T, /) -> T: ...'

  Ellipsis: 'Ellipsis: ellipsis'
  NotImplemented: 'NotImplemented: Any'
  TYPE_CHECKING: 'TYPE_CHECKING: bool'
  __debug__: '__debug__: bool'
  __doc__: '__doc__: str | None'
  __file__: '__file__: str'
  __annotations__: '__annotations__: dict[str, Any]'
  __builtins__: '__builtins__: Any'
  __class__: '__class__: Any'
  __import__: Untyped<'__import__'>
  __loader__: '__loader__: Any'
  __module__: '__module__: str'
  __package__: '__package__: str | None'
  __path__: '__path__: list[str]'
  __qualname__: '__qualname__: str'
  __spec__: '__spec__: Any'
  __name__: '__name__: str'
}

type Extremum<Name extends string> = `
    def ${Name}[T](first: T, second: T, /, *more: T, key: Callable[[T], Any] | None = None) -> T: ...
    def ${Name}[T](iterable: Iterable[T], /, *, key: Callable[[T], Any] | None = None) -> T: ...
    def ${Name}[T, S](iterable: Iterable[T], /, *, key: Callable[[T], Any] | None = None, default: S) -> T | S: ...`

type Untyped<Name extends string> = `def ${Name}(*args: Any, **kwargs: Any) -> Any: ...`
