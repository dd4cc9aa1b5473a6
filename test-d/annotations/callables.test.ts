// `Callable`, `Concatenate` and the places of a ParamSpec.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'Callable[[int, *Ts, str], None]'>>().toEqualTypeOf<'(int, *Ts, str) -> None'>()
expectTypeOf<Says<'Callable[..., int]'>>().toEqualTypeOf<'(...) -> int'>()
expectTypeOf<Says<'Callable[P, T]'>>().toEqualTypeOf<'(**P) -> T'>()
expectTypeOf<Says<'Callable[Concatenate[int, P], T]'>>().toEqualTypeOf<'(int, **P) -> T'>()
expectTypeOf<Says<'Callable[Concatenate[int, ...], T]'>>().toEqualTypeOf<'(int, ...) -> T'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'Callable[int, int]'>>().toEqualTypeOf<
  ['paramspec: "int" does not describe parameters: write a list of types, "...", a ParamSpec or Concatenate']
>()
expectTypeOf<Says<'Callable[[int]]'>>().toEqualTypeOf<
  ['type-arguments: Callable takes two arguments, its parameters and its result, as in Callable[[int], str]']
>()
expectTypeOf<Says<'Callable[[int], P]'>>().toEqualTypeOf<
  [
    'paramspec: The ParamSpec "P" is not a type: it may stand first in Callable, last in Concatenate, or for a ParamSpec of a class or alias',
  ]
>()
expectTypeOf<Says<'Concatenate[int, P]'>>().toEqualTypeOf<
  ['paramspec: Concatenate is not a type: it may stand first in Callable, or for a ParamSpec of a class or alias']
>()
expectTypeOf<Says<'Callable[Concatenate[int, str], T]'>>().toEqualTypeOf<
  ['paramspec: Concatenate must end in a ParamSpec or "...", not in "str"']
>()
