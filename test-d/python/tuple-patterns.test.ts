// Sequence patterns on unions of tuples, and on tuples with a run.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// The class of one item tells tuples apart.
expectTypeOf<
  Transcript<`
def use(pair: tuple[int, str] | tuple[str, bytes]):
    match pair:
        case (int(), second):
            reveal_type(second)
            #> str
`>
>().toEqualTypeOf<'agrees'>()

// A pattern with a star takes a whole tuple that is sure to be long enough.
expectTypeOf<
  Transcript<`
def use[*Ts](row: tuple[int, *Ts] | tuple[str, *Ts, bytes] | tuple[*Ts, None]):
    match row:
        case (_, *_, _, _): pass
        case (*_, _, _): pass
        case _:
            reveal_type(row)
            #> tuple[int, *Ts] | tuple[*Ts, None]
def tagged(row: tuple[int, *tuple[str, ...]] | tuple[None, *tuple[bytes, ...]]) -> int:
    match row:
        case (None, *_): return 0
        case (first, *_): return first
        case _: assert_never(row)
`>
>().toEqualTypeOf<'agrees'>()
