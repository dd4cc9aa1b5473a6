// Picking elements, and making arrays of indices. The library's indices are mostly `float64`.

import type { After, Checked, Flat } from '../../../shapes/arrays/checks.js'
import type { Raise } from '../../../shapes/arrays/joining.js'
import type { Select, Take, TakeAlongAxis } from '../../../shapes/arrays/selecting.js'
import type { InsertAxis, Rank, SizeAt } from '../../../shapes/operations/edit.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Filled } from '../../../support/list.js'
import type { Shape } from '../../common/shape.js'
import type { AnyView, Made, On, Table, View } from '../../common/table/entry.js'
import type { Either } from '../broadcasting.js'
import type { DType } from '../data-types.js'
import type { AllOf, ArrayLike, Core, Like, Operand, Or, RestOf, ShapeOf, TypeOf } from '../operands.js'
import type { VectorIndexed } from '../slicing.js'

/** A list with one item for each axis. */
export type EachAxis<Of, Item> = Copies<Rank<Of>, Item>

type Copies<Count, Item> = Count extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 ? Filled<Item, Count> : Item[]

type Positions<Length = number> = View<[Length], 'float64'>

/** `searchsorted` flattens its values unless they are many. */
export type Searched<Of> = Of extends readonly [] ? [1] : Either<Flat<Of>, Of>

type Selected<Call extends Table, Of, Axis> = Made<On<2, Select<Of, Axis>>, TypeOf<Call[0]>>

// `iindex` reads an array's whole buffer, which is longer than the array if that is a view.
type Listed<Indices> = Indices extends AnyView ? [number] : Flat<ShapeOf<Indices>>

type Triangle = (n: number, k?: number, m?: number) => [Positions, Positions]

type TriangleOf = (a: Operand, k?: number) => [Positions, Positions]

type IndexCount<Array> = 'bool' extends TypeOf<Array> ? number : Size<ShapeOf<Array>>

// Each array lies along its own axis.
type OpenMesh<Arrays> = 0 extends 1 & Arrays
  ? View<number[], DType, Core>[]
  : {
      [Index in keyof Arrays]: Made<
        number extends Arrays['length' & keyof Arrays]
          ? number[]
          : { [Axis in keyof Arrays]: Axis extends Index ? IndexCount<Arrays[Index]> : 1 },
        DType,
        Core
      >
    }

export interface Indices extends Table {
  take(
    a: Operand,
    indices: ArrayLike,
    axis?: number,
  ): Like<this, On<2, Take<ShapeOf<this[0]>, On<1, ShapeOf<this[1]>>, this[2]>>>
  // The result has the shape of the indices, even where NumPy would stretch them.
  take_along_axis(
    arr: Operand,
    indices: Operand,
    axis: number,
  ): Like<
    this,
    After<
      On<2, SizeAt<ShapeOf<this[0]>, this[2]>>,
      After<On<1, TakeAlongAxis<ShapeOf<this[0]>, ShapeOf<this[1]>, this[2]>>, ShapeOf<this[1]>>
    >
  >
  vindex(
    a: Operand,
    ...indices: (number | string | Shape | Operand)[]
  ): Like<this, On<1, VectorIndexed<ShapeOf<this[0]>, RestOf<this>>>>
  iindex(
    a: Operand,
    indices: Operand | Shape | readonly Shape[],
    axis?: number,
  ): Like<this, On<2, Take<ShapeOf<this[0]>, Listed<this[1]>, Or<this[2], 0>>>>
  bindex(a: Operand, mask: Operand, axis?: number): Selected<this, ShapeOf<this[0]>, this[2]>
  compress(
    condition: Operand,
    a: Operand,
    axis?: number,
  ): Made<On<2, Select<ShapeOf<this[1]>, this[2]>>, TypeOf<this[1]>>
  extract(condition: Operand, a: Operand): Made<[number], TypeOf<this[1]>>

  nonzero(a: Operand): EachAxis<ShapeOf<this[0]>, Positions>
  flatnonzero(a: Operand): Positions
  argwhere(a: Operand): Made<[number, ShapeOf<this[0]> extends readonly [] ? 1 : Rank<ShapeOf<this[0]>>], 'float64'>
  searchsorted(a: Operand, v: Operand, side?: 'left' | 'right'): Made<Searched<ShapeOf<this[1]>>, 'float64', Core>
  lexsort(
    keys: readonly Operand[],
  ): Made<[this[0] extends readonly [infer First, ...unknown[]] ? Size<ShapeOf<First>> : number], 'float64'>

  indices(
    dimensions: Shape,
    dtype?: string,
  ): Made<
    InsertAxis<Checked<this[0]>, 0, Rank<Checked<this[0]>>>,
    this[1] extends undefined ? 'float64' : this[1] extends DType ? this[1] : DType
  >
  ix_(...args: Operand[]): OpenMesh<AllOf<this>>
  ravel_multi_index(
    multi_index: readonly Operand[],
    dims: Shape,
    mode?: 'raise' | 'wrap' | 'clip',
  ): Made<[this[0] extends readonly [infer First, ...unknown[]] ? Size<ShapeOf<First>> : number], 'float64'>
  unravel_index(
    indices: Operand | number,
    shape: Shape,
  ): EachAxis<Checked<this[1]>, Made<Raise<ShapeOf<this[0]>, 'vector'>, 'float64'>>
  diag_indices(n: number, ndim?: number): Copies<Or<this[1], 2>, Made<Checked<[Or<this[0], 0>]>, 'float64'>>
  diag_indices_from(
    a: Operand,
  ): After<SizeAt<ShapeOf<this[0]>, -1>, EachAxis<ShapeOf<this[0]>, Positions<SizeAt<ShapeOf<this[0]>, -1>>>>
  tril_indices: Triangle
  triu_indices: Triangle
  tril_indices_from: TriangleOf
  triu_indices_from: TriangleOf
}
