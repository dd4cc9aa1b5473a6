// Tuples, unpacking and the pieces of a variadic.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'tuple[()]'>>().toEqualTypeOf<'tuple[()]'>()
expectTypeOf<Says<'tuple[int, ...]'>>().toEqualTypeOf<'tuple[int, ...]'>()
expectTypeOf<Says<'tuple[int, *tuple[str, bytes], *Ts]'>>().toEqualTypeOf<'tuple[int, str, bytes, *Ts]'>()
expectTypeOf<Says<'tuple[Unpack[tuple[int, ...]], str]'>>().toEqualTypeOf<'tuple[*tuple[int, ...], str]'>()
expectTypeOf<Says<'tuple[*Ts, *Us]'>>().toEqualTypeOf<'tuple[*Ts, *Us]'>()
expectTypeOf<Says<'tuple[Ts[0], *Ts[1:]]'>>().toEqualTypeOf<'tuple[*Ts]'>()
expectTypeOf<Says<'tuple[*Ts[:-1], Ts[i0]]'>>().toEqualTypeOf<'tuple[*Ts[:-1], Ts[i0]]'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'tuple[int, int, ...]'>>().toEqualTypeOf<
  ['invalid-annotation: In a tuple, "..." may only follow a single type, as in tuple[int, ...]']
>()
expectTypeOf<Says<'tuple[*tuple[int], ...]'>>().toEqualTypeOf<
  ['unpack: "tuple[int]" cannot be unpacked here, where there must be exactly one type']
>()
expectTypeOf<Says<'tuple[Ts]'>>().toEqualTypeOf<
  ['unpack: The TypeVarTuple "Ts" must be unpacked, as in *Ts or tuple[*Ts]']
>()
expectTypeOf<Says<'tuple[*int]'>>().toEqualTypeOf<
  ['unpack: "int" cannot be unpacked: it is neither a TypeVarTuple nor a tuple']
>()
expectTypeOf<Says<'tuple[Ts[1:]]'>>().toEqualTypeOf<
  ['unpack: "Ts[1:]" is a run of types, and must be unpacked with a star']
>()
expectTypeOf<Says<'Ts[::2]'>>().toEqualTypeOf<
  ['unpack: "Ts[::2]" is not a piece of "Ts": write a position, as in Ts[0], or a slice without a step, as in *Ts[1:]']
>()
expectTypeOf<Says<'Unpack[Ts]'>>().toEqualTypeOf<
  ['unpack: "Ts" cannot be unpacked here, where there must be exactly one type']
>()
