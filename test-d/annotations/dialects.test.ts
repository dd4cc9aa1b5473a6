// Forms that only some dialects have.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'Grid[*tuple[int, ...]]', 'spec'>>().toEqualTypeOf<'Grid[*tuple[int, ...]]'>()
expectTypeOf<Says<'Ts', 'draft-2020'>>().toEqualTypeOf<'tuple[*Ts]'>()
expectTypeOf<Says<'tuple[Ts, Expand[Ts]]', 'draft-2020'>>().toEqualTypeOf<'tuple[tuple[*Ts], *Ts]'>()
expectTypeOf<Says<'Map[list, Map[set, Ts]]', 'draft-2020'>>().toEqualTypeOf<'tuple[*Map[list, *Map[set, *Ts]]]'>()
expectTypeOf<Says<'Map[list, tuple[int, str]]', 'draft-2020'>>().toEqualTypeOf<'tuple[list[int], list[str]]'>()
expectTypeOf<Says<'Record[tuple[int, str]]', 'draft-2020'>>().toEqualTypeOf<'Record[tuple[int, str]]'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'tuple[*Ts, *tuple[int, ...]]', 'spec'>>().toEqualTypeOf<
  ['unpack: A list may hold only one unpacked TypeVarTuple or unbounded tuple in the spec dialect']
>()
expectTypeOf<Says<'Grid[3]', 'spec'>>().toEqualTypeOf<
  ['invalid-annotation: "3" is not a type; a value needs Literal[...] around it']
>()
expectTypeOf<Says<'Grid[2 * N]', 'spec'>>().toEqualTypeOf<
  ['dialect: "2 * N" is not a type: the spec dialect has no arithmetic']
>()
expectTypeOf<Says<'Map[list, *Ts]', 'spec'>>().toEqualTypeOf<['dialect: "Map" does not exist in the spec dialect']>()
expectTypeOf<Says<'Ts[0]', 'spec'>>().toEqualTypeOf<
  ['dialect: "Ts[0]" is not a type: a TypeVarTuple cannot be indexed in the spec dialect']
>()
expectTypeOf<Says<'Grid[*tuple[int, ...]]', 'draft-2021'>>().toEqualTypeOf<
  ['type-arguments: A TypeVarTuple must have a known length in the draft-2021 dialect, and tuple[int, ...] has none']
>()
expectTypeOf<Says<'tuple[Expand[Ts]]', 'draft-2021'>>().toEqualTypeOf<
  ['dialect: "Expand" does not exist in the draft-2021 dialect']
>()
expectTypeOf<Says<'Record[int]', 'draft-2020'>>().toEqualTypeOf<
  ['type-arguments: A TypeTupleVar without a star takes a Tuple, not int']
>()
expectTypeOf<Says<'Map[list, int]', 'draft-2020'>>().toEqualTypeOf<
  ['unpack: "int" cannot be unpacked: it is neither a TypeVarTuple nor a tuple']
>()
expectTypeOf<Says<'tuple[Unpack[Ts]]', 'draft-2020'>>().toEqualTypeOf<
  ['dialect: "Unpack" does not exist in the draft-2020 dialect']
>()
expectTypeOf<Says<'Callable[Concatenate[int, P], int]', 'draft-2020'>>().toEqualTypeOf<
  ['dialect: "Concatenate" does not exist in the draft-2020 dialect']
>()
