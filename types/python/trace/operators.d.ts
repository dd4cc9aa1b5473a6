// Operators and comparisons on the values of a trace. What they do to arrays and sizes is the checker's rule.

import type { Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Filled } from '../../support/list.js'
import type { IsExact } from '../../terms/literal.js'
import type { Repeat, Run, Unbounded } from '../../terms/runs/run.js'
import type { ClassObject, Gradual, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Builtin } from '../builtins/builtin.js'
import type { Binary } from '../expressions/operators.js'
import type { Special } from '../expressions/protocols.js'
import type { Marked } from '../modules/rules/multiples.js'
import type { AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { Foreign } from '../scopes/origin.js'
import type { Give, Step } from '../walk/machine.js'
import type { Sequence, TooLong } from './containers.js'
import type { MergeAll } from './merge.js'
import type { Multiplied } from './multiples.js'
import type { OnNumbers, OrderOf, SmallCount } from './numbers.js'
import type { GiveChecked } from './state.js'
import type { ArrayTerm, AsTerm, Bool, DictValue, IsSameValue, ListValue, Ratio, TruthOf } from './values.js'

export interface ApplyUnary<Operator> extends Step {
  next: Operator extends 'not'
    ? Give<Bool<Negated<TruthOf<this['value']>>>, this['state']>
    : [Operator, IsExact<this['value']>] extends ['-', true]
      ? Give<Sub<0, this['value']>, this['state']>
      : [Operator, this['value']] extends ['-', Ratio<infer Top, infer Bottom>]
        ? Give<Ratio<Sub<0, Top>, Bottom>, this['state']>
        : GiveChecked<Special<AsTerm<this['value']>, UnaryMethod<Operator>, [], this['scope']>, this['state']>
}

type UnaryMethod<Operator> = Operator extends '-' ? '__neg__' : Operator extends '+' ? '__pos__' : '__invert__'

type Negated<Truth> = Truth extends true ? false : true

export interface ApplyBinary<Left, Operator extends string> extends Step {
  next: Combine<Left, Operator, this['value'], this['state']>
}

export type Combine<Left, Operator extends string, Right, State extends AnyState> =
  OnValues<Left, Operator extends `${infer Base}=` ? Base : Operator, Right> extends infer Result
    ? Result extends Absent
      ? GiveChecked<Binary<Beside<Left, Right>, Operator, Beside<Right, Left>, true, State['scope']>, State>
      : Give<Result, State>
    : never

/** What is unknown beside a tensor is a tensor or a number, so the last axes of the result are still known. */
type Beside<Operand, Other> = [Operand, Other] extends [Gradual, Instance<{ id: 'Tensor' }>]
  ? Builtin<'Tensor', Two<Gradual<''>, Unbounded<number>>>
  : AsTerm<Operand>

type Listing = { kind: 'tuple' | 'list' }

/** The result, or `Absent` to leave it to the checker. */
type OnValues<Left, Operator, Right> = [Extract<Left | Right, ArrayTerm>] extends [never]
  ? Left extends Listing
    ? OnSequence<Sealed<Left>, Operator, Right>
    : Right extends Listing
      ? Operator extends '*'
        ? OnSequence<Sealed<Right>, Operator, Left>
        : UnknownTerm
      : [Operator, Left, Right] extends ['*', Marked, number]
        ? Multiplied<Sealed<Left>, Right>
        : [Operator, Left, Right] extends ['*', number, Marked]
          ? Multiplied<Sealed<Right>, Left>
          : OnNumbers<Left, Operator, Right>
  : Absent

type OnSequence<Left extends Fields, Operator, Right> = [Operator, Right] extends ['+', Listing]
  ? Sequence<Left['kind'], [...Left['items'], ...Sealed<Right>['items']], Left['line']>
  : [Operator, Right] extends ['*', number | Instance<{ id: 'int' }>]
    ? Sequence<Left['kind'], Repeated<Left['items'], Right>, Left['line']>
    : UnknownTerm

type Repeated<Items extends unknown[], Count> = Count extends SmallCount
  ? Times<Items, Filled<0, Count>, []>
  : Items extends []
    ? []
    : One<Repeat<MergeAll<Items>>>

type Times<Items extends unknown[], Left, Done extends unknown[]> = Left extends [unknown, ...infer Fewer]
  ? Done extends TooLong
    ? One<Repeat<UnknownTerm>>
    : Times<Items, Fewer, [...Done, ...Items]>
  : Done

export type CompareValues<Left, Operator extends string, Right, State extends AnyState> = Operator extends
  | 'is'
  | 'is not'
  ? Give<Bool<Operator extends 'is' ? IsIdentical<Left, Right> : Negated<IsIdentical<Left, Right>>>, State>
  : Operator extends 'in' | 'not in'
    ? Give<Bool<Operator extends 'in' ? IsAmong<Left, Right> : Negated<IsAmong<Left, Right>>>, State>
    : [Extract<Left | Right, ArrayTerm>] extends [never]
      ? Give<
          [Extract<Left | Right, Gradual>] extends [never]
            ? Bool<
                Operator extends '==' | '!='
                  ? Operator extends '=='
                    ? IsEqual<Left, Right>
                    : Negated<IsEqual<Left, Right>>
                  : IsOrdered<OrderOf<Left, Right>, Operator>
              >
            : UnknownTerm,
          State
        >
      : GiveChecked<Binary<AsTerm<Left>, Operator, AsTerm<Right>, false, State['scope']>, State>

type IsOrdered<Order, Operator> = Order extends 'less'
  ? Operator extends '<' | '<='
    ? true
    : false
  : Order extends 'greater'
    ? Operator extends '>' | '>='
      ? true
      : false
    : Order extends 'equal'
      ? Operator extends '<=' | '>='
        ? true
        : false
      : boolean

/** These might be anything, even `None`. */
type Vague = Gradual | Foreign | Variable | Instance<{ id: 'object' } | { protocol: unknown[] }>

type IsIdentical<Left, Right> = [Extract<Left | Right, Vague>] extends [never]
  ? NoneTerm extends Left | Right
    ? [Left, Right] extends [NoneTerm, NoneTerm]
      ? true
      : false
    : [Left, Right] extends [Literal, Literal] | [ClassObject, ClassObject]
      ? IsSameValue<Left, Right>
      : boolean
  : [Left, Right] extends [Variable<any, number | Instance>, NoneTerm]
    ? false
    : boolean

export type IsEqual<Left, Right> =
  OrderOf<Left, Right> extends infer Order extends 'less' | 'equal' | 'greater'
    ? Order extends 'equal'
      ? true
      : false
    : [Left, Right] extends [Tuple, Tuple] | [ListValue, ListValue]
      ? AreEqual<Sealed<Left>['items'], Sealed<Right>['items'], true>
      : [Left, Right] extends [Distinct, Distinct] | [Distinct, number | Listing] | [number | Listing, Distinct]
        ? IsSameValue<Left, Right>
        : [Left, Right] extends [Literal<'bool'>, Literal<'bool'>]
          ? IsSameValue<Left, Right>
          : boolean

/** What equals nothing but itself. */
type Distinct = NoneTerm | Literal<'str'> | ClassObject

type AreEqual<Lefts, Rights, SoFar> = [Lefts, Rights] extends [
  [infer Left, ...infer LaterLefts],
  [infer Right, ...infer LaterRights],
]
  ? [Extract<Left | Right, Run>] extends [never]
    ? IsEqual<Left, Right> extends false
      ? false
      : AreEqual<LaterLefts, LaterRights, SoFar | IsEqual<Left, Right>>
    : boolean
  : [Lefts, Rights] extends [[], []]
    ? SoFar
    : [Lefts, Rights] extends [Run[], Run[]]
      ? boolean
      : false

type IsAmong<Value, Container> = Container extends DictValue
  ? IsAnyEqual<Value, Container['keys'], false>
  : Container extends Listing
    ? IsAnyEqual<Value, Sealed<Container>['items'], false>
    : [Value, Container] extends [Literal<'str', infer Part extends string>, Literal<'str', infer Text>]
      ? Text extends `${string}${Part}${string}`
        ? true
        : false
      : boolean

type IsAnyEqual<Value, Items, SoFar> = Items extends [infer First, ...infer Rest]
  ? IsEqual<Value, First> extends true
    ? true
    : IsAnyEqual<Value, Rest, SoFar | IsEqual<Value, First>>
  : SoFar
