// Recursive type functions in Python source.

import { expectTypeOf } from 'expect-type'
import type { Check, Reveal } from '../../index.js'

type Library = `
type Flipped[T] = If[IsEmpty[T], tuple[()], tuple[*Flipped[Tail[T]], Head[T]]]
type Gcd[A, B] = If[Eq[B, 0], A, Gcd[B, A % B]]
type Fibonacci[N] = If[IsLessThan[N, 2], N, Fibonacci[N - 1] + Fibonacci[N - 2]]
type Tick[N] = If[Eq[N, 0], Literal["tick"], Tock[N - 1]]
type Tock[N] = If[Eq[N, 0], Literal["tock"], Tick[N - 1]]
type Nest[T] = If[Eq[T, int], int, Nest[list[T]]]
def gcd[A: int, B: int](a: A, b: B) -> Gcd[A, B]: ...
`
type Value<Annotation extends string> = Reveal<`${Library}x: ${Annotation}`, 'x'>

expectTypeOf<Value<'Flipped[tuple[int, str, bytes]]'>>().toEqualTypeOf<'tuple[bytes, str, int]'>()
expectTypeOf<Value<'Fibonacci[30]'>>().toEqualTypeOf<'Literal[832040]'>()
expectTypeOf<Value<'Tick[5]'>>().toEqualTypeOf<"Literal['tock']">()
expectTypeOf<Reveal<Library, 'gcd(48, 18)'>>().toEqualTypeOf<'Literal[6]'>()
expectTypeOf<Reveal<Library, 'gcd'>>().toEqualTypeOf<'(a: A, b: B) -> Gcd[A, B]'>()

// What never ends is an error on its line, and checking goes on. A scope makes each frame dearer for the compiler.
type Endless = Check<`${Library}a: Tick[-1]\nb: Nest[str]\nc: int = ""`, { scope: { Point: { x: number } } }>
expectTypeOf<Endless[number]['line']>().toEqualTypeOf<9 | 10 | 11>()
expectTypeOf<Endless[0]['message']>().toEqualTypeOf<'Tick[Literal[-1]] does not end within 250 calls'>()
expectTypeOf<Endless[1]['message']>().toEqualTypeOf<'Nest[str] builds a type of more than 256 items or 16 levels'>()
