// Layers that make one tensor of several.

import type { Add } from '../../../../arithmetic/size.js'
import type { Broadcast } from '../../../../shapes/operations/broadcast.js'
import type { Concat } from '../../../../shapes/operations/concat.js'
import type { Fail } from '../../../../support/fail.js'
import type { IsUnion } from '../../../../support/list.js'
import type { Refuse } from '../../../common/guard.js'
import type { AsSize, ShareOf } from '../config.js'
import type { Clash, HasRank, Numeric, PrintAll, PrintSize, Sizes } from '../sizes.js'

/** `Result`, once it is certain that there are several inputs and that their ranks are known. */
type OfSeveral<Inputs extends Sizes[], Name extends string, Result> = Inputs extends [] | [unknown]
  ? Refuse<`${Name} takes a list of two tensors or more`>
  : number extends Inputs['length']
    ? number[]
    : false extends { [Index in keyof Inputs]: HasRank<Inputs[Index]> }[number]
      ? number[]
      : Result

/** The batch axes are matched, and the other axes are broadcast from the end. */
export type Merged<Inputs extends Sizes[], Name extends string> = OfSeveral<
  Inputs,
  Name,
  true extends IsUnion<Inputs[number]> ? MergedAround<Inputs, Name, CommonBatch<Inputs>> : Inputs[0]
>

type MergedAround<Inputs, Name extends string, Batch, Row = BroadcastRows<Inputs, []>> = Row extends unknown[]
  ? [Batch] extends [never]
    ? Refuse<`${Name} is given batches of different sizes: ${PrintAll<Inputs>}`>
    : [Batch, ...Row]
  : Refuse<`${Name} cannot merge ${PrintAll<Inputs>}: their sizes must be equal, or 1`>

type BroadcastRows<Inputs, Row> = Inputs extends [[unknown, ...infer First], ...infer Rest]
  ? BroadcastRows<Rest, Broadcast<Row, Numeric<First>>>
  : Row

/** `never` if the batch sizes differ. */
type CommonBatch<Inputs, Batch = number> = Inputs extends [[infer First, ...unknown[]], ...infer Rest]
  ? Clash<Batch, First> extends true
    ? never
    : CommonBatch<Rest, number extends Batch ? First : Batch>
  : Batch

export type Concatenated<Inputs extends Sizes[], Axis> = OfSeveral<
  Inputs,
  'concatenate',
  Concat<{ [Index in keyof Inputs]: Numeric<Inputs[Index]> }, Axis> extends infer Whole
    ? Whole extends Fail
      ? Refuse<`concatenate cannot join ${PrintAll<Inputs>} along axis ${PrintSize<Axis>}: ${Reason<Whole>}`>
      : number extends Axis
        ? Whole
        : WithFreeSizes<Whole, Inputs, Position<Axis, Inputs[0]>>
    : never
>

type Reason<Failure extends Fail> = Failure['code'] extends 'axis'
  ? 'there is no such axis'
  : 'all their other sizes must be equal'

// The axes that are not joined are those of any input.
type WithFreeSizes<Whole, Inputs extends Sizes[], Joined> = {
  [Index in keyof Whole]: number extends Whole[Index]
    ? Index extends `${Joined & number}`
      ? number
      : FirstFree<Inputs, Index>
    : Whole[Index]
}

type FirstFree<Inputs, Index> = Inputs extends [infer First, ...infer Rest]
  ? First[Index & keyof First] extends string
    ? First[Index & keyof First]
    : FirstFree<Rest, Index>
  : number

type Position<Axis, Of extends Sizes> = `${Axis & number}` extends `-${string}` ? Add<Of['length'], Axis> : Axis

export type Dotted<Inputs extends Sizes[], Axes> = OfSeveral<
  Inputs,
  'dot',
  Inputs extends [infer Left extends Sizes, infer Right extends Sizes]
    ? Left['length'] | Right['length'] extends 2 | 3
      ? DotAlong<Left, Right, Position<AsSize<ShareOf<Axes, '0'>>, Left>, Position<AsSize<ShareOf<Axes, '1'>>, Right>>
      : Refuse<`dot takes tensors of 2 or 3 axes, but is given ${PrintAll<Inputs>}`>
    : Refuse<`dot takes two tensors, but is given ${Inputs['length']}`>
>

// The library's shapes for axis 0 differ between a model and a tensor.
type DotAlong<Left extends Sizes, Right extends Sizes, LeftAxis, RightAxis> = 0 extends LeftAxis | RightAxis
  ? number[]
  : [`${LeftAxis & number}`, `${RightAxis & number}`] extends [keyof Left, keyof Right]
    ? true extends Clash<Left[LeftAxis & number], Right[RightAxis & number]> | Clash<Left[0], Right[0]>
      ? DotFail<Left, Right, LeftAxis, RightAxis, 'the sizes differ'>
      : AtLeastOneAxis<CommonBatch<[Left, Right]>, [...Remaining<Left, LeftAxis>, ...Remaining<Right, RightAxis>]>
    : DotFail<Left, Right, LeftAxis, RightAxis, 'there is no such axis'>

type DotFail<
  Left,
  Right,
  LeftAxis,
  RightAxis,
  Why extends string,
> = Refuse<`dot cannot multiply ${PrintAll<[Left, Right]>} along axes ${PrintSize<LeftAxis>} and ${PrintSize<RightAxis>}: ${Why}`>

type Remaining<Of extends Sizes, Axis> = Of['length'] extends 2 ? [] : [Of[Axis extends 1 ? 2 : 1]]

type AtLeastOneAxis<Batch, Row extends unknown[]> = Row extends [] ? [Batch, 1] : [Batch, ...Row]
