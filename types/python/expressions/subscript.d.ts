// Subscripts of values: `t[0]`, `t[1:]`, `x[0, :]`, `f[int]`, and `__getitem__` for the rest.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Reverse } from '../../support/list.js'
import type { IndexNode } from '../../syntax/tree/expression.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { IsExact } from '../../terms/literal.js'
import type { HasRuns } from '../../terms/runs/run.js'
import type { ClassObject, Instance, NoneTerm, Tuple, Union } from '../../terms/term.js'
import type { Component } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { KeysOfDict } from '../declarations/typed-dict.js'
import type { SubscriptFunction } from '../members/subscript.js'
import type { WithExactLists } from '../modules/rules/apply.js'
import type { UnionOfFitting } from '../modules/rules/misfit.js'
import type { AnyScope, AnyState, Fields } from '../scopes/fields.js'
import type { Followed, Step } from '../walk/machine.js'
import type { Answer } from '../walk/state.js'
import type { Shown, Unsupported } from '../walk/words.js'
import type { Bounds, Spliced } from './displays/displays.js'
import type { DictItem } from './displays/typed-dicts.js'
import type { BeginAll, Unwrapped } from './evaluate.js'
import type { Special, TupleItems } from './protocols.js'
import type { AsTensor, TensorIndexed } from './tensors.js'
import type { ItemAt, Sliced, SplitItemAt, TupleOf } from './tuples.js'

/** Applies an index node to a value, and then takes the steps `After`. */
export type Subscript<Base, Index extends Fields, After extends unknown[], State extends AnyState> = Base extends
  | Callable
  | Overloaded
  ? Followed<Answer<SubscriptFunction<Base, Index, State['scope']>, State>, After>
  : AsTensor<Base, State['scope']> extends Instance
    ? BeginAll<WithExactLists<Index['items']>, Absent, [Indexing<Base, AsKeys<Index>>, ...After], State>
    : BeginAll<Index['items'], Absent, [Indexing<Base, Index>, ...After], State>

/** `x[[0, 1]]` has one key, although its list is evaluated as a tuple. */
type AsKeys<Index extends Fields> = Unwrapped<Index['items'][0]>['kind'] extends 'list'
  ? IndexNode<Index['items'], true>
  : Index

interface Indexing<Base, Index extends Fields> extends Step {
  next: Answer<Indexed<Base, KeyType<Index, this['value'], this['scope']>, this['scope']>, this['state']>
}

/** The one key that the items between the brackets make. */
export type KeyType<
  Index extends Fields,
  Types extends unknown[],
  Scope extends AnyScope,
> = Index['isTuple'] extends true
  ? Spliced<Index['items'], Types, Scope> extends infer Items
    ? Items extends unknown[]
      ? TupleOf<Items, Scope>
      : Items
    : never
  : Types[0]

export type Indexed<Base, Key, Scope extends AnyScope> = Key extends Fail
  ? Key
  : Base extends Union
    ? UnionOfFitting<EachIndexed<Base['members'], Key, Scope>>
    : Base extends Component
      ? Plain<'object'>
      : KeysOfDict<Base> extends unknown[]
        ? DictItem<Base, Key, Scope>
        : AsTensor<Base, Scope> extends infer Shaped extends Instance
          ? TensorIndexed<Shaped, Key>
          : OfTuple<TupleItems<Base, Scope>, Key, Scope> extends infer Found
            ? Found extends Absent
              ? OrElse<Special<Base, '__getitem__', [Key], Scope>, NotSubscriptable<Base, Scope>>
              : Found
            : never

type EachIndexed<Bases, Key, Scope extends AnyScope> = { [Place in keyof Bases]: Indexed<Bases[Place], Key, Scope> }

type NotSubscriptable<Base, Scope extends AnyScope> = Base extends ClassObject
  ? Unsupported<`A subscript on a value of type ${Shown<Base, Scope>}`>
  : Fail<'index', `A value of type ${Shown<Base, Scope>} cannot be subscripted`>

/** `Absent` leaves it to `tuple.__getitem__`, which forgets the places. */
type OfTuple<Items, Key, Scope extends AnyScope> = Items extends unknown[]
  ? IsExact<Key> extends true
    ? OrElse<
        OrElse<SplitItemAt<Items, Key & number, Scope>, ItemAt<Items, Key & number>>,
        Fail<'index', `Index ${Key & number} is out of range for ${Shown<Tuple<Items>, Scope>}`>
      >
    : Key extends Bounds<infer Lower, infer Upper, infer Stride>
      ? [Lower, Upper, Stride] extends [NoneTerm, NoneTerm, -1]
        ? HasRuns<Items> extends true
          ? Absent
          : Tuple<Reverse<Items>>
        : [IsBound<Lower>, IsBound<Upper>, Stride] extends [true, true, NoneTerm | 1]
          ? AsTuple<Sliced<Items, Lower, Upper>>
          : Absent
      : Absent
  : Absent

type AsTuple<Items> = Items extends Absent ? Absent : Tuple<Items>

type IsBound<Type> = Type extends NoneTerm ? true : IsExact<Type>
