// Reading the options.

import { expectTypeOf } from 'expect-type'
import type { Nothing, Options, ReadOptions } from '../types/options.js'
import type { Fail } from '../types/support/fail.js'

expectTypeOf<ReadOptions<Nothing>['rules']['name']>().toEqualTypeOf<'extended'>()
expectTypeOf<ReadOptions<Options>['ambiguity']>().toEqualTypeOf<'eager'>()
expectTypeOf<ReadOptions<{ dialect: 'spec' }>['rules']['severalVariadics']>().toEqualTypeOf<false>()
expectTypeOf<ReadOptions<{ readonly ambiguity: 'lazy' }>['ambiguity']>().toEqualTypeOf<'lazy'>()
expectTypeOf<ReadOptions<{ modules: { lib: 'x: int' } }>['modules']>().toEqualTypeOf<{ lib: 'x: int' }>()
expectTypeOf<ReadOptions<Fail<'earlier', 'It failed'>>>().toEqualTypeOf<Fail<'earlier', 'It failed'>>()

type Refusal<Given> = ReadOptions<Given> extends Fail<'options', infer Message> ? Message : false

expectTypeOf<
  Refusal<{ dialekt: 'spec' }>
>().toEqualTypeOf<'There is no option "dialekt": the options are dialect, ambiguity, strict, scope, modules and file'>()
expectTypeOf<
  Refusal<{ dialect: 'pep' }>
>().toEqualTypeOf<'The dialect must be one of "extended", "spec", "draft-2021" and "draft-2020", not "pep"'>()
expectTypeOf<
  Refusal<{ ambiguity: 'eager' | 'lazy' }>
>().toEqualTypeOf<'The ambiguity must be one of "eager", "lazy" and "error"'>()
expectTypeOf<Refusal<{ scope: 3 }>>().toEqualTypeOf<'The scope must be an object type from names to types'>()
expectTypeOf<
  Refusal<{ modules: { lib: 3 } }>
>().toEqualTypeOf<'The modules must be an object type from names to source texts'>()
expectTypeOf<Refusal<{ strict: boolean }>>().toEqualTypeOf<'The option strict must be true or false'>()
expectTypeOf<Refusal<any>>().toEqualTypeOf<'The options must be an object type, not any'>()
expectTypeOf<Refusal<'spec'>>().toEqualTypeOf<'The options must be an object type'>()
