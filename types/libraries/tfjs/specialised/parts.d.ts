// Reading the arguments that these tables share.

import type { After, Equal, Ranked } from '../../../shapes/arrays/checks.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { DataType } from '../data-types.js'
import type { Given, Omitted, TypeOf } from '../operands.js'

/** The shape, made as exact as `Pattern` says, or a Fail that names the argument. */
export type Matching<Of, Pattern, Name extends string> = After<
  Of,
  Equal<Of, Pattern, `${Name} must be ${PrintShape<Pattern>}, but the shape is ${PrintShape<Of>}`>
>

/** The size at a position of a shape of known rank. */
export type SizeIn<Of, Index extends number> = Of extends readonly unknown[]
  ? `${Index}` extends keyof Of
    ? Of[Index]
    : number
  : number

/** The shape with another first size. */
export type WithRows<Of, Rows> =
  Ranked<Of> extends infer Sizes
    ? Sizes extends readonly [unknown, ...infer Row]
      ? [Rows, ...Row]
      : Sizes extends readonly []
        ? Refuse<'expected at least one axis, but this is a scalar'>
        : After<Sizes, [Rows, ...number[]]>
    : never

/** An argument that is a size. */
export type Amount<Argument> = Given<Argument, number>

/** One axis's share of an argument that is a number for all axes, or a list with one for each. */
export type ShareOf<Argument, Index, Default = number> = 0 extends 1 & Argument
  ? number
  : Argument extends Omitted
    ? Default
    : Argument extends readonly unknown[]
      ? Index extends keyof Argument
        ? Given<Argument[Index], number>
        : number
      : Argument

/** For results whose data type is certain only for `float32`, since the backends differ on the rest. */
export type IfFloat<Operand> = [TypeOf<Operand>] extends ['float32'] ? 'float32' : DataType

/** The promise of a result, or its Fail. */
export type Later<Result> = After<Result, Promise<Result>>
