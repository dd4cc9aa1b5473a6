// Joining tensors, and taking them apart.

import type { Add, Compare, Sub } from '../../arithmetic/size.js'
import type { Concat } from '../../shapes/operations/concat.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { Split } from '../../shapes/operations/split.js'
import type { Stack } from '../../shapes/operations/stack.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Filled, PrintItem } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked, IsLiteral, PrintUnion } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type {
  AnyTensor,
  DataShape,
  Given,
  IfOmitted,
  Made,
  MadeEach,
  Operand,
  OptionalAxis,
  ShapesOf,
  TypeOf,
} from './operands.js'

type List = readonly Operand[]

type Joined<Tensors, Axis> = Concat<ShapesOf<Tensors>, Given<Axis, 0>>

// The result has the data type of the first that is not empty.
type FirstType<Tensors extends readonly unknown[]> = Tensors extends readonly [infer First, ...unknown[]]
  ? 0 extends Extract<DataShape<First>, Shape>[number]
    ? TypeOf<Tensors[number]>
    : TypeOf<First>
  : TypeOf<Tensors[number]>

type Stacked<Tensors extends readonly unknown[], Axis> = [CommonType<Tensors>] extends [never]
  ? Refuse<`the data types must be equal, but are ${PrintUnion<TypeOf<Tensors[number]>, ' and '>}`>
  : Stack<ShapesOf<Tensors>, Given<Axis, 0>>

type CommonType<Tensors, Common = unknown> = Tensors extends readonly [infer First, ...infer Rest]
  ? CommonType<Rest, Common & TypeOf<First>>
  : Common

type Added<Tensors extends readonly unknown[]> = Reduce<Stacked<Tensors, 0>, 0>

/** What a method joins: its own tensor, then one other or a list. */
type With<First, Others> = Others extends readonly unknown[] ? [First, ...Others] : [First, Others]

type Unstacked<Of, Axis, Count = SizeAt<Of, Axis>> = Count extends number
  ? IsShort<Count> extends true
    ? Filled<Reduce<Of, [Axis]>, Count>
    : Reduce<Of, [Axis]>[]
  : Count

// A tuple of thousands would only slow the editor.
type IsShort<Count> = [IsLiteral<Count>, Compare<Count, 1000>] extends [true, 'less'] ? true : false

// A list gives the sizes of the parts, not NumPy's cut points.
type Parts<Of, Sections, Axis> = Sections extends Shape
  ? Sized<Of, Sections, Axis, Sub<SizeAt<Of, Axis>, Total<Sections, 0>>>
  : Split<Of, Sections, Axis>

// `Left` is what the listed sizes leave of the axis.
type Sized<Of, Sizes, Axis, Left> = After<
  After<Left, Fills<Sizes, Wildcards<Sizes, []>, Left, Misfit<Of, Sizes, Axis>>>,
  { -readonly [Index in keyof Sizes]: ReplaceAxis<Of, Axis, PartSize<Sizes[Index], Left>> }
>

type PartSize<Size, Left> = number extends Size ? number : Size extends -1 ? Left : Size

// The sum of the sizes, without a -1.
type Total<Sizes, Sum> = Sizes extends readonly [infer Size, ...infer Rest]
  ? Total<Rest, [Size] extends [-1] ? Sum : After<Checked<[Size]>, Add<Sum, Size>>>
  : Sizes extends readonly []
    ? Sum
    : number

type Fills<Sizes, WildcardCount, Left, Message extends string> = Sizes extends readonly [-1, ...unknown[]]
  ? Refuse<'tfjs miscounts a -1 in first place: give that size'>
  : WildcardCount extends 0
    ? 0 extends Left
      ? []
      : Refuse<Message>
    : WildcardCount extends 1
      ? Compare<Left, 0> extends 'less'
        ? Refuse<Message>
        : []
      : Refuse<'only one size may be -1'>

type Wildcards<Sizes, Found extends unknown[]> = Sizes extends readonly [infer Size, ...infer Rest]
  ? Wildcards<Rest, [Size] extends [-1] ? [...Found, Size] : Found>
  : Found['length']

type Misfit<Of, Sizes, Axis> =
  `the sizes ${PrintShape<Sizes>} do not add up to axis ${PrintItem<Axis>} of ${PrintShape<Of>}`

export interface Joining {
  concat<const Tensors extends List, Axis extends OptionalAxis = 0>(
    tensors: Guard<Tensors, Joined<Tensors, Axis>>,
    axis?: Axis,
  ): Made<Joined<Tensors, Axis>, FirstType<Tensors>>
  stack<const Tensors extends List, Axis extends OptionalAxis = 0>(
    tensors: Guard<Tensors, Stacked<Tensors, Axis>>,
    axis?: Axis,
  ): Made<Stacked<Tensors, Axis>, FirstType<Tensors>>
  addN<const Tensors extends List>(tensors: Guard<Tensors, Added<Tensors>>): Made<Added<Tensors>, FirstType<Tensors>>
  unstack<const X extends Operand, Axis extends OptionalAxis = undefined>(
    x: Guard<X, IfOmitted<Axis, Unstacked<DataShape<X>, 0>>>,
    axis?: Guard<Axis, Unstacked<DataShape<X>, Given<Axis, 0>>>,
  ): MadeEach<Unstacked<DataShape<X>, Given<Axis, 0>>, TypeOf<X>>
  split<const X extends Operand, const Sections extends number | Shape, Axis extends OptionalAxis = 0>(
    x: X,
    numOrSizeSplits: Guard<Sections, Parts<DataShape<X>, Sections, Given<Axis, 0>>>,
    axis?: Axis,
  ): MadeEach<Parts<DataShape<X>, Sections, Given<Axis, 0>>, TypeOf<X>>
}

export interface JoiningMethods {
  concat<X extends AnyTensor, const Others extends AnyTensor | List, Axis extends OptionalAxis = 0>(
    this: X,
    tensors: Guard<Others, Joined<With<X, Others>, Axis>>,
    axis?: Axis,
  ): Made<Joined<With<X, Others>, Axis>, FirstType<With<X, Others>>>
  stack<X extends AnyTensor, const Others extends AnyTensor | List, Axis extends OptionalAxis = 0>(
    this: X,
    x: Guard<Others, Stacked<With<X, Others>, Axis>>,
    axis?: Axis,
  ): Made<Stacked<With<X, Others>, Axis>, TypeOf<X>>
  unstack<X extends AnyTensor, Axis extends OptionalAxis = undefined>(
    this: Guard<X, IfOmitted<Axis, Unstacked<DataShape<X>, 0>>>,
    axis?: Guard<Axis, Unstacked<DataShape<X>, Given<Axis, 0>>>,
  ): MadeEach<Unstacked<DataShape<X>, Given<Axis, 0>>, TypeOf<X>>
  split<X extends AnyTensor, const Sections extends number | Shape, Axis extends OptionalAxis = 0>(
    this: X,
    numOrSizeSplits: Guard<Sections, Parts<DataShape<X>, Sections, Given<Axis, 0>>>,
    axis?: Axis,
  ): MadeEach<Parts<DataShape<X>, Sections, Given<Axis, 0>>, TypeOf<X>>
}
