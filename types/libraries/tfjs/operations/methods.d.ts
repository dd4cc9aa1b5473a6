// The methods that no function matches, by name or by parameters.

import type { After, Flat } from '../../../shapes/arrays/checks.js'
import type { Filled } from '../../../support/list.js'
import type { Identical } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor, DataShape, Like, Operand, Takes, TypeOf } from '../operands.js'
import type { Chosen } from './elementwise.js'
import type { Encoded } from './indexing.js'
import type { Joined, Stacked } from './joining.js'
import type { Reshaped, Transposed } from './manipulation.js'

type AsRank<Call extends Table, Rank extends Shape> = (
  x: AnyTensor,
  ...sizes: Rank
) => Reshaped<
  Call[0],
  Call['args'] extends [unknown, ...infer Sizes] ? OnePerAxis<Sizes, Filled<0, Rank['length']>> : Rank
>

// After an error every argument is `any`, and there are more of them than axes. `Rank` must have no labels, or the shape would.
type OnePerAxis<Sizes, Rank> = { [Axis in keyof Rank]: Sizes[Axis & keyof Sizes] }

/** What a method joins: its own tensor, then one other or a list. */
type With<First, Others> = 0 extends 1 & Others ? any : Others extends unknown[] ? [First, ...Others] : [First, Others]

export interface OwnMethods extends Table {
  /** The one element, at rank 0. */
  asScalar(x: AnyTensor): Reshaped<this[0], []>
  /** All elements, at rank 1. */
  as1D(x: AnyTensor): Made<Flat<DataShape<this[0]>>, TypeOf<this[0]>>
  /** `reshape`, to rank 2. */
  as2D: AsRank<this, [rows: number, columns: number]>
  /** `reshape`, to rank 3. */
  as3D: AsRank<this, [rows: number, columns: number, depth: number]>
  /** `reshape`, to rank 4. */
  as4D: AsRank<this, [rows: number, columns: number, depth: number, depth2: number]>
  /** `reshape`, to rank 5. */
  as5D: AsRank<this, [rows: number, columns: number, depth: number, depth2: number, depth3: number]>
  /** All elements, at rank 1. */
  flatten: this['as1D']
  /** `reshape`, to the shape of another tensor. */
  reshapeAs(x: AnyTensor, other: AnyTensor): On<1, Reshaped<this[0], DataShape<this[1]>>>

  /** The same values in another data type. */
  asType(x: AnyTensor, dtype: DataType): Like<this[0], this[1]>
  /** The same values as `bool`. */
  toBool(x: AnyTensor): Like<this[0], 'bool'>
  /** The same values as `float32`. */
  toFloat(x: AnyTensor): Like<this[0], 'float32'>
  /** The same values as `int32`. */
  toInt(x: AnyTensor): Like<this[0], 'int32'>

  /** Joins others to this tensor along an axis. Their other sizes must agree. */
  concat(
    x: AnyTensor,
    tensors: AnyTensor | readonly Operand[],
    axis?: number,
  ): On<1, Joined<With<this[0], this[1]>, this[2]>>
  /** Joins this tensor and others of its shape along a new axis. */
  stack(
    x: AnyTensor,
    others: AnyTensor | readonly Operand[],
    axis?: number,
  ): On<1, Stacked<With<this[0], this[1]>, this[2]>>
  /** Adds a last axis of size `depth`, which is on at each index and off elsewhere. */
  oneHot(indices: AnyTensor, depth: number, onValue?: number, offValue?: number): Encoded<this[0], this[1], 'int32'>
  /** Puts the axes in the order listed, or reverses them. */
  transpose(x: AnyTensor, perm?: Shape | null): Transposed<this[0], this[1]>
  /** This tensor where the condition holds and the other elsewhere, all three broadcast. */
  where(
    x: AnyTensor,
    condition: Operand,
    other: Operand,
  ): Chosen<On<1, Takes<this[1], 'bool'>>, this[0], this[2], this['strict']>
}

export interface OfVariables extends Table {
  /** Gives the variable a new value, of the same shape and data type. */
  assign(
    variable: AnyTensor,
    newValue: AnyTensor,
  ): On<
    1,
    After<
      Identical<Takes<this[1], TypeOf<this[0]>>, DataShape<this[0]>, 'cannot assign', 'to a variable of shape'>,
      void
    >
  >
  /** A new tensor with the same values. */
  clone(variable: AnyTensor): Made<DataShape<this[0]>, TypeOf<this[0]>>
}
