// NumPy's basic indexing, `x[0, :, None]`, on an instance of a class with a shape.
//
// The axes are walked here because they may be any terms, such as classes. The shape algebra measures each slice.

import type { Slice } from '../../shapes/patterns/slice.js'
import type { Assign } from '../../solver/relate/assign.js'
import type { Upcast } from '../../solver/relate/upcast.js'
import type { InTermsOf } from '../../solver/variables/rigid-sizes.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Reverse } from '../../support/list.js'
import type { Callable } from '../../terms/callable.js'
import type { IsExact } from '../../terms/literal.js'
import type { Print } from '../../terms/print/print.js'
import type { Rejoin } from '../../terms/runs/pieces.js'
import type { IsGradualRun, Run } from '../../terms/runs/run.js'
import type { SplitFirst, SplitLast } from '../../terms/runs/slice.js'
import type { AsSize } from '../../terms/sizes.js'
import type { Gradual, Instance, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variadic } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { Operation } from '../members/member.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { Shown, Unsupported } from '../walk/words.js'
import type { Bounds } from './displays/displays.js'
import type { TupleItems } from './protocols.js'
import type { IsBound } from './subscript.js'

/**
 * The instance as one of its first class that has a shape: a last parameter that is its only TypeVarTuple. It is
 * `Absent` if there is none, or if `__getitem__` says what it returns.
 */
export type AsTensor<Type, Scope extends AnyScope> = [Scope['rules']['shapes'], Type] extends [
  true,
  Instance<infer Class extends Fields>,
]
  ? Shaped<[Type, ...Class['ancestors']]> extends infer Id extends string
    ? [TupleItems<Type, Scope>, Operation<Type, '__getitem__', Scope>] extends [
        Absent,
        Absent | Callable<any, Gradual | NoneTerm>,
      ]
      ? Upcast<Type, Id, HostOf<Scope>>
      : Absent
    : Absent
  : Absent

type Shaped<Lineage> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance<{ id: infer Id; parameters: [...infer Others, Variadic] }>
    ? [Extract<Others[number], Variadic>] extends [never]
      ? Id
      : Absent
    : Shaped<Rest>
  : Absent

export type TensorIndexed<Type, Keys, Scope extends AnyScope> =
  Type extends Instance<infer Class, [...infer Others, Tuple<infer Axes>]>
    ? Walk<Axes, Keys, [], true, Scope> extends infer Result
      ? Result extends string
        ? Fail<'index', `Cannot index ${Print<Type, 'brief'>}: ${Result}`>
        : Result extends unknown[]
          ? Instance<Class, [...Others, ...One<Tuple<Rejoin<Result>>>]>
          : Result
      : never
    : UnknownTerm

/** Gives the new axes, or why there are none. The keys after `...` are walked backwards from the last axis. */
type Walk<Axes, Keys, Done extends unknown[], Forwards, Scope extends AnyScope> = Keys extends [
  infer Key,
  ...infer Later,
]
  ? Key extends NoneTerm
    ? Walk<Axes, Later, [...Done, 1], Forwards, Scope>
    : Key extends Instance<{ id: 'ellipsis' }>
      ? Forwards extends true
        ? Backwards<Done, Walk<Reverse<Axes>, Reverse<Later>, [], false, Scope>>
        : 'an index can have only one "..."'
      : Exposed<Axes, Forwards> extends [infer Axis, ...infer Rest]
        ? Take<Axis, Key, Scope> extends infer Kept
          ? Kept extends unknown[]
            ? Walk<Axis extends Run ? Axes : Rest, Later, [...Done, ...Kept], Forwards, Scope>
            : Kept
          : never
        : 'there are more indices than axes'
  : [...Done, ...(Axes extends unknown[] ? Axes : [])]

/** An index that falls within a rigid run splits an axis off it, which assumes that the run has one. */
type Exposed<Axes, Forwards> = Axes extends [infer Axis extends Variadic, ...infer Rest]
  ? Forwards extends true
    ? [...SplitFirst<Axis>, ...Rest]
    : [...Reverse<SplitLast<Axis>>, ...Rest]
  : Axes

type Backwards<Done extends unknown[], Result> = Result extends unknown[] ? [...Done, ...Reverse<Result>] : Result

/** What one key leaves of one axis. */
type Take<Axis, Key, Scope extends AnyScope> = Axis extends Run
  ? [IsGradualRun<Axis>, Axis] extends [true, { of: infer Size }]
    ? Take<Size, Key, Scope>
    : Unsupported<`An index that falls within ${Shown<Axis, Scope>}`>
  : Key extends Bounds<infer Lower, infer Upper, infer Stride>
    ? [Lower, Upper, Stride] extends [NoneTerm | 0, NoneTerm, NoneTerm | 1] | [NoneTerm, NoneTerm, -1]
      ? [Axis]
      : [IsBound<Lower>, IsBound<Upper>, IsBound<Stride>] extends [true, true, true]
        ? Measure<Axis, `${Text<Lower>}:${Text<Upper>}:${Text<Stride>}`>
        : [number]
    : IsExact<Key> extends true
      ? Measure<Axis, Text<Key>>
      : Key extends Gradual | Run | { class: 'bool' | { id: 'bool' } }
        ? Unsupported<`An index of type ${Shown<Key, Scope>}`>
        : Assign<Key, Plain<'int'>, Scope['context']> extends true
          ? []
          : Key extends Instance<{ id: 'slice' }>
            ? [number]
            : Key extends Tuple | Instance<any, [unknown, ...unknown[]]>
              ? Unsupported<`An index of type ${Shown<Key, Scope>}`>
              : `${Shown<Key, Scope>} is no index`

type Text<Bound> = Bound extends number ? `${Bound}` : ''

type Measure<Axis, Index extends string> =
  Slice<One<AsSize<Axis> extends infer Size extends number ? Size : number>, Index> extends infer Result
    ? Result extends Fail
      ? Result['message'] extends `${string}]: ${infer Reason}`
        ? Reason
        : Result['message']
      : Result extends [infer Size]
        ? One<InTermsOf<Size, Axis>>
        : Result
    : never
