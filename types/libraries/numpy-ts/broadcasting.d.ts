// numpy-ts broadcasts as NumPy does, except where a fast path gives the first operand's shape instead.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Compare } from '../../arithmetic/size.js'
import type { ComplexFloating } from '../../shapes/data-types/names.js'
import type { Gap, Run, ToItems, ToShape } from '../../shapes/items/items.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Rank } from '../../shapes/operations/edit.js'
import type { Size } from '../../shapes/operations/size.js'
import type { StrictBroadcast } from '../../shapes/operations/strict-broadcast.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Refuse } from '../common/guard.js'
import type { Shape } from '../common/shape.js'
import type { On, Table } from '../common/table/entry.js'
import type { DType } from './data-types.js'
import type { MayBeLarge, ShapeOf, TypeOf } from './operands.js'

/** Whether each fast path may be taken. */
interface FastPaths<Left, Right, Types> {
  /** A second operand of one element is read as a scalar, and does not raise the rank. */
  single: MayHaveMoreAxes<Right, Left> & MayBeSingle<Right>
  'large single': FastPaths<Left, Right, Types>['single'] & MayBeLarge<Left>
  /** Large operands of as many elements are paired off in order. */
  paired: MayBePaired<Left, Right>
  complex: [Types] extends [Exclude<DType, ComplexFloating>] ? false : true
}

/** A function's fast paths, or `'always'` if it never stretches its first operand. */
export type FastPath = keyof FastPaths<[], [], never> | 'always'

export type MayHaveMoreAxes<Of, Than> = Compare<Rank<Of>, Rank<Than>> extends 'less' | 'equal' ? false : true

export type MayBeSingle<Of> = Of extends Shape
  ? false extends {
      [Axis in keyof Of]: 1 extends Of[Axis] ? true : Of[Axis] extends AnyDim | AnyRun ? true : false
    }[number]
    ? false
    : true
  : never

export type MayBePaired<Left, Right> =
  Compare<Size<Left>, Size<Right>> extends 'less' | 'greater' ? false : MayBeLarge<Left> & MayBeLarge<Right>

export type BroadcastIn<Call extends Table, Left, Right> = Call['strict'] extends true
  ? StrictBroadcast<Left, Right>
  : Broadcast<Left, Right>

/** The shape of an element-wise function of a call's first two arguments. */
export type Combine<Call extends Table, Paths extends FastPath> = On<
  1,
  ByPaths<ShapeOf<Call[0]>, ShapeOf<Call[1]>, BroadcastIn<Call, ShapeOf<Call[0]>, ShapeOf<Call[1]>>, Paths, Call>
>

type ByPaths<Left, Right, Result, Paths extends FastPath, Call extends Table> = Result extends Shape
  ? [Left, Result] extends [Readonly<Result>, Readonly<Left>]
    ? Result
    : 'always' extends Paths
      ? KeepFirst<Left, Right>
      : true extends FastPaths<Left, Right, TypeOf<Call[0]> | TypeOf<Call[1], never>>[Exclude<Paths, 'always'>]
        ? Either<Left, Result>
        : Result
  : Result

/** The first operand's shape, unless NumPy would surely stretch it. */
export type KeepFirst<Left, Right, Result = Broadcast<Left, Right>> = Result extends Shape
  ? [Left] extends [Readonly<Result>]
    ? Left
    : [Result] extends [Readonly<Left>]
      ? Left
      : number extends Result['length']
        ? Left
        : Refuse<`numpy-ts does not stretch the first operand of this function: ${PrintShape<Left>} against ${PrintShape<Right>}`>
  : Result

/** What two shapes have in common, counted from their ends. */
export type Either<Left, Right> = ToShape<CommonEnd<ToItems<Left>, ToItems<Right>, []>>

type CommonEnd<Left, Right, Done extends unknown[]> = [Left, Right] extends [[], []]
  ? Done
  : [Left, Right] extends [[...infer LeftRest, infer LeftLast], [...infer RightRest, infer RightLast]]
    ? [LeftLast, RightLast] extends [RightLast, LeftLast]
      ? CommonEnd<LeftRest, RightRest, [LeftLast, ...Done]>
      : [Extract<LeftLast | RightLast, Run>] extends [never]
        ? CommonEnd<LeftRest, RightRest, [number, ...Done]>
        : [Gap, ...Done]
    : [Gap, ...Done]
