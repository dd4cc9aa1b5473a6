// The evidence of an expression, from its text and from what is known of the references in it.

import type { FloatOf } from '../../annotations/forms/operands.js'
import type { ThisTerm } from '../../refinements/claims.js'
import type { Absent } from '../../support/absent.js'
import type { CallNode, LinkNode, StarredNode } from '../../syntax/tree/expression.js'
import type { IsExact } from '../../terms/literal.js'
import type { Holds } from '../../terms/mentions.js'
import type { Sign, SizeOperator } from '../../terms/operators/operators.js'
import type { Computed, Instance, Refined, UnknownTerm } from '../../terms/term.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { Glance, Unwrapped } from '../expressions/evaluate.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { PathOf } from '../scopes/origin.js'
import type { Get } from '../walk/table.js'
import type { EvidenceKey, NumberClass, OwnLength, ReferenceOf, SortOf, This, Use } from './evidence.js'

/** A refined type, or `Absent`. */
export type EvidenceOf<Node extends Fields, State extends AnyState> = string extends Node['kind']
  ? Absent
  : (Unwrapped<Node>['kind'] extends 'float' ? 'other' : SortOf<Known<Node, State>>) extends 'other'
    ? NumberIn<Node, never, State> extends infer Value
      ? Value extends Absent
        ? LengthIn<Node, never, State> extends infer Length extends Computed | number
          ? Refined<Builtin<'list', [UnknownTerm]>, [Use<'Equals', [OwnLength, Length]>]>
          : Absent
        : Equal<Value>
      : never
    : Known<Node, State> extends infer Type
      ? Type extends Refined
        ? Type
        : IsExact<Type> extends true
          ? Equal<Type>
          : Absent
      : never

type Equal<Value> = Refined<NumberClass<Value>, [Use<'Equals', [This, Value]>]>

/** The evidence of a reference, or else its type. `Absent` for any other expression. */
export type Known<Node extends Fields, State extends AnyState> = string extends Node['kind']
  ? Absent
  : Get<State['flow'], EvidenceKey<ReferenceOf<Node>>> extends infer Evidence extends Refined
    ? Evidence
    : Glance<Unwrapped<Node>, State> extends infer Type
      ? // To the prover, the unknown size would fit everything.
        number extends Type
        ? Plain<'int'>
        : Type
      : never

/** A number as an operand of a predicate, or `Absent`. The reference with the key `Subject` is `This`. */
export type NumberIn<
  Written extends Fields,
  Subject,
  State extends AnyState,
  Left = '......',
  Node extends Fields = Unwrapped<Written>,
> = Left extends `.${infer Fewer}`
  ? string extends Node['kind']
    ? Absent
    : FloatOf<Node, ''> extends infer Value extends number
      ? Value
      : SortOf<Known<Node, State>> extends 'number'
        ? ReferenceOf<Node> extends Subject
          ? This
          : NumberWith<Known<Node, State>>
        : Node extends { kind: 'unary'; operator: '-' }
          ? Negated<NumberIn<Node['value'], Subject, State, Fewer>>
          : Node['kind'] extends 'binary'
            ? Arithmetic<NumberIn<Node['first'], Subject, State, Fewer>, Node['links'], Subject, State, Fewer>
            : BuiltinCall<Node, State> extends ['len', [infer Of extends Fields]]
              ? OrAnyLength<LengthIn<Of, Subject, State, Fewer>>
              : BuiltinCall<Node, State> extends [infer Name extends keyof Choosers, infer Arguments extends Fields[]]
                ? Chosen<Name, { [Place in keyof Arguments]: NumberIn<Arguments[Place], never, State, Fewer> }>
                : Absent
  : Absent

// What is known exactly stands for itself, which keeps the evidence shallow.
type NumberWith<Type> =
  Type extends Refined<Instance<{ id: 'int' }>, [Computed<{ name: 'Equals' }, [ThisTerm, infer Value]>]>
    ? Holds<Value, ThisTerm> extends true
      ? Type
      : Value
    : Type

export type LengthWith<Type> =
  Type extends Refined<any, [Computed<{ name: 'Equals' }, [Computed<{ name: 'Length' }, [ThisTerm]>, infer Value]>]>
    ? Value extends number
      ? Value
      : Use<'Length', [Type]>
    : Use<'Length', [Type]>

type Negated<Value> = Value extends Absent ? Absent : Computed<SizeOperator<'-'>, [0, Value]>

type Arithmetic<Value, Links, Subject, State extends AnyState, Left> = Links extends [
  LinkNode<infer Operator, infer Node extends Fields>,
  ...infer Rest,
]
  ? [Operator, Extract<Value | NumberIn<Node, Subject, State, Left>, Absent>, Left] extends [
      Sign,
      never,
      `.${infer Fewer}`,
    ]
    ? Arithmetic<
        Computed<SizeOperator<Operator & Sign>, [Value, NumberIn<Node, Subject, State, Left>]>,
        Rest,
        Subject,
        State,
        Fewer
      >
    : Absent
  : Value

/** The name of a built-in function that an expression calls, and the arguments. */
export type BuiltinCall<Node extends Fields, State extends AnyState> = Node extends {
  trailers: [CallNode<infer Arguments>]
}
  ? [PathOf<Node['head'], State['scope']['frame']>, Arguments]
  : Absent

interface Choosers {
  abs: 'IsGreaterEq'
  max: 'IsGreaterEq'
  min: 'IsLessEq'
}

type Chosen<Name extends keyof Choosers, Operands extends unknown[]> = [Extract<Operands[number], Absent>] extends [
  never,
]
  ? [Name, Operands] extends ['abs', [unknown]]
    ? Refined<NumberClass<Operands[0]>, [Use<'IsGreaterEq', [This, 0]>]>
    : Operands extends [infer A, infer B]
      ? Refined<
          NumberClass<A | B>,
          [
            Use<Choosers[Name], [This, A]>,
            Use<Choosers[Name], [This, B]>,
            Use<'Or', [Use<'Equals', [This, A]>, Use<'Equals', [This, B]>]>,
          ]
        >
      : Absent
  : Absent

type OrAnyLength<Length> = Length extends Absent ? Use<'Length', [Plain<'Sized'>]> : Length

/** The same for the length of a container. */
export type LengthIn<
  Written extends Fields,
  Subject,
  State extends AnyState,
  Left = '......',
  Node extends Fields = Unwrapped<Written>,
> = string extends Node['kind']
  ? Absent
  : SortOf<Known<Node, State>> extends 'sized'
    ? ReferenceOf<Node> extends Subject
      ? OwnLength
      : LengthWith<Known<Node, State>>
    : Node['kind'] extends 'list'
      ? [Extract<Node['items'][number], StarredNode | { kind: 'at'; value: StarredNode }>] extends [never]
        ? Node['items']['length']
        : Absent
      : [Node, Left] extends [
            { kind: 'binary'; links: [LinkNode<'+', infer Second extends Fields>] },
            `.${infer Fewer}`,
          ]
        ? [
            LengthIn<Node['first'], never, State, Fewer>,
            LengthIn<Second, never, State, Fewer>,
          ] extends infer Both extends (Computed | number)[]
          ? Computed<SizeOperator<'+'>, Both>
          : Absent
        : Absent
