// Type arguments of classes.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'dict[str, int]'>>().toEqualTypeOf<'dict[str, int]'>()
expectTypeOf<Says<'Pair[int]'>>().toEqualTypeOf<'Pair[int, int]'>()
expectTypeOf<Says<'Pair'>>().toEqualTypeOf<'Pair[Unknown, Unknown]'>()
expectTypeOf<Says<'Grid'>>().toEqualTypeOf<'Grid[*tuple[Unknown, ...]]'>()
expectTypeOf<Says<'Grid[()]'>>().toEqualTypeOf<'Grid[*tuple[()]]'>()
expectTypeOf<Says<'Entry[int, str, bytes, float]'>>().toEqualTypeOf<'Entry[int, str, bytes, float]'>()
expectTypeOf<Says<'Entry[int, *tuple[str, ...]]'>>().toEqualTypeOf<'Entry[int, *tuple[str, ...], str]'>()
expectTypeOf<Says<'Hook[int, str]'>>().toEqualTypeOf<'Hook[(int, str)]'>()
expectTypeOf<Says<'Hook[[int, str]]'>>().toEqualTypeOf<'Hook[(int, str)]'>()
expectTypeOf<Says<'Task[..., int]'>>().toEqualTypeOf<'Task[..., int]'>()
expectTypeOf<Says<'Task[Concatenate[int, P], int]'>>().toEqualTypeOf<'Task[(int, **P), int]'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'dict[str]'>>().toEqualTypeOf<['type-arguments: "dict" takes 2 type arguments, not 1']>()
expectTypeOf<Says<'list[int, str]'>>().toEqualTypeOf<['type-arguments: "list" takes 1 type argument, not 2']>()
expectTypeOf<Says<'list[*Ts]'>>().toEqualTypeOf<
  ['unpack: "Ts" cannot be unpacked here, where there must be exactly one type']
>()
expectTypeOf<Says<'Entry[int]'>>().toEqualTypeOf<
  ['type-arguments: "Entry" cannot take these type arguments: [int] does not fit the parameters [K, *Mid, V]']
>()
expectTypeOf<Says<'Task[int, int]'>>().toEqualTypeOf<
  ['paramspec: "int" does not describe parameters: write a list of types, "...", a ParamSpec or Concatenate']
>()
expectTypeOf<Says<'Task[[int], [int]]'>>().toEqualTypeOf<
  ['paramspec: The type variable "R" takes a type, not the parameters (int)']
>()
