// The list of shapes that `Concat`, `Stack` and `Einsum` take.

import type { Fail } from '../../support/fail.js'
import type { LimitFail, ShapeFail } from '../errors.js'
import type { IsFixed, ToItems } from './items.js'

/**
 * The items of each shape, or a Fail. Unions of shapes give a union of lists. A list of unknown length is
 * represented by one of its shapes, which is all that it is sure to hold.
 */
export type ToOperands<Shapes> = 0 extends 1 & Shapes
  ? EachOperand<[number[]], []>
  : [Shapes] extends [never]
    ? NotOperands
    : Shapes extends readonly unknown[]
      ? '512' extends keyof Shapes
        ? LimitFail<'a list may have 512 shapes at most'>
        : EachOperand<number extends OperandCount<Shapes> ? [Required<Shapes>[number]] : Shapes, []>
      : Shapes extends Fail
        ? Shapes
        : NotOperands

/** How many shapes there are, or `number`. */
export type OperandCount<Shapes> = 0 extends 1 & Shapes
  ? number
  : Shapes extends readonly unknown[]
    ? IsFixed<Shapes['length']> extends true
      ? Shapes['length']
      : number
    : never

type NotOperands = ShapeFail<'expected a tuple of shapes, such as [[2, 3], [2, 3]]'>

type EachOperand<Shapes, Done extends unknown[]> = Shapes extends readonly [infer Shape, ...infer Rest]
  ? ToItems<Shape> extends infer Items
    ? Items extends unknown[]
      ? EachOperand<Rest, [...Done, Items]>
      : Items
    : never
  : Done
