// `Add`, `Minus` and `Mul` on types: exact on literals, and otherwise the narrowest of `int` and `float`.

import type { AnyDim } from '../arithmetic/dim.js'
import type { Fail } from '../support/fail.js'
import type { IsUnion } from '../support/list.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { Checked, FirstFailure } from '../terms/operators/arguments.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { Calculate, Open } from '../terms/operators/operators.js'
import type { Print } from '../terms/print/print.js'
import type { ClassObject, Fresh, Gradual, Instance, Native, Refined, Union } from '../terms/term.js'
import type { UnionOf } from '../terms/union.js'

/** Its `sign` makes it arithmetic for the solver, so `Mul[2, N]` is solved and compared as `2*N` is. */
export interface NumberOperator<Name extends string, Sign> extends Operator {
  name: Name
  sign: Sign
  result: Checked<Name, 2, OwnArgs<this['args']>, OnNumbers<Name, Sign, Plain<this['args'][0]>, Plain<this['args'][1]>>>
}

/** A term without what arithmetic does not keep. A TypeScript number that is whole or named is a bare size. */
type Plain<Term> = Term extends Refined
  ? Plain<Term['base']>
  : Term extends Fresh
    ? Plain<Term['of']>
    : Term extends Native<number>
      ? PlainNumber<Term['type'], Term>
      : Term

type PlainNumber<Type extends number, Term> = [Type] extends [AnyDim]
  ? Type
  : true extends IsUnion<Type>
    ? Native<number, 'float'>
    : `${Type}` extends `${bigint}`
      ? Type
      : Term extends Native<any, 'int'>
        ? Term
        : Native<number, 'float'>

type Int = Instance<{ id: 'int' }> | Native<number, 'int'>
type Float = Instance<{ id: 'float' }> | Native<number, 'float'>

type OnNumbers<Name extends string, Sign, A, B> = [A, B] extends [number, number]
  ? Calculate<Sign, A, B>
  : [Extract<A | B, Open>] extends [never]
    ? OnClosed<Name, Sign, A, B>
    : Pending

type OnClosed<Name extends string, Sign, A, B> = A extends Union
  ? UnionOrFailure<EachLeft<Name, Sign, A['members'], B>>
  : B extends Union
    ? UnionOrFailure<EachRight<Name, Sign, A, B['members']>>
    : [A, B] extends [ClassObject<infer Left>, ClassObject<infer Right>]
      ? OfClass<OnNumbers<Name, Sign, Left, Right>>
      : A extends number | Int | Float | Gradual
        ? B extends number | Int | Float | Gradual
          ? Wider<A, B>
          : NoNumber<Name, B>
        : NoNumber<Name, A>

type Wider<A, B> = A extends Gradual ? A : B extends Gradual | Float ? B : A extends number ? B : A

type EachLeft<Name extends string, Sign, As, B> = { [Index in keyof As]: OnNumbers<Name, Sign, Plain<As[Index]>, B> }

type EachRight<Name extends string, Sign, A, Bs> = { [Index in keyof Bs]: OnNumbers<Name, Sign, A, Plain<Bs[Index]>> }

type UnionOrFailure<Results> = Results extends unknown[]
  ? Pending extends Results[number]
    ? Pending
    : FirstFailure<Results, UnionOf<Results>>
  : never

type OfClass<Result> = Result extends Fail | Pending ? Result : ClassObject<Result>

type NoNumber<Name extends string, Term> = Fail<
  'type-function',
  `${Name} takes int, float or Literal, not ${Print<Term>}`
>
