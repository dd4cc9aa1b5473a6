// A shortcut, for speed, in the commonest call: tensors and sizes that fit as they stand.
//
// It only ever says yes. A size that clashes or must be solved for, an unknown rank, a union and every other doubt give
// `Absent`, and the call goes to the solver, which also finds the words.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { FloorDiv, Mod } from '../../arithmetic/size.js'
import type { Recovered } from '../../shapes/items/exposed.js'
import type { InShape, KindsIn } from '../../shapes/items/plain.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { StrictBroadcast } from '../../shapes/operations/strict-broadcast.js'
import type { Called } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { IsOneType, Mutable } from '../../support/list.js'
import type { Strict } from '../../support/strict.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, Unboxed } from '../../terms/native/open.js'
import type { Unreported } from '../../terms/native/tensor.js'
import type { Arithmetic } from '../../terms/operators/operators.js'
import type { Computed, Instance, Native } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'
import type { Filled, SureSize, ValueOf } from './fill.js'

/** `Called`, or `Absent`. */
export type CallPlainly<Args, Callee extends Callable, Rules> = Conclude<
  Callee['returns'],
  HasArithmetic<Callee['parameters'][number]['type']> extends false
    ? MatchArguments<Args, Callee['parameters'], Rules, unknown>
    : MatchArguments<
        Args,
        Callee['parameters'],
        Rules,
        MatchArguments<Args, Callee['parameters'], Rules, unknown> & Calculating
      >
>

/** Arithmetic waits for a second pass over the arguments, when its variables are known. This marks that pass. */
interface Calculating {
  '~calculating': true
}

type HasArithmetic<Wanted> = Wanted extends Instance
  ? Wanted['args'][1]['items'] extends (number | Variable | WholeVariadic)[]
    ? false
    : true
  : Wanted extends Computed
    ? true
    : false

type Conclude<Returns, Bound> = Bound extends Absent
  ? Absent
  : Filled<Returns, Bound> extends Absent
    ? Absent
    : Called<Filled<Returns, Bound>, false>

// `Bound` has the size of each variable that is known so far, and the shape of each run.
type MatchArguments<Args, Parameters, Rules, Bound> = Bound extends Absent
  ? Absent
  : Args extends [infer Arg, ...infer Rest]
    ? Parameters extends [infer Next extends Parameter, ...infer Others]
      ? MatchArguments<Rest, Others, Rules, MatchArgument<Boxed<Arg, Rest>, Next['type'], Rules, Bound>>
      : Absent
    : [Args, Parameters] extends [[], [] | [Parameter<any, any, any, `${any}${string}`>, ...unknown[]]]
      ? Bound
      : Absent

type MatchArgument<Box extends Native, Wanted, Rules, Bound> = Wanted extends Instance
  ? MatchFront<ShapeIn<Box, Wanted['class'], Wanted['args'][0]>, Wanted['args'][1]['items'], Rules, Bound>
  : Wanted extends Native
    ? [Holds<Box, Wanted['type']>, Holds<Box, never>] extends [true, false]
      ? Bound
      : Absent
    : Unboxed<Boxed<SureSize<Box['type']>, Box>> extends infer Size extends number
      ? MatchSize<Size, Wanted, Bound>
      : Absent

/** The shape of a tensor of this class and data type, if its rank is known and each of its sizes is one size. */
type ShapeIn<Box extends Native, Class, DataType> =
  Holds<Box, Class['base' & keyof Class] & (DataType extends Native ? Typed<DataType['type']> : unknown)> extends true
    ? Unboxed<Boxed<SureShape<Box['type']>, Box>>
    : Absent

interface Typed<DataType> {
  readonly dtype?: DataType
  readonly shape: unknown
}

type SureShape<Tensor> = IsOneType<Tensor> extends true ? OneShape<Tensor> : Absent

type OneShape<Tensor> = Tensor extends Unreported ? PlainShape<Recovered<Tensor['shape']>> : Absent

type PlainShape<Shape> =
  IsOneType<Shape> extends true ? (KindsIn<Shape> extends InShape ? Mutable<Shape> : Absent) : Absent

type MatchFront<Shape, Pattern, Rules, Bound> = Bound extends Absent
  ? Absent
  : Pattern extends [infer Wanted, ...infer Others]
    ? Wanted extends WholeVariadic
      ? MatchBack<Shape, Wanted['id'], Others, Rules, Bound>
      : Shape extends [infer Size, ...infer Rest]
        ? MatchFront<Rest, Others, Rules, MatchSize<Size, Wanted, Bound>>
        : Absent
    : Shape extends []
      ? Bound
      : Absent

type MatchBack<Shape, Id extends string, Pattern, Rules, Bound> = Bound extends Absent
  ? Absent
  : Pattern extends [...infer Others, infer Wanted]
    ? Shape extends [...infer Rest, infer Size]
      ? MatchBack<Rest, Id, Others, Rules, MatchSize<Size, Wanted, Bound>>
      : Absent
    : Shape extends unknown[]
      ? MatchRun<Shape, Id, Rules, Bound>
      : Absent

// An unknown size binds nothing, so that a later argument may.
type MatchSize<Size, Wanted, Bound> = Size extends AnyRun
  ? Absent
  : Wanted extends Variable
    ? number extends Size
      ? Bound
      : Wanted['id'] extends keyof Bound
        ? Size extends Bound[Wanted['id']]
          ? Bound
          : Absent
        : Bound & Record<Wanted['id'], Size>
    : Wanted extends number
      ? Size extends Wanted
        ? Bound
        : Absent
      : Wanted extends Computed
        ? Bound extends Calculating
          ? MatchArithmetic<Size, Wanted, Bound, ValueOf<Wanted, Bound>>
          : Bound
        : Absent

// Of all equations, only a product with one factor to find is solved here.
type MatchArithmetic<Size, Wanted extends Computed, Bound, Value> = number extends Size
  ? Absent
  : number extends Value
    ? Wanted extends Computed<Arithmetic<'*'>, [infer Left, infer Right]>
      ? number extends ValueOf<Left, Bound>
        ? MatchFactor<Size, Left, ValueOf<Right, Bound>, Bound>
        : MatchFactor<Size, Right, ValueOf<Left, Bound>, Bound>
      : Absent
    : Size extends Value
      ? Bound
      : Absent

type MatchFactor<Size, Factor, By, Bound> = [Factor, Mod<Size, By>] extends [Variable, 0]
  ? number extends By
    ? Absent
    : MatchSize<FloorDiv<Size, By>, Factor, Bound>
  : Absent

type MatchRun<Shape, Id extends string, Rules, Bound> = Id extends keyof Bound
  ? Two<Shape, Bound[Id]> extends Two<Bound[Id], Shape>
    ? Bound
    : Id extends `...${string}`
      ? Shape extends []
        ? Bound
        : (
              Rules extends Strict
                ? StrictBroadcast<Bound[Id], Shape>
                : Broadcast<Bound[Id], Shape>
            ) extends infer Both extends number[]
          ? number extends Both['length']
            ? Absent
            : Omit<Bound, Id> & Record<Id, Both>
          : Absent
      : Absent
  : Bound & Record<Id, Shape>
