// `Map` over classes, aliases and special forms.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'Map[list, int, str]'>>().toEqualTypeOf<'tuple[list[int], list[str]]'>()
expectTypeOf<Says<'Map[list, *Ts]'>>().toEqualTypeOf<'tuple[*Map[list, *Ts]]'>()
expectTypeOf<Says<'Map[dict, int]'>>().toEqualTypeOf<'tuple[dict[int, Unknown]]'>()
expectTypeOf<Says<'Map[dict[Any, bytes], int, str]'>>().toEqualTypeOf<'tuple[dict[int, bytes], dict[str, bytes]]'>()
expectTypeOf<
  Says<'Map[tuple[()], int, *tuple[str, ...]]'>
>().toEqualTypeOf<'tuple[tuple[int], *tuple[tuple[str], ...]]'>()
expectTypeOf<Says<'Map[type, int, *Ts]'>>().toEqualTypeOf<'tuple[type[int], *Map[type, *Ts]]'>()
expectTypeOf<Says<'Map[OrText, int, bytes]'>>().toEqualTypeOf<'tuple[int | str, bytes | str]'>()
expectTypeOf<Says<'Map[Optional, int]'>>().toEqualTypeOf<'tuple[int | None]'>()
expectTypeOf<Says<'Map[Map[list, Map[set, Any]], int, str]'>>().toEqualTypeOf<'tuple[list[set[int]], list[set[str]]]'>()
expectTypeOf<Says<'Map[list, *Map[set, *Ts]]'>>().toEqualTypeOf<'tuple[*Map[list, *Map[set, *Ts]]]'>()
expectTypeOf<Says<'Map[Grid, int]'>>().toEqualTypeOf<'tuple[Grid[int]]'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'Map[int, *Ts]'>>().toEqualTypeOf<
  ['type-arguments: The first argument of Map must be generic, and "int" is not']
>()
expectTypeOf<Says<'Map[list, Ts]'>>().toEqualTypeOf<
  ['unpack: The TypeVarTuple "Ts" must be unpacked, as in *Ts or tuple[*Ts]']
>()
expectTypeOf<Says<'Map[list]'>>().toEqualTypeOf<
  ['type-arguments: Map needs a generic type, and then the types to put into it']
>()
