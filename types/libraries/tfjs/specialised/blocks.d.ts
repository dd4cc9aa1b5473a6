// Moving blocks of space into the batch and back, and making a grid of two vectors.

import type { Add, Compare, Mul, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, Ranked } from '../../../shapes/arrays/checks.js'
import type { Quotient, Size } from '../../../shapes/operations/size.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Blurred } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataShape, Given, Like, List, Omitted, Operand, TypeOf } from '../operands.js'
import type { ShareOf } from './parts.js'

type Direction = 'to batch' | 'to space'

type Moved<Of, Blocks extends readonly unknown[], Margins extends readonly unknown[], Way extends Direction> =
  Ranked<Of> extends infer Sizes
    ? Sizes extends readonly [infer Batch, ...infer Space]
      ? number extends Blocks['length']
        ? Blurred<Sizes>
        : Exclude<keyof Blocks, keyof Space> extends never
          ? Blocks['length'] extends Margins['length']
            ? On<1, Checked<[NewBatch<Batch, Size<Blocks>, Way>, ...NewSpace<Space, Blocks, Margins, Way>]>>
            : On<2, Refuse<`expected a pair of margins for each of the ${Blocks['length']} blocks`>>
          : On<1, Refuse<`the shape ${PrintShape<Of>} has no room for a batch and ${Blocks['length']} axes of blocks`>>
      : Sizes extends readonly []
        ? Refuse<'expected a batch, but this is a scalar'>
        : Sizes
    : never

type NewBatch<Batch, Places, Way> = Way extends 'to batch' ? Mul<Batch, Places> : Divided<Batch, Places, 'the batch'>

type NewSpace<Space, Blocks, Margins, Way> = {
  [Index in keyof Space]: Index extends keyof Blocks
    ? NewSize<Space[Index], Given<Blocks[Index], number>, BothSides<ShareOf<Margins, Index>>, Way>
    : Space[Index]
}

type BothSides<Pair> = Add<ShareOf<Pair, '0'>, ShareOf<Pair, '1'>>

type NewSize<Length, Block, Margin, Way> = Way extends 'to batch'
  ? Divided<Add<Length, Margin>, Block, 'a padded size'>
  : Compare<Mul<Length, Block>, Margin> extends 'less'
    ? Refuse<`cannot crop ${PrintItem<Margin>} from a size of ${PrintItem<Mul<Length, Block>>}`>
    : Sub<Mul<Length, Block>, Margin>

type Divided<Total, Part, Subject extends string> = [Quotient<Total, Part>] extends [never]
  ? Refuse<`${Subject}, ${PrintItem<Total>}, does not divide by ${PrintItem<Part>}`>
  : Quotient<Total, Part>

type Grids<X, Y, Options> = 0 extends 1 & (X | Y)
  ? Made<number[], TypeOf<X>>[]
  : X extends Omitted
    ? []
    : Y extends Omitted
      ? [Like<X>]
      : Grid<Size<DataShape<X>>, Size<DataShape<Y>>, Indexing<Options>> extends infer Of
        ? After<Of, [Made<Of, TypeOf<X>>, Made<Of, TypeOf<Y>>]>
        : never

type Indexing<Options> = 0 extends 1 & Options
  ? string
  : Options extends Omitted
    ? 'xy'
    : Options extends { indexing: infer Given }
      ? Given
      : 'indexing' extends keyof Options
        ? string
        : 'xy'

type Grid<Across, Down, Order> = Checked<
  [Order] extends ['xy'] ? [Down, Across] : [Order] extends ['ij'] ? [Across, Down] : [number, number]
>

export interface Blocks extends Table {
  /** Pads the spatial axes, cuts them into blocks, and moves the blocks into the batch. */
  spaceToBatchND(
    x: Operand,
    blockShape: Shape,
    paddings: readonly Shape[],
  ): Made<Moved<DataShape<this[0]>, List<this[1]>, List<this[2]>, 'to batch'>, TypeOf<this[0]>>
  /** The reverse of `spaceToBatchND`. */
  batchToSpaceND(
    x: Operand,
    blockShape: Shape,
    crops: readonly Shape[],
  ): Made<Moved<DataShape<this[0]>, List<this[1]>, List<this[2]>, 'to space'>, TypeOf<this[0]>>
  meshgrid(x?: Operand, y?: Operand, options?: { indexing?: string }): Grids<this[0], this[1], this[2]>
}
