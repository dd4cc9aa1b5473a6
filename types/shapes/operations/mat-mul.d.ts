// The matrix product, `a @ b`.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { ShapeFail } from '../errors.js'
import type { Agree } from '../items/agree.js'
import type { Gap, Run, ToItems, ToShape, UnknownItems } from '../items/items.js'
import type { DependsOn, PrintItem, PrintShape } from '../print.js'
import type { BroadcastItems } from './broadcast.js'

/**
 * The shape of a matrix product. Leading axes broadcast, and a vector's axis is used up.
 *
 * @example
 * type Batched = MatMul<[8, 2, 3], [3, 4]>
 * //=> [8, 2, 4]
 * type Applied = MatMul<[2, 3], [3]>
 * //=> [2]
 * type Wrong = MatMul<[2, 3], [4, 5]>
 * //=> error: cannot multiply [2, 3] by [4, 5]: the inner sizes 3 and 4 differ
 */
export type MatMul<Left, Right> = Multiplied<ToItems<Left>, ToItems<Right>>

type Multiplied<Left, Right> = Left extends unknown[]
  ? Right extends unknown[]
    ? TakeLeft<Left, Right> extends infer Result
      ? Result extends string
        ? ShapeFail<`cannot multiply ${PrintShape<Left>} by ${PrintShape<Right>}: ${Result}`>
        : ToShape<Result>
      : never
    : Right
  : Left

// Each step gives items, or as text the reason why there are none.
type TakeLeft<Left, Right> = Left extends [...infer Outer, infer Inner]
  ? [Inner] extends [Run]
    ? [Inner] extends [Gap]
      ? TakeRight<UnknownItems, number, Right>
      : DependsOn<Inner>
    : TakeRight<Outer, Inner, Right>
  : NoAxes

// `Outer` is the left shape without its `Inner` size.
type TakeRight<Outer extends unknown[], Inner, Right> = Right extends [...infer Batch, infer Rows, infer Columns]
  ? Extract<Rows | Columns, Run> extends never
    ? Contract<Inner, Rows, Batch extends [] ? [...Outer, Columns] : Batched<Outer, Batch, Columns>>
    : AtRun<Extract<Rows | Columns, Run>>
  : Right extends [infer Rows]
    ? [Rows] extends [Run]
      ? AtRun<Rows>
      : Contract<Inner, Rows, Outer>
    : NoAxes

type Contract<Inner, Rows, Result> =
  Agree<Inner, Rows> extends never ? `the inner sizes ${PrintItem<Inner>} and ${PrintItem<Rows>} differ` : Result

type Batched<Outer, RightBatch extends unknown[], Columns> = Outer extends [...infer LeftBatch, infer Rows]
  ? [Rows] extends [Run]
    ? [Rows] extends [Gap]
      ? [Gap, Columns]
      : DependsOn<Rows>
    : BroadcastItems<LeftBatch, RightBatch> extends infer Batch
      ? Batch extends unknown[]
        ? [...Batch, Rows, Columns]
        : `in the leading axes, ${Batch & string}`
      : never
  : [...RightBatch, Columns]

type AtRun<Found> = [Found] extends [AnyRun] ? DependsOn<Found> : UnknownItems

type NoAxes = 'each needs at least one axis'
