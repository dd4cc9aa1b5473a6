// A rigid variadic is split where a single variable meets it, and its pieces join up again.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// At either end.
expectTypeOf<
  Transcript<`
def head[H, *Ts](row: tuple[H, *Ts]) -> H: ...
def tail[H, *Ts](row: tuple[H, *Ts]) -> tuple[*Ts]: ...
def pop[*Ts, L](row: tuple[*Ts, L]) -> tuple[tuple[*Ts], L]: ...
def cycle[H, *Ts](head: H, *tail: *Ts) -> tuple[*Ts, H]: ...

def front[*Xs](row: tuple[*Xs, int, str]) -> tuple[*Xs, int, str]:
    reveal_type(head(tail(row)))
    #> Xs[1]
    reveal_type(cycle(*row))
    #> tuple[*Xs[1:], int, str, Xs[0]]
    count: int = head(row)
    #> assignment: Cannot assign to "count": Xs[0] is not assignable to int
    return (head(row), *tail(row))

def back[*Xs](row: tuple[int, *Xs]) -> tuple[int, *Xs]:
    others, last = pop(row)
    reveal_type(others)
    #> tuple[int, *Xs[:-1]]
    assert_type((*others, last), tuple[int, *Xs])
    return others
    #> return: "back" cannot return this value: tuple[int, *Xs[:-1]] is not assignable to tuple[int, *Xs]: *Xs[:-1] is not *Xs
`>
>().toEqualTypeOf<'agrees'>()

// A piece in a result is looked up when the function is called.
expectTypeOf<
  Transcript<`
def second[*Ts](row: tuple[*Ts]) -> Ts[1]: ...
def inside[*Ts](row: tuple[*Ts]) -> tuple[*Ts[1:-1]]: ...

reveal_type(second((1, "a", 2.0)))
#> str
reveal_type(inside((1, "a", 2.0, None)))
#> tuple[str, float]
second((1,))
#> index: Ts is [int], which has no item 1
`>
>().toEqualTypeOf<'agrees'>()

// A place that is not known gets a name.
expectTypeOf<
  Transcript<`
def some[*L, X, *R](row: tuple[*L, X, *R]) -> tuple[tuple[*L], X, tuple[*R]]: ...

def use[*Xs](row: tuple[int, *Xs]) -> tuple[int, *Xs]:
    before, one, after = some(row)
    reveal_type((before, one, after))
    #> tuple[tuple[int, *Xs[:i0]], Xs[i0], tuple[*Xs[i0 + 1:]]]
    return (*before, one, *after)
`>
>().toEqualTypeOf<'agrees'>()

// Today's specification does not split.
expectTypeOf<
  Transcript<
    `
def head[H, *Ts](row: tuple[H, *Ts]) -> H: ...

def use[*Xs](row: tuple[*Xs, int]) -> Xs[0]:
#> dialect: "Xs[0]" is not a type: a TypeVarTuple cannot be indexed in the spec dialect
    head(row)
    #> argument: row must be tuple[H, *Ts], not tuple[*Xs, int]
`,
    { dialect: 'spec' }
  >
>().toEqualTypeOf<'agrees'>()
