// The table of shape rules. Signatures, Python stubs and overlays all name these.

import type { Eager } from '../support/eager.js'
import type { OwnArgs, TypeFn } from '../support/type-fn.js'
import type { Broadcast } from './operations/broadcast.js'
import type { Concat } from './operations/concat.js'
import type { ReplaceAxis, SizeAt } from './operations/edit.js'
import type { ExpandDims } from './operations/expand-dims.js'
import type { MatMul } from './operations/mat-mul.js'
import type { MoveAxis } from './operations/move-axis.js'
import type { Reduce } from './operations/reduce.js'
import type { Reshape } from './operations/reshape.js'
import type { Size } from './operations/size.js'
import type { Split } from './operations/split.js'
import type { Squeeze } from './operations/squeeze.js'
import type { Stack } from './operations/stack.js'
import type { SwapAxes } from './operations/swap-axes.js'
import type { Tile } from './operations/tile.js'
import type { Transpose } from './operations/transpose.js'
import type { Einsum } from './patterns/einsum.js'
import type { Rearrange } from './patterns/rearrange.js'
import type { Slice } from './patterns/slice.js'

/**
 * Each rule's result for a list of arguments: a shape, a size, a list of shapes, or a `Fail`. An argument that is left
 * out is `undefined`. The compiler computes only the member that is read.
 */
export interface ShapeRules<Args extends unknown[]> {
  Broadcast: Broadcast<Args[0], Args[1]>
  Concat: Concat<Args[0], Args[1]>
  Einsum: Args extends [infer Pattern, ...infer Shapes] ? Einsum<Pattern, Shapes> : Einsum<undefined, []>
  ExpandDims: ExpandDims<Args[0], Args[1]>
  MatMul: MatMul<Args[0], Args[1]>
  MoveAxis: MoveAxis<Args[0], Args[1], Args[2]>
  Rearrange: Rearrange<Args[0], Args[1], Args[2]>
  Reduce: Reduce<Args[0], Args[1], Args[2]>
  ReplaceAxis: ReplaceAxis<Args[0], Args[1], Args[2]>
  Reshape: Reshape<Args[0], Args[1]>
  Size: Size<Args[0]>
  SizeAt: SizeAt<Args[0], Args[1]>
  Slice: Slice<Args[0], Args[1]>
  Split: Split<Args[0], Args[1], Args[2]>
  Squeeze: Squeeze<Args[0], Args[1]>
  Stack: Stack<Args[0], Args[1]>
  SwapAxes: SwapAxes<Args[0], Args[1], Args[2]>
  Tile: Tile<Args[0], Args[1]>
  Transpose: Transpose<Args[0], Args[1]>
}

export type RuleName = keyof ShapeRules<[]>

interface RuleFn<Name extends RuleName> extends TypeFn {
  result: ShapeRules<OwnArgs<this['args']>>[Name]
}

/** A rule as a value. A library's own rule, or a user's, is any `TypeFn` with such a result. */
export type Rule<Name extends RuleName> = Eager<RuleFn<Name>>
