// What only declarations use: qualifiers, bases, and aliases as they are declared.

import { expectTypeOf } from 'expect-type'
import type { AnnotateBase, AnnotateDeclared, QualifiersOf } from '../../types/annotations/annotate.js'
import type { AnnotateAlias, AxisOf } from '../../types/annotations/names/alias.js'
import type { Absent } from '../../types/support/absent.js'
import type { Fail } from '../../types/support/fail.js'
import type { ParseExpression as Parse } from '../../types/syntax/parse-expression.js'
import type { PrintItems } from '../../types/terms/print/print.js'
import type { AliasIn, Program, Verdict } from './fixture.js'

expectTypeOf<Verdict<AnnotateDeclared<Parse<'ClassVar[Final[int]]'>, Program>>>().toEqualTypeOf<'int'>()
expectTypeOf<AnnotateDeclared<Parse<'Final'>, Program>['term']>().toEqualTypeOf<Absent>()
expectTypeOf<QualifiersOf<Parse<'Annotated["typing.ClassVar[Final[int]]", 0]'>, Program>>().toEqualTypeOf<
  'ClassVar' | 'Final'
>()
expectTypeOf<QualifiersOf<Parse<'list[int]'>, Program>>().toBeNever()

type Generic = AnnotateBase<Parse<'Generic[T, *Ts, P]'>, Program, 'C'>
expectTypeOf<PrintItems<Generic['term']['parameters']>>().toEqualTypeOf<'T, *Ts, P'>()
type Packed = AnnotateBase<Parse<'Generic[Ts, Us]'>, Program<'draft-2020'>, 'C'>
expectTypeOf<PrintItems<Packed['term']['parameters']>>().toEqualTypeOf<'tuple[*Ts], tuple[*Us]'>()
expectTypeOf<Verdict<AnnotateBase<Parse<'Generic[T, T, int]'>, Program, 'C'>>>().toEqualTypeOf<
  ['type-variable: Generic lists T twice', 'type-variable: Generic takes type variables only, not int']
>()

expectTypeOf<Verdict<AnnotateAlias<AliasIn<'Ping'>>>>().toEqualTypeOf<
  ['cyclic-alias: The alias "Ping" is defined as itself']
>()
expectTypeOf<Verdict<AnnotateAlias<AliasIn<'Json'>>>>().toEqualTypeOf<
  ['unsupported: Within itself, the recursive alias "Json" is not checked']
>()

expectTypeOf<AxisOf<AliasIn<'Image'>, Parse<'M'>, Program>>().toEqualTypeOf<1>()
expectTypeOf<AxisOf<AliasIn<'Pixels'>, Parse<'Rgb'>, Program>>().toEqualTypeOf<-1>()
expectTypeOf<AxisOf<AliasIn<'Pixels'>, Parse<'N'>, Program>>().toEqualTypeOf<
  Fail<'shape', '"Pixels" has no axis "N" at a known place'>
>()
