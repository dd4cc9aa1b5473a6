// `TypeTupleVar`, with a star and without.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

type Draft = { dialect: 'draft-2020' }

// Without a star it is one tuple, for a class and an alias alike.
expectTypeOf<
  Transcript<
    `
Keys = TypeTupleVar("Keys")
Values = TypeTupleVar("Values")
T = TypeVar("T")

class Index(Generic[Keys, *Values]):
    def __init__(self, key: Keys, *values: Expand[Values]) -> None: ...
    def deeper(self, part: T) -> "Index[Tuple[*Keys, T], *Values]": ...

Lookup = Dict[Keys, Values]

def use(table: Lookup[Tuple[int], Tuple[str, bytes]]):
    reveal_type(table)
    #> dict[tuple[int], tuple[str, bytes]]
    reveal_type(Index((1,), "a").deeper(2.0))
    #> Index[tuple[int, float], str]

class Again(Generic[Keys, *Keys]): ...
#> type-variable: Generic lists *Keys twice
def twice(keys: Tuple[Expand[*Keys]]) -> None: ...
#> unpack: "Keys" is unpacked twice
flat: Index[int, str]
#> type-arguments: A TypeTupleVar without a star takes a Tuple, not int
def joined(keys: Keys, values: Values) -> Tuple[*Keys, *Values]: ...
#> unpack: A list may hold only one unpacked TypeVarTuple or unbounded tuple in the draft-2020 dialect
def named(**values: Values) -> None: ...
#> unpack: The TypeVarTuple "Values" cannot be the type of **kwargs
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()

// Its length is known, and two bindings are identical.
expectTypeOf<
  Transcript<
    `
Ts = TypeTupleVar("Ts")

def pick(a: Ts, b: Ts) -> Ts: ...

def use(whole: Tuple[int], truth: Tuple[bool], many: Tuple[int, ...]):
    reveal_type(pick((1,), (2,)))
    #> tuple[int]
    pick(whole, truth)
    #> argument: *Ts is [int] in a but [bool] in b
    pick(many, many)
    #> argument: a must be tuple[*Ts], not tuple[int, ...]: *Ts must have a known length, but is given [*tuple[int, ...]]
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()

// Map takes one tuple, and goes where a variable goes.
expectTypeOf<
  Transcript<
    `
Ts = TypeTupleVar("Ts")
T = TypeVar("T")
Job = Union[Awaitable[T], List[T]]

def finish(*jobs: *Map[Job, Ts]) -> Map[Optional, Ts]: ...
def others(columns: Map[List, Tuple[int, *Ts]]) -> Ts: ...
def starless(*columns: Map[List, Ts]) -> None: ...
#> unpack: A Map on *args must be unpacked, as in *args: *Map[...]
def listed(columns: Map[List, int, str]) -> None: ...
#> type-arguments: Map takes two arguments: a generic type, and a TypeTupleVar or a Tuple

def use(pending: Awaitable[int], done: List[str]):
    reveal_type(finish(pending, done))
    #> tuple[int | None, str | None]
    reveal_type(others(([1], done)))
    #> tuple[str]
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()

// Later names are refused by name.
expectTypeOf<
  Transcript<
    `
Ts = TypeVarTuple("Ts")
#> dialect: "TypeVarTuple" does not exist in the draft-2020 dialect
N = DimensionVar("N")
#> dialect: "DimensionVar" does not exist in the draft-2020 dialect
def pair(*args: *Tuple[int, int]) -> None: ...
#> discouraged: *args is always tuple[int, int]: separate parameters would be clearer
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()
