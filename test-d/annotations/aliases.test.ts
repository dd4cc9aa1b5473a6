// Aliases, with arguments and without.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'Keyed[str, bytes]'>>().toEqualTypeOf<'tuple[int, str, bytes]'>()
expectTypeOf<Says<'Keyed[()]'>>().toEqualTypeOf<'tuple[int]'>()
expectTypeOf<Says<'Keyed'>>().toEqualTypeOf<'tuple[int, *tuple[Unknown, ...]]'>()
expectTypeOf<Says<'Last[*tuple[int, ...]]'>>().toEqualTypeOf<'tuple[*tuple[int, ...], int]'>()
expectTypeOf<Says<'OrText[int]'>>().toEqualTypeOf<'int | str'>()
expectTypeOf<Says<'Handler[[int], str]'>>().toEqualTypeOf<'(int) -> list[str]'>()
expectTypeOf<Says<'Handler[Concatenate[int, P], str]'>>().toEqualTypeOf<'(int, **P) -> list[str]'>()
expectTypeOf<Says<'Image'>>().toEqualTypeOf<'Grid[N, M, Literal[3]]'>()
expectTypeOf<Says<'Image[4, 5, 3]'>>().toEqualTypeOf<'Grid[Literal[4], Literal[5], Literal[3]]'>()
expectTypeOf<Says<'Pixels'>>().toEqualTypeOf<'Grid[..., Literal[3]]'>()
expectTypeOf<Says<'Json'>>().toEqualTypeOf<'int | list[Json]'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'OrText[int, int]'>>().toEqualTypeOf<['type-arguments: "OrText" takes 1 type argument, not 2']>()
expectTypeOf<Says<'OrText[*Ts]'>>().toEqualTypeOf<
  ['unpack: "Ts" cannot be unpacked here, where there must be exactly one type']
>()
