// `Map`, forwards and backwards.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// Over classes, aliases and unions.
expectTypeOf<
  Transcript<`
type Thunk[T] = Callable[[], T]
type Sink[T] = Callable[[T], None]

def force[*Ts](*thunks: *Map[Thunk, *Ts]) -> tuple[*Ts]: ...
def feed[*Ts](sinks: Map[Sink, *Ts], *values: *Ts) -> None: ...
def present[*Ts](*values: *Map[Optional, *Ts]) -> tuple[*Ts]: ...
def columns[*Ts](rows: Iterable[tuple[*Ts]]) -> Map[list, *Ts]: ...
def clock() -> float: ...
def log(line: str) -> None: ...

def use(maybe: int | None, rows: list[tuple[int, str]]):
    reveal_type(force(clock, clock))
    #> tuple[float, float]
    force(log)
    #> argument: argument 1 must be () -> Any, not (line: str) -> None: its parameter line would get no argument
    feed((log, log), "a", "b")
    feed((log,), 1)
    #> argument: sinks must be tuple[*Map[(Any) -> None, *Ts]], not tuple[(line: str) -> None]: int is not str
    reveal_type(present(maybe, "a"))
    #> tuple[int, str]
    reveal_type(columns(rows))
    #> tuple[list[int], list[str]]
`>
>().toEqualTypeOf<'agrees'>()

// A lambda gets its parameter types, and a constructor may have variables of its own.
expectTypeOf<
  Transcript<`
def spread[*Ts, R](f: Callable[[*Ts], R], *sources: *Map[Iterable, *Ts]) -> list[R]: ...
def keys[V, *Ks](*tables: *Map[dict[Any, V], *Ks]) -> tuple[V, *Ks]: ...

def use(names: dict[int, str], labels: dict[bytes, str], counts: dict[bytes, int], many: tuple[list[int], ...]):
    reveal_type(spread(lambda times, raw: raw * times, names, labels))
    #> list[bytes]
    reveal_type(keys(names, labels))
    #> tuple[str, int, bytes]
    keys(names, counts)
    #> argument: V is str but also int in *tables
`>
>().toEqualTypeOf<'agrees'>()

// In a class, in a body, and composed.
expectTypeOf<
  Transcript<`
class Table[*Ts]:
    def __init__(self, *columns: *Map[list, *Ts]) -> None: ...
    def indexes(self) -> Map[Map[dict[Any, int], Map[frozenset, Any]], *Ts]: ...

def rebuild[*Ts](*columns: *Map[list, *Ts]) -> Table[*Ts]:
    reveal_type(columns)
    #> tuple[*Map[list, *Ts]]
    wider: Map[Sequence, *Ts] = columns
    other: Map[set, *Ts] = columns
    #> assignment: Cannot assign to "other": tuple[*Map[list, *Ts]] is not assignable to tuple[*Map[set, *Ts]]: list[Any] is not set[Any]
    return Table(*columns)

reveal_type(Table([1], ["a"]).indexes())
#> tuple[dict[frozenset[int], int], dict[frozenset[str], int]]
Table([1], "a")
#> argument: argument 2 must be list[Any], not Literal['a']
`>
>().toEqualTypeOf<'agrees'>()

// Misuse.
expectTypeOf<
  Transcript<`
class Counter[T: int]: ...

fine: Map["Counter", bool, int]
bounded: Map[Counter, int, str]
#> type-arguments: str does not fit the bound of "T", int
plain: Map[bytes, int]
#> type-arguments: The first argument of Map must be generic, and "bytes" is not
alone: Map[list]
#> type-arguments: Map needs a generic type, and then the types to put into it
made = Map[list, int]()
#> invalid-annotation: Map is for annotations only, and makes no value
`>
>().toEqualTypeOf<'agrees'>()
