// Joining tensors along an axis that they have.

import type { Add } from '../../arithmetic/size.js'
import type { Fail } from '../../support/fail.js'
import type { ShapeFail } from '../errors.js'
import type { AgreeItems } from '../items/agree.js'
import type { AxisOrFirst } from '../items/axis.js'
import type { ToShape, UnknownItems } from '../items/items.js'
import type { OperandCount, ToOperands } from '../items/operands.js'
import type { PrintItem, PrintShapes } from '../print.js'
import type { ItemAt, Replaced } from './edit.js'

/**
 * The shape of tensors joined along `Axis`. Their other sizes must be equal.
 *
 * @example
 * type Rows = Concat<[[2, 3], [4, 3]]>
 * //=> [6, 3]
 * type Cached = Concat<[[8, Dim<'T'>], [8, 1]], -1>
 * //=> [8, Dim<'T + 1'>]
 * type Wrong = Concat<[[2, 3], [2, 4]]>
 * //=> error: cannot concatenate [2, 3] and [2, 4] along axis 0: sizes 3 and 4 differ
 */
export type Concat<Shapes, Axis = 0> = Joined<
  ToOperands<Shapes>,
  AxisOrFirst<Axis>,
  number extends OperandCount<Shapes> ? number : 0
>

type Joined<Operands, Axis, Start> = Operands extends unknown[]
  ? Operands extends []
    ? ShapeFail<'cannot concatenate an empty list of shapes'>
    : Axis extends number
      ? JoinEach<Operands, Axis, UnknownItems, Start> extends infer Result
        ? Result extends string
          ? ShapeFail<`cannot concatenate ${PrintShapes<Operands>} along axis ${PrintItem<Axis>}: ${Result}`>
          : ToShape<Result>
        : never
      : Axis
  : Operands

// `Common` is what the operands so far agree on, with the joined axis blanked out, and `Total` is their sum on it.
type JoinEach<Operands, Axis, Common extends unknown[], Total> = Operands extends [infer Items, ...infer Rest]
  ? Replaced<Items, Axis, number> extends infer Others
    ? Others extends unknown[]
      ? AgreeItems<Common, Others> extends infer Agreed extends unknown[]
        ? JoinEach<Rest, Axis, Agreed, Add<Total, ItemAt<Items, Axis>>>
        : AgreeItems<Common, Others>
      : Others
    : never
  : [Total] extends [number]
    ? Replaced<Common, Axis, Total>
    : Extract<Total, Fail>
