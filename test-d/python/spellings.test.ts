// Rarer ways to write common things.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// Parentheses around all type arguments change nothing.
expectTypeOf<
  Transcript<`
class Row[*Ts]: ...
def use(a: Row[(int, str)], b: tuple[(int, ...)], c: dict[(str, int)]):
    reveal_type((a, b, c))
    #> tuple[Row[int, str], tuple[int, ...], dict[str, int]]
`>
>().toEqualTypeOf<'agrees'>()

// Whatever has __index__ indexes and repeats a built-in sequence.
expectTypeOf<
  Transcript<`
class Slot:
    def __index__(self) -> int: ...
def use(at: Slot, names: list[str], sizes: tuple[int, ...]):
    names[at] = names.pop(at) * at
    names.insert(at, "a")
    del names[at]
    reveal_type((at * sizes, b"a"[at], range(3)[at]))
    #> tuple[tuple[int, ...], int, int]
`>
>().toEqualTypeOf<'agrees'>()

// A subscriptable function in a class has no receiver.
expectTypeOf<
  Transcript<`
class Row[*Ts]:
    @subscriptablefunction
    def of[*Us](kinds: Map[type, *Us]) -> Row[*Us]: ...
reveal_type(Row.of[int, str]().of[bytes]())
#> Row[bytes]
`>
>().toEqualTypeOf<'agrees'>()

// The type_params of a TypeAliasType say which parameters it has, and in what order.
expectTypeOf<
  Transcript<`
T = TypeVar("T")
Ts = TypeVarTuple("Ts")
Ending = TypeAliasType("Ending", tuple[*Ts, T], type_params=(T, Ts))
Tagged = TypeAliasType("Tagged", int, type_params=(T,))
Short = TypeAliasType("Short", tuple[*Ts, T], type_params=(T,))
#> type-variable: "Ts" must be in type_params
def use(a: Ending[int, str, bytes], b: Tagged[str]):
    reveal_type((a, b))
    #> tuple[tuple[str, bytes, int], int]
`>
>().toEqualTypeOf<'agrees'>()

// A fallback for a name of typing does not replace it.
expectTypeOf<
  Transcript<`
try:
    from typing import Unpack, final
    from typing_extensions import TypeVarTuple as Many
except ImportError:
    class Unpack: ...
    def final(f): return f
    def Many(name): ...
Ts = Many("Ts")
def gather(*args: Unpack[Ts]) -> tuple[Unpack[Ts]]: ...
reveal_type(gather(1, "a"))
#> tuple[int, str]
`>
>().toEqualTypeOf<'agrees'>()

// In a class, only a type statement can use the variables of the class.
expectTypeOf<
  Transcript<`
Ts = TypeVarTuple("Ts")
Us = TypeVarTuple("Us")
class Table(Generic[*Ts]):
    type Row = tuple[*Ts]
    Free: TypeAlias = tuple[*Us]
    Taken: TypeAlias = tuple[*Ts]
    #> type-variable: "Taken" cannot use a type variable of its class: only a "type" statement can
`>
>().toEqualTypeOf<'agrees'>()
