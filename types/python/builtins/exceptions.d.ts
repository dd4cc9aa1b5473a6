// The stub of the built-in exceptions. stub.d.ts says how an entry is written.

export interface ExceptionStubs extends PlainExceptions {
  BaseException: `class BaseException:
    args: tuple[Any, ...]
    __cause__: BaseException | None
    __context__: BaseException | None
    __traceback__: Any
    __suppress_context__: bool
    __notes__: list[str]
    def __init__(self, *args: object) -> None: ...
    def with_traceback(self, traceback: Any, /) -> Self: ...
    def add_note(self, note: str, /) -> None: ...`
  BaseExceptionGroup: `class BaseExceptionGroup[E_co](BaseException):
    message: str
    exceptions: tuple[E_co, ...]
    def __init__(self, message: str, exceptions: Sequence[E_co], /) -> None: ...
    def split(self, condition: Any, /) -> tuple[Unknown, Unknown]: ...
    def subgroup derive(self, condition: Any, /) -> Unknown: ...`
  ExceptionGroup: 'class ExceptionGroup[E_co](BaseExceptionGroup[E_co], Exception):'
  ImportError: `class ImportError(Exception):
    name: str | None
    path: str | None
    msg: str
    def __init__(self, *args: object, name: str | None = ..., path: str | None = ...) -> None: ...`
  OSError: `class OSError(Exception):
    errno: int | None
    strerror: str | None
    filename: Any
    filename2: Any
    characters_written: int`
  StopIteration: `class StopIteration(Exception):
    value: Any`
  SyntaxError: `class SyntaxError(Exception):
    msg: str
    lineno: int | None
    offset: int | None
    end_lineno: int | None
    end_offset: int | None
    filename: str | None
    text: str | None`
  AttributeError: `class AttributeError(Exception):
    name: str | None
    obj: object
    def __init__(self, *args: object, name: str | None = ..., obj: object = ...) -> None: ...`
  NameError: `class NameError(Exception):
    name: str | None
    def __init__(self, *args: object, name: str | None = ...) -> None: ...`
  UnicodeDecodeError: CodecError<'UnicodeDecodeError', 'bytes'>
  UnicodeEncodeError: CodecError<'UnicodeEncodeError', 'str'>
  UnicodeTranslateError: CodecError<'UnicodeTranslateError', 'str'>
  SystemExit: `class SystemExit(BaseException):
    code: Any`
}

type CodecError<Name extends string, Coded extends string> = `class ${Name}(UnicodeError):
    object: ${Coded}
    encoding: str
    reason: str
    start: int
    end: int`

type PlainExceptions = { [Name in keyof Bases]: `class ${Name}(${Bases[Name]}):` }

/** The exceptions that add nothing to their base. */
interface Bases {
  ArithmeticError: 'Exception'
  AssertionError: 'Exception'
  BlockingIOError: 'OSError'
  BrokenPipeError: 'ConnectionError'
  BufferError: 'Exception'
  BytesWarning: 'Warning'
  ChildProcessError: 'OSError'
  ConnectionAbortedError: 'ConnectionError'
  ConnectionError: 'OSError'
  ConnectionRefusedError: 'ConnectionError'
  ConnectionResetError: 'ConnectionError'
  DeprecationWarning: 'Warning'
  EOFError: 'Exception'
  EncodingWarning: 'Warning'
  Exception: 'BaseException'
  FileExistsError: 'OSError'
  FileNotFoundError: 'OSError'
  FloatingPointError: 'ArithmeticError'
  FutureWarning: 'Warning'
  GeneratorExit: 'BaseException'
  ImportWarning: 'Warning'
  IndentationError: 'SyntaxError'
  IndexError: 'LookupError'
  InterruptedError: 'OSError'
  IsADirectoryError: 'OSError'
  KeyError: 'LookupError'
  KeyboardInterrupt: 'BaseException'
  LookupError: 'Exception'
  MemoryError: 'Exception'
  ModuleNotFoundError: 'ImportError'
  NotADirectoryError: 'OSError'
  NotImplementedError: 'RuntimeError'
  OverflowError: 'ArithmeticError'
  PendingDeprecationWarning: 'Warning'
  PermissionError: 'OSError'
  ProcessLookupError: 'OSError'
  RecursionError: 'RuntimeError'
  ReferenceError: 'Exception'
  ResourceWarning: 'Warning'
  RuntimeError: 'Exception'
  RuntimeWarning: 'Warning'
  StopAsyncIteration: 'Exception'
  SyntaxWarning: 'Warning'
  SystemError: 'Exception'
  TabError: 'IndentationError'
  TimeoutError: 'OSError'
  TypeError: 'Exception'
  UnboundLocalError: 'NameError'
  UnicodeError: 'ValueError'
  UnicodeWarning: 'Warning'
  UserWarning: 'Warning'
  ValueError: 'Exception'
  Warning: 'Exception'
  ZeroDivisionError: 'ArithmeticError'
}
