// Picking elements by position.

import type { Add, Compare, Sub } from '../../arithmetic/size.js'
import type { PrintShape } from '../../shapes/print.js'
import type {
  AnyRun,
  Gap,
  Locate,
  Place,
  PrintItem,
  Somewhere,
  ToAxis,
  ToItems,
  ToShape,
  UnknownItems,
} from '../common/engine.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { AtLeast, Checked, Equal, IsNegative, Sizes } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { DataType } from './data-types.js'
import type { AnyTensor, DataShape, Given, Made, Omitted, Operand, OptionalAxis, Takes, TypeOf } from './operands.js'

// A bare number or a short list covers the leading axes, and a size of -1 is the rest of its axis.
type Sliced<Of, Begin, Size> = Of extends readonly []
  ? Refuse<'cannot slice a scalar'>
  : Cut<Of, ToList<Closed<Begin>>, ToList<Closed<Size>>, []> extends infer Result
    ? Result extends string
      ? Refuse<`cannot slice ${PrintShape<Of>}: ${Result}`>
      : Checked<Result>
    : never

type ToList<Entries> = Entries extends Omitted ? [] : Entries extends Shape ? [...Entries] : [Entries]

// Gives the shape, or as text the reason why there is none.
type Cut<Of, Begins, Lengths, Done extends unknown[]> = Of extends Shape
  ? [Begins, Lengths] extends [[], []]
    ? [...Done, ...Of]
    : Of extends readonly [infer Length, ...infer Rest]
      ? Piece<Length, First<Begins, 0>, First<Lengths, -1>> extends infer Size extends number
        ? Cut<Rest, Others<Begins>, Others<Lengths>, [...Done, Size]>
        : Piece<Length, First<Begins, 0>, First<Lengths, -1>>
      : Of extends readonly []
        ? PastTheEnd<Begins, Lengths, Done>
        : [...Done, ...number[]]
  : Of

type PastTheEnd<Begins, Lengths, Done> = [[], []] extends [Begins, Lengths]
  ? Done
  : 'it has fewer axes than the lists have entries'

type First<List, Default> = List extends [] ? Default : List extends [infer Item, ...unknown[]] ? Item : number

type Others<List> = List extends [unknown, ...infer Rest] ? Rest : List extends [] ? [] : number[]

type Piece<Length, Begin, Size> = [Length] extends [AnyRun]
  ? `the answer depends on the length of ${PrintItem<Length>}`
  : true extends IsNegative<Begin | Exclude<Size, -1>>
    ? 'a begin cannot be negative, and a size only -1'
    : Compare<Add<Begin, [Size] extends [-1] ? 0 : Size>, Length> extends 'greater'
      ? `from ${PrintItem<Begin>} the slice passes the end of an axis of size ${PrintItem<Length>}`
      : Size extends -1
        ? Sub<Length, Begin>
        : Size

// The axes of the indices take the place of one axis. Leading batch axes are shared, and count once.
type Gathered<X, Indices, Axis, Batch> = After<
  Takes<Indices, 'int32'>,
  Spliced<Locate<ToItems<DataShape<X>>, ToAxis<Given<Axis, 0>>>, ToItems<DataShape<Indices>>, Given<Batch, 0>, Indices>
>

type Spliced<Found, Picks, Batch, Indices> = Found extends Place
  ? Unbatched<Found['before'], Picks, Batch, []> extends infer Own
    ? Own extends unknown[]
      ? After<InRange<Indices, Found['item']>, ToShape<[...Found['before'], ...Own, ...Found['after']]>>
      : Own
    : never
  : Found extends Somewhere
    ? number[]
    : Found

type Unbatched<Before, Picks, Count, Shared extends unknown[]> = [Count] extends [Shared['length']]
  ? Picks
  : [Compare<Count, 0>, Extract<Picks[keyof Picks & number], Gap>] extends ['greater', never]
    ? [Before, Picks] extends [[infer Size, ...infer Rest], [infer Pick, ...infer Others]]
      ? After<
          Equal<[Size], [Pick], `the batch sizes ${PrintItem<Size>} and ${PrintItem<Pick>} differ`>,
          Unbatched<Rest, Others, Count, [...Shared, Size]>
        >
      : Refuse<`${PrintItem<Count>} batch axes must come before the gathered axis, and lead the indices`>
    : UnknownItems

// Indices that are written out are held to the axis.
type InRange<Indices, Length> = Indices extends readonly number[]
  ? true extends IsNegative<Indices[number]> | Beyond<Indices[number], Length>
    ? Refuse<`an index of ${PrintShape<Indices>} is outside an axis of size ${PrintItem<Length>}`>
    : []
  : []

type Beyond<Index, Length> = Index extends unknown
  ? Compare<Index, Length> extends 'equal' | 'greater'
    ? true
    : false
  : never

type Encoded<Indices, Depth> = After<
  AtLeast<Depth, 2, 'the depth'>,
  DataShape<Indices> extends infer Of extends Shape ? Checked<[...Of, Depth]> : DataShape<Indices>
>

export interface Indexing {
  slice<const X extends Operand, const Begin extends Axes, const Size extends Axes | Omitted = undefined>(
    x: X,
    begin: Guard<Begin, Sliced<DataShape<X>, Begin, undefined>>,
    size?: Guard<Size, Sliced<DataShape<X>, Begin, Size>>,
  ): Made<Sliced<DataShape<X>, Begin, Size>, TypeOf<X>>
  gather<
    const X extends Operand,
    const Indices extends Operand,
    Axis extends OptionalAxis = 0,
    Batch extends number | undefined = 0,
  >(
    x: X,
    indices: Guard<Indices, Gathered<X, Indices, Axis, Batch>>,
    axis?: Axis,
    batchDims?: Batch,
  ): Made<Gathered<X, Indices, Axis, Batch>, TypeOf<X>>
  oneHot<const Indices extends Operand, Depth extends number, DType extends DataType | undefined = undefined>(
    indices: Guard<Indices, Takes<Indices, 'int32'>>,
    depth: Guard<Depth, Encoded<Indices, Depth>>,
    onValue?: number,
    offValue?: number,
    dtype?: DType,
  ): Made<Encoded<Indices, Depth>, Given<DType, 'int32'>>
  scatterND<const Updates extends Operand, const Of extends Shape>(
    indices: Operand,
    updates: Updates,
    shape: Guard<Of, Sizes<Of>>,
  ): Made<Sizes<Of>, TypeOf<Updates>>
}

export interface IndexingMethods {
  slice<X extends AnyTensor, const Begin extends Axes, const Size extends Axes | Omitted = undefined>(
    this: X,
    begin: Guard<Begin, Sliced<DataShape<X>, Begin, undefined>>,
    size?: Guard<Size, Sliced<DataShape<X>, Begin, Size>>,
  ): Made<Sliced<DataShape<X>, Begin, Size>, TypeOf<X>>
  gather<
    X extends AnyTensor,
    const Indices extends Operand,
    Axis extends OptionalAxis = 0,
    Batch extends number | undefined = 0,
  >(
    this: X,
    indices: Guard<Indices, Gathered<X, Indices, Axis, Batch>>,
    axis?: Axis,
    batchDims?: Batch,
  ): Made<Gathered<X, Indices, Axis, Batch>, TypeOf<X>>
  oneHot<Indices extends AnyTensor, Depth extends number>(
    this: Guard<Indices, Takes<Indices, 'int32'>>,
    depth: Guard<Depth, Encoded<Indices, Depth>>,
    onValue?: number,
    offValue?: number,
  ): Made<Encoded<Indices, Depth>, 'int32'>
}
