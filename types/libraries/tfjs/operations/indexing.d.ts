// Picking elements by position.

import type { AnyRun } from '../../../arithmetic/brand.js'
import type { Add, Compare, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, Equal } from '../../../shapes/arrays/checks.js'
import type { Locate, Place, Somewhere, ToAxis } from '../../../shapes/items/axis.js'
import type { Gap, ToItems, ToShape, UnknownItems } from '../../../shapes/items/items.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { AtLeast, IsNegative } from '../../common/rules.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { DataShape, Given, OfRank, Omitted, Operand, Takes, TypeOf } from '../operands.js'
import type { Scattered } from '../specialised/selecting.js'

// A bare number or a short list covers the leading axes, and a size of -1 is the rest of its axis.
type Sliced<Of, Begin, Size> = Of extends readonly []
  ? Refuse<'cannot slice a scalar'>
  : Cut<Of, ToList<Begin>, ToList<Size>, []> extends infer Result
    ? Result extends string
      ? Refuse<`cannot slice ${PrintShape<Of>}: ${Result}`>
      : Checked<Result>
    : never

type ToList<Entries> = 0 extends 1 & Entries
  ? number[]
  : Entries extends Omitted
    ? []
    : Entries extends Shape
      ? [...Entries]
      : [Entries]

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
type InRange<Indices, Length> = 0 extends 1 & Indices
  ? []
  : Indices extends readonly number[]
    ? true extends IsNegative<Indices[number]> | Beyond<Indices[number], Length>
      ? Refuse<`an index of ${PrintShape<Indices>} is outside an axis of size ${PrintItem<Length>}`>
      : []
    : []

type Beyond<Index, Length> = Index extends unknown
  ? Compare<Index, Length> extends 'equal' | 'greater'
    ? true
    : false
  : never

export type Encoded<Indices, Depth, DType> = Made<
  Takes<Indices, 'int32'> extends infer Of
    ? Of extends Shape
      ? On<1, After<AtLeast<Given<Depth, 0>, 2, 'the depth'>, Checked<[...Of, Depth]>>>
      : Of
    : never,
  DType
>

type Slice<Call extends Table, Of> = Made<
  After<After<Of, On<1, Sliced<Of, Call[1], undefined>>>, On<2, Sliced<Of, Call[1], Call[2]>>>,
  TypeOf<Call[0]>
>

type SliceAt<Call extends Table, Rank extends Shape> = (
  x: Operand,
  begin: Readonly<Rank>,
  size: Readonly<Rank>,
) => Slice<Call, OfRank<Call[0], Rank['length']>>

export interface Indexing extends Table {
  /** The block that starts at `begin` and has this `size`. A size of -1 goes to the end. */
  slice(x: Operand, begin: Axes, size?: Axes | null): OfItsType<this[0], Slice<this, DataShape<this[0]>>>
  /** `slice`, for rank 1. */
  slice1d(x: Operand, begin: number, size: number): Slice<this, OfRank<this[0], 1>>
  /** `slice`, for rank 2. */
  slice2d: SliceAt<this, [number, number]>
  /** `slice`, for rank 3. */
  slice3d: SliceAt<this, [number, number, number]>
  /** `slice`, for rank 4. */
  slice4d: SliceAt<this, [number, number, number, number]>
  /** Takes slices along an axis. The shape of the indices takes the place of that axis. */
  gather(
    x: Operand,
    indices: Operand,
    axis?: number,
    batchDims?: number,
  ): OfItsType<this[0], Made<On<1, Gathered<this[0], this[1], this[2], this[3]>>, TypeOf<this[0]>>>
  /** Adds a last axis of size `depth`, which is on at each index and off elsewhere. */
  oneHot(
    indices: Operand,
    depth: number,
    onValue?: number,
    offValue?: number,
    dtype?: DataType,
  ): Encoded<this[0], this[1], Given<this[4], 'int32'>>
  /** Adds the updates at their indices into zeros of this shape. */
  scatterND(
    indices: Operand,
    updates: Operand,
    shape: Shape,
  ): Made<Scattered<this[0], this[1], Checked<this[2]>>, TypeOf<this[1]>>
}
