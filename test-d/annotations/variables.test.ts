// Which variables an annotation binds, in which order, and which of them are sizes.

import { expectTypeOf } from 'expect-type'
import type { Annotated, Says, Signed } from './fixture.js'

type Ids<Variables> = { [Index in keyof Variables]: Variables[Index]['id' & keyof Variables[Index]] }

// First mention first. `U` belongs to an enclosing scope.
expectTypeOf<Ids<Annotated<'tuple[*Ts, U, Callable[P, T], T]'>['variables']>>().toEqualTypeOf<['Ts@f', 'P@f', 'T@f']>()
expectTypeOf<Ids<Signed<'[B, A](a: A, b: B) -> A'>['callable']['variables']>>().toEqualTypeOf<['B@f', 'A@f']>()

// Where no scope can bind one.
expectTypeOf<Says<'list[U]', 'extended', ''>>().toEqualTypeOf<'list[U]'>()
expectTypeOf<Says<'list[T]', 'extended', ''>>().toEqualTypeOf<
  ['type-variable: The type variable "T" has no meaning here: no function, class or alias binds it']
>()
expectTypeOf<Says<'Image', 'extended', ''>>().toEqualTypeOf<'Grid[:, :, Literal[3]]'>()

// In a tensor every variable is a size. In another class only one that is declared so, or bound to int.
type Mixed = Signed<'(n: Count, x: Tensor[*B, Count], label: L, by: K) -> Tensor[K + 1]', 'extended', true>
expectTypeOf<Mixed['callable']['sizes']>().toEqualTypeOf<'Count@f' | 'B@f' | 'K@f'>()
expectTypeOf<Annotated<'Grid[T, D, N, *Ts]'>['sizes']>().toEqualTypeOf<'D@f' | 'N@f'>()
expectTypeOf<Annotated<'Image[T, 2, 3]'>['sizes']>().toEqualTypeOf<'T@f'>()

// A returned callable is generic in what only it mentions.
type Factory = Signed<'(x: A) -> Callable[[B], Callable[[C], tuple[A, B, C]]]', 'extended', true>
expectTypeOf<Ids<Factory['callable']['variables']>>().toEqualTypeOf<['A@f']>()
expectTypeOf<Ids<Factory['callable']['returns']['variables']>>().toEqualTypeOf<['B@f']>()
expectTypeOf<Ids<Factory['callable']['returns']['returns']['variables']>>().toEqualTypeOf<['C@f']>()
expectTypeOf<Factory['unbound']>().toEqualTypeOf<[]>()

expectTypeOf<Ids<Signed<'(x: Tensor[Width]) -> Tensor[Widht]', 'extended', true>['unbound']>>().toEqualTypeOf<
  ['Widht@f']
>()
expectTypeOf<Signed<'[A = int]() -> A'>['unbound']>().toEqualTypeOf<[]>()

// Twenty levels of brackets.
type Nest<Inside extends string> = `list[tuple[Callable[..., dict[str, Grid[${Inside}]]]]]`
expectTypeOf<Ids<Annotated<Nest<Nest<Nest<Nest<'T'>>>>>['variables']>>().toEqualTypeOf<['T@f']>()
