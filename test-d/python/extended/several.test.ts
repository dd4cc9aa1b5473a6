// Several variadics in one list.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// Each takes as much as it can, as far as the other arguments let it.
expectTypeOf<
  Transcript<`
def parts[*L, *R](row: tuple[*L, None, *R]) -> tuple[tuple[*L], tuple[*R]]: ...
def partial[*Now, *Later, R](f: Callable[[*Now, *Later], R], *now: *Now) -> Callable[[*Later], R]: ...
def doubled[*Ts](row: tuple[*Ts, *Ts]) -> tuple[*Ts]: ...
def send(port: int, host: str, body: bytes) -> bool: ...

def use(gaps: tuple[int, None, str, None, bytes], even: tuple[int, str, int, str], odd: tuple[int, str, int]):
    reveal_type(parts(gaps))
    #> tuple[tuple[int, None, str], tuple[bytes]]
    parts(even)
    #> argument: row must be tuple[*L, None, *R], not tuple[int, str, int, str]: no split of it fits
    reveal_type(partial(send, 80))
    #> (str, bytes) -> bool
    reveal_type(partial(send, 80, "a", b""))
    #> () -> bool
    partial(send, "a")
    #> argument: f must be (*Now, *Later) -> R, not (port: int, host: str, body: bytes) -> bool: no split of it fits when *Now is [str]
    reveal_type(doubled(even))
    #> tuple[int, str]
    doubled(odd)
    #> argument: row must be tuple[*Ts, *Ts], not tuple[int, str, int]: no split of it fits
`>
>().toEqualTypeOf<'agrees'>()

// Runs of unknown length keep their places.
expectTypeOf<
  Transcript<`
def glue[*L, *R](left: tuple[*L], right: tuple[*R]) -> tuple[*L, *R]:
    return (*left, *right)

def backwards[*L, *R](left: tuple[*L], right: tuple[*R]) -> tuple[*L, *R]:
    return right + left
    #> return: "backwards" cannot return this value: tuple[*R, *L] is not assignable to tuple[*L, *R]: no split of it fits

def use(ints: tuple[int, ...], texts: tuple[str, ...]):
    reveal_type(glue(ints, texts))
    #> tuple[*tuple[int, ...], *tuple[str, ...]]
    mixed: tuple[int | str, ...] = glue(ints, texts)
    plain: tuple[int, ...] = glue(ints, texts)
    #> assignment: Cannot assign to "plain": tuple[*tuple[int, ...], *tuple[str, ...]] is not assignable to tuple[int, ...]: str is not int
`>
>().toEqualTypeOf<'agrees'>()

// A class and an alias share out their arguments by the same rule.
expectTypeOf<
  Transcript<
    `
class Zipper[*Seen, Here, *Ahead]:
    here: Here
    ahead: tuple[*Ahead]

type Fenced[*L, *R] = tuple[*L, None, *R]

def use(zipper: Zipper[int, str, bytes], fenced: Fenced[int, str]):
    reveal_type(zipper.here)
    #> int
    reveal_type(zipper.ahead)
    #> tuple[str, bytes]
    reveal_type(fenced)
    #> tuple[None, int, str]
`,
    { ambiguity: 'lazy' }
  >
>().toEqualTypeOf<'agrees'>()

// Only a call can be ambiguous.
expectTypeOf<
  Transcript<
    `
class Zipper[*Seen, Here, *Ahead]:
    here: Here

def tail[*L, *R](row: tuple[*L, None, *R]) -> tuple[*R]: ...

def use[*Ts](one: tuple[int, None, str], two: tuple[None, None], open: tuple[*Ts, None, int], zipper: Zipper[int, str]):
    reveal_type(tail(one))
    #> tuple[str]
    tail(two)
    #> ambiguous: [None, None] can be split as [*L, None, *R] in more than one way
    reveal_type(tail(open))
    #> tuple[int]
    reveal_type(zipper.here)
    #> str
`,
    { ambiguity: 'error' }
  >
>().toEqualTypeOf<'agrees'>()

// A repeated variadic over classes of the program.
expectTypeOf<
  Transcript<`
class Wall: ...
class Door: ...

def middle[*Side, M](row: tuple[*Side, M, *Side]) -> M: ...

def use(even: tuple[Wall, Door, Wall], odd: tuple[Wall, Door]):
    reveal_type(middle(even))
    #> Door
    middle(odd)
    #> argument: row must be tuple[*Side, M, *Side], not tuple[Wall, Door]: no split of it fits
`>
>().toEqualTypeOf<'agrees'>()
