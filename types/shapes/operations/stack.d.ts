// Joining tensors along a new axis.

import type { ShapeFail } from '../errors.js'
import type { AgreeItems } from '../items/agree.js'
import type { AxisOrFirst } from '../items/axis.js'
import type { ToShape, UnknownItems } from '../items/items.js'
import type { OperandCount, ToOperands } from '../items/operands.js'
import type { PrintShapes } from '../print.js'
import type { Inserted } from './edit.js'

/**
 * The shape of equally shaped tensors, stacked along a new `Axis`.
 *
 * @example
 * type Batch = Stack<[[28, 28], [28, 28], [28, 28]]>
 * //=> [3, 28, 28]
 * type Points = Stack<[[100], [100]], -1>
 * //=> [100, 2]
 */
export type Stack<Shapes, Axis = 0> = Stacked<ToOperands<Shapes>, AxisOrFirst<Axis>, OperandCount<Shapes>>

type Stacked<Operands, Axis, Count> = Operands extends unknown[]
  ? Operands extends []
    ? ShapeFail<'cannot stack an empty list of shapes'>
    : Common<Operands, UnknownItems> extends infer Items
      ? Items extends string
        ? ShapeFail<`cannot stack ${PrintShapes<Operands>}: ${Items}`>
        : ToShape<Inserted<Items, Axis, number extends Count ? number : Operands['length']>>
      : never
  : Operands

type Common<Operands, Agreed> = Agreed extends unknown[]
  ? Operands extends [infer Items extends unknown[], ...infer Rest]
    ? Common<Rest, AgreeItems<Agreed, Items>>
    : Agreed
  : Agreed
