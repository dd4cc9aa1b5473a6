// A shortcut, for speed, in the commonest call: tensors and sizes that fit as they stand.
//
// It only ever says yes. A size that clashes or must be solved for, an unknown rank, a union and every other doubt give
// `Absent`, and the call goes to the solver, which also finds the words.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { FloorDiv, Mod } from '../../arithmetic/size.js'
import type { Recovered } from '../../shapes/items/exposed.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { StrictBroadcast } from '../../shapes/operations/strict-broadcast.js'
import type { Called } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { IsUnion } from '../../support/list.js'
import type { Strict } from '../../support/strict.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, IsOpen } from '../../terms/native/open.js'
import type { FreeId } from '../../terms/native/rigid.js'
import type { Arithmetic, Calculate } from '../../terms/operators/operators.js'
import type { ItemsOfShape } from '../../terms/sizes.js'
import type { Computed, Gradual, Instance, Native, NoneTerm, Tuple } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'

type PlainVariable = Variable<FreeId, Absent, [], Absent>

type PlainSize = number | PlainVariable | Computed<Arithmetic, PlainSizes>

type PlainSizes = readonly PlainSize[]

type PlainTensor = Instance<
  { form: 'tensor' },
  [Gradual | Native<string>, Tuple<(PlainSize | WholeVariadic<FreeId>)[]>]
>

export type Scalar = Native<number, 'int' | 'float'> | Native<string, 'str'> | Native<boolean, 'bool'>

/** Whether a callee takes and gives nothing but tensors, sizes and scalars. */
export type IsPlainCallee<Callee> =
  Callee extends Callable<
    (
      | Parameter<'positional' | 'standard', any, PlainTensor | PlainSize, ''>
      | Parameter<'positional' | 'standard', any, Scalar>
    )[],
    PlainTensor | PlainSize | Scalar | NoneTerm
  >
    ? [Callee['variables'][number]['id']] extends [Callee['sizes']]
      ? true
      : false
    : false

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
  : Filled<Returns, Bound> extends infer Result
    ? Result extends Absent
      ? Absent
      : Called<Result, false>
    : never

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
    : Sure<Boxed<SureSize<Box['type']>, Box>> extends infer Size extends number
      ? MatchSize<Size, Wanted, Bound>
      : Absent

/** The shape of a tensor of this class and data type, if its rank is known and each of its sizes is one size. */
type ShapeIn<Box extends Native, Class, DataType> =
  Holds<Box, Class['base' & keyof Class] & (DataType extends Native ? Typed<DataType['type']> : unknown)> extends true
    ? Sure<Boxed<SureShape<Box['type']>, Box>>
    : Absent

interface Typed<DataType> {
  readonly dtype?: DataType
  readonly shape: unknown
}

/** What was found, unless a type parameter of the user's has kept it from resolving. */
type Sure<Box extends Native> = IsOpen<Box> extends true ? Absent : Box['type']

type SureShape<Tensor> = [Tensor, IsUnion<Tensor>] extends [
  { readonly shape: infer Shape; readonly '~reported'?: never },
  false,
]
  ? IsUnion<Shape> extends false
    ? Recovered<Shape> extends readonly [...infer Sizes]
      ? number extends Sizes['length']
        ? Absent
        : { [Index in keyof Sizes]: SureAxis<Sizes[Index]> } extends infer Found extends number[]
          ? Found
          : Absent
      : Absent
    : Absent
  : Absent

type SureAxis<Size> = [Size] extends [AnyRun] ? ([IsUnion<Size>] extends [false] ? Size : Absent) : SureSize<Size>

type SureSize<Size> = unknown extends Size
  ? Absent
  : [Size, IsUnion<Size>] extends [number, false]
    ? [Size] extends [never] | [AnyRun]
      ? Absent
      : keyof Size extends keyof number
        ? number extends Size
          ? number
          : `${Size & number}` extends `${string}${'-' | '.' | 'e' | 'I'}${string}`
            ? Absent
            : Size
        : Size extends AnyDim
          ? Size
          : Absent
    : Absent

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

/** A size, or a `Fail`. `any` ends the walk: the compiler tries it. */
type ValueOf<Size, Bound> = unknown extends Size
  ? never
  : Size extends Variable
    ? Size['id'] extends keyof Bound
      ? Bound[Size['id']]
      : number
    : Size extends Computed
      ? Calculate<
          Size['operator']['sign'],
          ValueOf<Size['args'][0], Bound>,
          ValueOf<Size['args'][1], Bound>
        > extends infer Value
        ? [Value] extends [never]
          ? Absent
          : Value
        : never
      : Size

/** A plain term with its variables filled in, or `Absent` if that makes a size impossible. */
export type Filled<Term, Bound> = Term extends Instance
  ? WithAxes<Term, FillShape<Term['args'][1]['items'], Bound>>
  : Term extends Variable | Computed
    ? SureSize<ValueOf<Term, Bound>>
    : Term

type WithAxes<Tensor extends Instance, Axes> = Axes extends unknown[]
  ? Instance<Tensor['class'], Two<Tensor['args'][0], Tuple<Axes>>>
  : Absent

type FillShape<Pattern, Bound> = Pattern extends Variable[] ? LookUp<Pattern, Bound> : FillAxes<Pattern, Bound, []>

type LookUp<Pattern extends Variable[], Bound> = { [Index in keyof Pattern]: SizeOf<Pattern[Index]['id'], Bound> }

type SizeOf<Id, Bound> = Id extends keyof Bound ? Bound[Id] : number

type FillAxes<Pattern, Bound, Done extends unknown[]> = Pattern extends [infer Item, ...infer Rest]
  ? Item extends Variable
    ? FillAxes<Rest, Bound, [...Done, SizeOf<Item['id'], Bound>]>
    : Item extends WholeVariadic
      ? Bound[Item['id'] & keyof Bound] extends infer Run extends unknown[]
        ? FillAxes<Rest, Bound, [...Done, ...ItemsOfShape<Run>]>
        : Absent
      : SureSize<ValueOf<Item, Bound>> extends infer Size extends number
        ? FillAxes<Rest, Bound, [...Done, Size]>
        : Absent
  : Done
