// Functions that change the shape of one tensor.

import type { Add, Compare, Sub } from '../../arithmetic/size.js'
import type { ExpandDims } from '../../shapes/operations/expand-dims.js'
import type { Reshape } from '../../shapes/operations/reshape.js'
import type { Squeeze } from '../../shapes/operations/squeeze.js'
import type { Tile } from '../../shapes/operations/tile.js'
import type { Transpose } from '../../shapes/operations/transpose.js'
import type { PrintShape } from '../../shapes/print.js'
import type { PrintItem } from '../common/engine.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Blurred, Checked, Equal, Flat, Identical, IsNegative, Stretched } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { AnyTensor, DataShape, Given, IfOmitted, Made, Omitted, Operand, TypeOf } from './operands.js'
import type { Margin } from './window.js'

type Permuted<Of, Order> = Order extends Omitted
  ? Transpose<Of>
  : Order extends Shape
    ? true extends IsNegative<Order[number]>
      ? Refuse<`tfjs takes no negative axes in a permutation, such as ${PrintShape<Order>}`>
      : Transpose<Of, Order>
    : never

// An empty list squeezes every axis that it can.
type Squeezed<Of, Axis> = Squeeze<Of, Axis extends Omitted | readonly [] ? undefined : Axis>

/** The shape, at the rank of a list that has an entry for each axis. */
type OneEach<Of, List extends readonly unknown[], Entries extends string> = After<
  Of,
  Equal<
    Of,
    { [Axis in keyof List]: number },
    `each axis of ${PrintShape<Of>} needs one of the ${Entries}, but there are ${List['length']}`
  >
>

type Tiled<Of, Repeats extends Shape> = number extends Repeats['length']
  ? Blurred<Of>
  : Tile<OneEach<Of, Repeats, 'repeats'>, Repeats>

// The library leaves a size of 1 as it is where it should become 0.
type Spread<Of, Target> =
  true extends HasZero<Target>
    ? HasZero<Of> extends false
      ? Refuse<`tfjs cannot stretch ${PrintShape<Of>} to the empty ${PrintShape<Target>}`>
      : Stretched<Of, Target>
    : Stretched<Of, Target>

type HasZero<Of> = Of extends Shape ? ([Extract<Of[number], 0>] extends [never] ? false : true) : false

type Padded<Of, By extends readonly Margin[]> = Of extends readonly []
  ? Refuse<'cannot pad a scalar'>
  : number extends By['length']
    ? Blurred<Of>
    : Grown<OneEach<Of, By, 'paddings'>, By>

type Grown<Of, By> = Of extends Shape ? Checked<{ [Axis in keyof Of]: Widened<Of[Axis], By[Axis & keyof By]> }> : Of

type Widened<Size, By> = By extends Margin
  ? true extends IsNegative<By[number]>
    ? Refuse<`a padding cannot be negative, but one is ${PrintShape<By>}`>
    : Add<Size, Add<By[0], By[1]>>
  : number

// A mirror shows no more than there is, and `reflect` leaves out the edge.
type Mirrored<Of, By extends readonly Margin[], Mode> = After<
  { [Axis in keyof By]: Reflects<Of[Axis & keyof Of], By[Axis][number], Mode> }[number] | [],
  Padded<Of, By>
>

type Reflects<Size, Width, Mode> =
  'greater' extends Compare<Width, Sub<Size, [Mode] extends ['reflect'] ? 1 : 0>>
    ? Refuse<`an axis of size ${PrintItem<Size>} is too short to mirror ${PrintItem<Width>} elements`>
    : []

type Mirror = 'reflect' | 'symmetric'

// The library takes `null` for a size that may be anything.
type Ensured<Of, Sizes> = Identical<Of, { [Axis in keyof Sizes]: Given<Sizes[Axis], number> }, 'the shape', 'is not'>

type Reshaped<X, Sizes> = Made<Reshape<DataShape<X>, Closed<Sizes>>, TypeOf<X>>

type AsRank<Rank extends Shape> = <X extends AnyTensor, const Sizes extends Rank>(
  this: Guard<X, Reshape<DataShape<X>, Closed<Sizes>>>,
  ...sizes: Sizes
) => Reshaped<X, Sizes>

export interface Manipulation {
  reshape<const X extends Operand, const Sizes extends Shape>(
    x: X,
    shape: Guard<Sizes, Reshape<DataShape<X>, Closed<Sizes>>>,
  ): Reshaped<X, Sizes>
  transpose<const X extends Operand, const Order extends Shape | Omitted = undefined>(
    x: Guard<X, IfOmitted<Order, Permuted<DataShape<X>, Order>>>,
    perm?: Guard<Order, Permuted<DataShape<X>, Order>>,
    conjugate?: boolean,
  ): Made<Permuted<DataShape<X>, Order>, TypeOf<X>>
  squeeze<const X extends Operand, const Axis extends Shape | Omitted = undefined>(
    x: X,
    axis?: Guard<Axis, Squeezed<DataShape<X>, Axis>>,
  ): Made<Squeezed<DataShape<X>, Axis>, TypeOf<X>>
  expandDims<const X extends Operand, Axis extends number | undefined = 0>(
    x: X,
    axis?: Guard<Axis, ExpandDims<DataShape<X>, Given<Axis, 0>>>,
  ): Made<ExpandDims<DataShape<X>, Given<Axis, 0>>, TypeOf<X>>
  broadcastTo<const X extends Operand, const Sizes extends Shape>(
    x: X,
    shape: Guard<Sizes, Spread<DataShape<X>, Closed<Sizes>>>,
  ): Made<Spread<DataShape<X>, Closed<Sizes>>, TypeOf<X>>
  tile<const X extends Operand, const Repeats extends Shape>(
    x: X,
    reps: Guard<Repeats, Tiled<DataShape<X>, Repeats>>,
  ): Made<Tiled<DataShape<X>, Repeats>, TypeOf<X>>
  pad<const X extends Operand, const By extends readonly Margin[]>(
    x: X,
    paddings: Guard<By, Padded<DataShape<X>, By>>,
    constantValue?: number,
  ): Made<Padded<DataShape<X>, By>, TypeOf<X>>
  mirrorPad<const X extends Operand, const By extends readonly Margin[], Mode extends Mirror>(
    x: X,
    paddings: Guard<By, Mirrored<DataShape<X>, By, Mode>>,
    mode: Mode,
  ): Made<Padded<DataShape<X>, By>, TypeOf<X>>
  /** Checks the shape at run time, so this is how a tensor of unknown shape gets an exact one. */
  ensureShape<X extends AnyTensor, const Sizes extends readonly (number | null)[]>(
    x: X,
    shape: Guard<Sizes, Ensured<DataShape<X>, Closed<Sizes>>>,
  ): Made<Ensured<DataShape<X>, Closed<Sizes>>, TypeOf<X>>
}

export interface ManipulationMethods {
  reshape<X extends AnyTensor, const Sizes extends Shape>(
    this: X,
    shape: Guard<Sizes, Reshape<DataShape<X>, Closed<Sizes>>>,
  ): Reshaped<X, Sizes>
  reshapeAs<X extends AnyTensor, Other extends AnyTensor>(
    this: X,
    x: Guard<Other, Reshape<DataShape<X>, DataShape<Other>>>,
  ): Reshaped<X, DataShape<Other>>
  flatten<X extends AnyTensor>(this: X): Made<Flat<DataShape<X>>, TypeOf<X>>
  asScalar<X extends AnyTensor>(this: Guard<X, Reshape<DataShape<X>, []>>): Made<[], TypeOf<X>>
  as1D: ManipulationMethods['flatten']
  as2D: AsRank<[number, number]>
  as3D: AsRank<[number, number, number]>
  as4D: AsRank<[number, number, number, number]>
  as5D: AsRank<[number, number, number, number, number]>
  transpose<X extends AnyTensor, const Order extends Shape | Omitted = undefined>(
    this: Guard<X, IfOmitted<Order, Permuted<DataShape<X>, Order>>>,
    perm?: Guard<Order, Permuted<DataShape<X>, Order>>,
  ): Made<Permuted<DataShape<X>, Order>, TypeOf<X>>
  squeeze<X extends AnyTensor, const Axis extends Shape | Omitted = undefined>(
    this: X,
    axis?: Guard<Axis, Squeezed<DataShape<X>, Axis>>,
  ): Made<Squeezed<DataShape<X>, Axis>, TypeOf<X>>
  expandDims<X extends AnyTensor, Axis extends number | undefined = 0>(
    this: X,
    axis?: Guard<Axis, ExpandDims<DataShape<X>, Given<Axis, 0>>>,
  ): Made<ExpandDims<DataShape<X>, Given<Axis, 0>>, TypeOf<X>>
  broadcastTo<X extends AnyTensor, const Sizes extends Shape>(
    this: X,
    shape: Guard<Sizes, Spread<DataShape<X>, Closed<Sizes>>>,
  ): Made<Spread<DataShape<X>, Closed<Sizes>>, TypeOf<X>>
  tile<X extends AnyTensor, const Repeats extends Shape>(
    this: X,
    reps: Guard<Repeats, Tiled<DataShape<X>, Repeats>>,
  ): Made<Tiled<DataShape<X>, Repeats>, TypeOf<X>>
  pad<X extends AnyTensor, const By extends readonly Margin[]>(
    this: X,
    paddings: Guard<By, Padded<DataShape<X>, By>>,
    constantValue?: number,
  ): Made<Padded<DataShape<X>, By>, TypeOf<X>>
  mirrorPad<X extends AnyTensor, const By extends readonly Margin[], Mode extends Mirror>(
    this: X,
    paddings: Guard<By, Mirrored<DataShape<X>, By, Mode>>,
    mode: Mode,
  ): Made<Padded<DataShape<X>, By>, TypeOf<X>>
}
