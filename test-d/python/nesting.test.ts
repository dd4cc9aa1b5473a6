// Nesting that would take exponential time if it were walked naively. Each case ends in one note.

import { expectTypeOf } from 'expect-type'
import type { Check } from '../../index.js'

type Said<Source> = Check<Source> extends (infer Each extends { message: unknown })[] ? Each['message'] : 'no list'

/** Each of the lines heads a block that holds the next. */
type Nested<Heads, Last extends string, Indent extends string = ''> = Heads extends [
  infer Head extends string[],
  ...infer Rest,
]
  ? `${Lines<Head, Indent>}${Nested<Rest, Last, `${Indent} `>}`
  : `${Indent}${Last}\n`

type Lines<Texts, Indent extends string> = Texts extends [infer Text extends string, ...infer Rest]
  ? `${Indent}${Text}\n${Lines<Rest, Indent>}`
  : ''

type Twelve<Head> = [Head, Head, Head, Head, Head, Head, Head, Head, Head, Head, Head, Head]

// Each inner function holds what was known in those around it.
type Closures = Nested<Twelve<['a = 1', 'def g(): return a', 'def f():']>, 'reveal_type(a)'>
expectTypeOf<Said<Closures>>().toEqualTypeOf<'Literal[1]'>()

// Each loop is walked again when the one around it is.
type Loops = Nested<Twelve<['a = None', 'for _ in "ab":']>, 'a = reveal_type(1.5)'>
expectTypeOf<Said<Loops>>().toEqualTypeOf<'float'>()

// Each `finally` is walked with and without an exception.
type Cleanups = Nested<Twelve<['try: a = 1', 'finally:']>, 'reveal_type("done")'>
expectTypeOf<Said<Cleanups>>().toEqualTypeOf<"Literal['done']">()
