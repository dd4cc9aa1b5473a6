// Rules that the stubs of every library may name, beside those of shapes/.

import type { AnyRun } from '../../../arithmetic/dim.js'
import type { After, Checked, Flat, Matrices, WithRank } from '../../../shapes/arrays/checks.js'
import type { BroadcastTo } from '../../../shapes/arrays/resizing.js'
import type { ShapeFail } from '../../../shapes/errors.js'
import type { InsertAxis, Rank, SizeAt } from '../../../shapes/operations/edit.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { UnknownTerm } from '../../../terms/term.js'
import type { ReshapeIfItDivides, SplitIfItDivides } from './dividing.js'

export interface CommonRules<Args extends unknown[]> {
  Equal: [Args[0], Args[1]] extends [Args[1], Args[0]] ? true : false
  Reshape: ReshapeIfItDivides<Args[0], Args[1]>
  Split: SplitIfItDivides<Args[0], Args[1], Args[2]>
  /** A shape, unless a size is negative. */
  Checked: Checked<Args[0]>
  BroadcastInto: BroadcastInto<Args[0], Args[1]>
  /** Each of these is the shape itself, if it may be what the name says. */
  Vector: WithRank<Args[0], 1, 'a vector'>
  Vectors: Args[0] extends [] ? WithRank<[], 1, 'at least one axis'> : Args[0]
  Matrix: WithRank<Args[0], 2, 'a matrix'>
  Matrices: Matrices<Args[0]>
  /** The shape, if it has the axis. With `None` it is flattened. */
  Along: Args[1] extends undefined ? Flat<Args[0]> : After<SizeAt<Args[0], Args[1]>, Args[0]>
  Insert: InsertAxis<Args[0], Args[1], Args[2]>
  Joined: Args extends [infer Front extends number[], infer Back extends number[]]
    ? Checked<[...Front, ...Back]>
    : UnknownTerm
  Rank: Rank<Args[0]>
  /** What iteration gives. */
  Row: Row<Args[0]>
  /** `'add'` for `'__add__'`, `'__radd__'` and `'__iadd__'`. */
  OperatorOf: Args[0] extends `__${infer Name}__`
    ? Name extends 'rshift' | 'invert'
      ? Name
      : Name extends `${'r' | 'i'}${infer Plain}`
        ? Plain
        : Name
    : never
}

/** The target, if a value of this shape can fill it. */
export type BroadcastInto<Value, Target> =
  BroadcastTo<Value, Target> extends infer Result extends unknown[]
    ? Result
    : ShapeFail<`cannot broadcast ${PrintShape<Value>} into ${PrintShape<Target>}`>

type Row<Shape> = Shape extends []
  ? ShapeFail<'an array with no axes has no items'>
  : Shape extends [infer First, ...infer Rest]
    ? First extends AnyRun
      ? number[]
      : Rest
    : number[]
