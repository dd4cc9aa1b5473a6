// The checks that a class uses each parameter as its declared variance allows.

import type { Absent } from '../../../support/absent.js'
import type { Variable } from '../../../terms/variable.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { ClassAt } from '../class.js'
import type { IdOf, Unpacked } from '../generics.js'
import type { DeclaredVariances, Place, UsesIn, WithoutReceiver } from '../variance.js'
import type { ErrorAt, Shown } from './reports.js'

type IsVariant<Header extends AnyFrame> = [
  Extract<DeclaredVariances<Header>[number], 'covariant' | 'contravariant'>,
] extends [never]
  ? false
  : true

export type CheckMethodVariance<Method extends AnyFrame, Header extends AnyFrame = Method['parent']['parent']> =
  IsVariant<Header> extends false
    ? []
    : Method['node']['signature']['name'] extends '__init__' | '__new__'
      ? []
      : Against<
          ClassAt<Header>['parameters'],
          DeclaredVariances<Header>,
          WithoutReceiver<Method>,
          `"${Method['node']['signature']['name']}"`,
          Method['line']
        >

export type CheckBaseVariance<Base extends Fields, Line, Header extends AnyFrame> =
  IsVariant<Header> extends true
    ? Against<ClassAt<Header>['parameters'], DeclaredVariances<Header>, Base, `the base "${Shown<Base>}"`, Line>
    : []

type Against<Parameters, Variances, Term extends Fields, Where extends string, Line> = [Parameters, Variances] extends [
  [infer Parameter, ...infer Others],
  [infer Variance, ...infer Rest],
]
  ? Variance extends keyof Forbidden
    ? `${Forbidden[Variance]['sign']}${IdOf<Parameter> & string}` extends Counted<Unpacked<Parameter>, Term>
      ? ErrorAt<
          Line,
          'variance',
          `"${Shown<Unpacked<Parameter>>}" is ${Variance}, but ${Where} ${Forbidden[Variance]['use']}`
        >
      : Against<Others, Rest, Term, Where, Line>
    : Against<Others, Rest, Term, Where, Line>
  : []

interface Forbidden {
  covariant: { sign: '-'; use: 'takes it in' }
  contravariant: { sign: '+'; use: 'gives it out' }
}

// As in other checkers, a method misuses a TypeVar only where that is a whole annotation: `list[T_co]` is let pass.
type Counted<Parameter, Term extends Fields> = [Parameter, Term['kind']] extends [Variable, 'callable']
  ?
      | Whole<Term['parameters'][number]['type'], '-'>
      | Whole<Term['returns'] extends { kind: 'union' } ? Term['returns']['members'][number] : Term['returns'], '+'>
  : UsesIn<Place<Term, '+'>, Absent>

type Whole<Term, Sign extends string> = Term extends Variable ? `${Sign}${Term['id']}` : never
