// NumPy's indexing, `x[0, :, None]`, on an instance of a class with a shape. The rule itself is the shared `Index`.

import type { Inexact, Integer, Numeric, Weak } from '../../shapes/data-types/names.js'
import type { Index, IndexArray, Mask } from '../../shapes/patterns/indexing.js'
import type { Range } from '../../shapes/patterns/slice-syntax.js'
import type { Upcast } from '../../solver/relate/upcast.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { FirstMatch, Reverse } from '../../support/list.js'
import type { Callable } from '../../terms/callable.js'
import type { Print } from '../../terms/print/print.js'
import type { SplitFirst, SplitLast } from '../../terms/runs/slice.js'
import type { Gradual, Instance, Native, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variadic } from '../../terms/variable.js'
import type { TensorName } from '../builtins/names.js'
import type { Operation } from '../members/member.js'
import type { AxesOfShape, ShapeOfAxes } from '../modules/rules/axes.js'
import type { BroadcastInto } from '../modules/rules/common.js'
import type { Misfit } from '../modules/rules/misfit.js'
import type { ShapeOfOperand, TypeOfOperand } from '../modules/rules/operands.js'
import type { ArrayOf, ResultOf } from '../modules/rules/results.js'
import type { PlainOf, SizesAsValues, WholeOf } from '../modules/rules/values.js'
import type { AnyScope, Fields, SealedList } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { Bounds } from './displays/displays.js'
import type { TupleItems } from './protocols.js'

/**
 * The instance as one of its first class that has a shape: a last parameter that is its only TypeVarTuple. It is
 * `Absent` if there is none, or if `__getitem__` says what it returns.
 */
export type AsTensor<Type, Scope extends AnyScope> =
  Type extends Instance<{ id: TensorName }>
    ? Type
    : [Scope['rules']['shapes'], Type] extends [true, Instance<infer Class extends Fields>]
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

/** `x[key]`, or a `Fail`. */
export type TensorIndexed<Type extends Instance, Key> = Type['args'] extends [
  ...unknown[],
  Tuple<infer Axes extends unknown[]>,
]
  ? EntriesOf<Key extends Tuple ? Key['items'] : One<Key>, Type> extends infer Entries extends unknown[]
    ? [Extract<Entries[number], Fail>] extends [never]
      ? Exposed<Axes, Entries> extends infer Open
        ? Selected<Type, Index<ShapeOfAxes<Open>, Entries>, Entries, Tuple<Open> | Key>
        : never
      : FirstMatch<Entries, Fail, never>
    : never
  : UnknownTerm

type Selected<Type extends Instance, Shape, Entries extends unknown[], Sources> = Shape extends unknown[]
  ? Type['class']['id'] extends TensorName
    ? '...' extends Entries[number]
      ? ArrayOf<Type['class']['id'], Type['args'][0], Shape, Sources>
      : ResultOf<Type['class']['id'], Type['args'][0], Shape, Sources>
    : Type['args'] extends [...infer Others, Tuple<infer Old extends unknown[]>]
      ? false extends Entries[number]
        ? UnknownTerm
        : Instance<Type['class'], [...Others, ...One<Tuple<SpeltAs<AxesOfShape<Shape, Sources>, Old[number]>>>]>
      : never
  : Misfit<'index', Capitalize<(Shape & Fail)['message']>>

/** A class whose axes are written `int` keeps that spelling for an unknown size. */
type SpeltAs<Axes, Old> = [Extract<Old, Instance<{ id: 'int' }>>] extends [never]
  ? Axes
  : SizesAsValues<SealedList<Axes>>['items']

type EntriesOf<Keys, Type> = { [Place in keyof Keys]: EntryFor<Keys[Place], Type> }

/** An entry of `Index`, `false` if the key is not understood, or a `Fail` if it is no index. */
type EntryFor<Key, Type> = Key extends number
  ? Key
  : Key extends Bounds<infer Lower, infer Upper, infer Stride>
    ? Range<BoundOf<Lower>, BoundOf<Upper>, Stride extends NoneTerm ? 1 : WholeOf<Stride>>
    : Key extends NoneTerm
      ? 'None'
      : Key extends Instance<{ id: 'ellipsis' }>
        ? '...'
        : Key extends Instance<{ id: 'slice' }>
          ? Range<number, number, number>
          : ShapeOfOperand<Key> extends infer Shape extends number[]
            ? PlainOf<TypeOfOperand<Key, 'numpy'>> extends 'str_'
              ? MayHaveFields<Type> extends true
                ? false
                : NoIndex<Key>
              : EntryOfOperand<Key, Shape, PlainOf<TypeOfOperand<Key, 'numpy'>>>
            : false

type BoundOf<Bound> = Bound extends NoneTerm ? 'open' : WholeOf<Bound>

// A vector takes one axis whether it is a mask or not. PyTorch also takes `uint8` for a mask, and an empty list is of floats.
type EntryOfOperand<Key, Shape extends number[], DataType> = DataType extends 'bool'
  ? Mask<Shape>
  : DataType extends 'weak int'
    ? WholeOf<Key>
    : DataType extends Exclude<Integer, 'uint8'> | `${string}integer`
      ? IndexArray<Shape>
      : Shape extends [0]
        ? IndexArray<Shape>
        : DataType extends Inexact | Weak | 'floating'
          ? NoIndex<Key>
          : [DataType, Key] extends ['uint8', Instance<{ id: 'NDArray' | 'numpy.uint8' }>]
            ? IndexArray<Shape>
            : Shape extends [unknown]
              ? IndexArray<[number]>
              : Shape extends []
                ? number
                : false

type MayHaveFields<Type> =
  Type extends Instance<{ id: 'NDArray' }, [infer DataType, unknown]>
    ? DataType extends Native<Numeric>
      ? false
      : true
    : false

type NoIndex<Key> = Misfit<'index', `${Print<Key>} is no index`>

/** An index that falls within a rigid run splits an axis off it, which assumes that the run has one. */
type Exposed<Axes extends unknown[], Entries extends unknown[]> = [Extract<Axes[number], Variadic>] extends [never]
  ? Axes
  : '...' extends Entries[number]
    ? Reverse<SplitOff<Reverse<SplitOff<Axes, Entries, 'first', []>>, Reverse<Entries>, 'last', []>>
    : SplitOff<Axes, Entries, 'first', []>

type SplitOff<Axes, Entries, Side, Done extends unknown[]> = [Axes, Entries] extends [
  [infer Axis, ...infer Others],
  [infer Entry, ...infer Rest],
]
  ? Entry extends '...'
    ? [...Done, Axis, ...Others]
    : Entry extends 'None'
      ? SplitOff<Axes, Rest, Side, Done>
      : Axis extends Variadic
        ? SplitOff<
            [...(Side extends 'first' ? SplitFirst<Axis> : Reverse<SplitLast<Axis>>), ...Others],
            Entries,
            Side,
            Done
          >
        : SplitOff<Others, Rest, Side, [...Done, Axis]>
  : [...Done, ...SealedList<Axes>]

/** `x[key] = value` on an array: `true`, or a `Fail`. An item of objects or records may itself be a sequence. */
export type TensorStored<Type extends Instance, Key, Value> =
  TensorIndexed<Type, Key> extends infer Target
    ? Target extends Fail
      ? Target
      : [ShapeOfOperand<Target>, ShapeOfOperand<Value>] extends [
            infer Room extends unknown[],
            infer Given extends unknown[],
          ]
        ? [MayHaveFields<Type>, Type['args'][0], Room] extends [true, Native, unknown] | [true, unknown, []]
          ? true
          : BroadcastInto<WithoutLeadingOnes<Given>, Room> extends Fail<any, infer Message>
            ? Misfit<'assignment', `Cannot assign to an item of ${Print<Type, 'brief'>}: ${Message}`>
            : true
        : true
    : never

type WithoutLeadingOnes<Shape> = Shape extends [infer First, ...infer Rest]
  ? 1 extends First
    ? WithoutLeadingOnes<Rest>
    : Shape
  : Shape
