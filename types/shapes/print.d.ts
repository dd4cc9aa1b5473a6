// Shapes as text, for messages.

import type { PrintSize } from '../arithmetic/dim.js'
import type { IsUnion, Join, ListOfUnion } from '../support/list.js'
import type { Gap, MarkGap } from './items/items.js'

/**
 * A shape as messages show it. An unknown size is `:`, and an unknown number of axes is `...`.
 *
 * @example
 * type Text = PrintShape<[...number[], Dim<'T'>, number, 3]>
 * //=> '[..., T, :, 3]'
 */
export type PrintShape<Shape> = Shape extends readonly unknown[]
  ? `[${Join<PrintEach<MarkGap<Shape>>, ', '>}]`
  : '[...]'

type PrintEach<Items> = { [Index in keyof Items]: PrintItem<Items[Index]> }

/** One size or run. A union of sizes is one text, `2 | 3`, so that a message stays one sentence. */
export type PrintItem<Item> = number extends Item
  ? ':'
  : true extends IsUnion<Item>
    ? Join<PrintEach<ListOfUnion<Item>>, ' | '>
    : Item extends number
      ? PrintSize<Item>
      : Item extends Gap
        ? '...'
        : '?'

/** `[2, 3], [3, 4] and [4]`. */
export type PrintShapes<Shapes> = Shapes extends [...infer Others extends [unknown, ...unknown[]], infer Last]
  ? `${Join<{ [Index in keyof Others]: PrintShape<Others[Index]> }, ', '>} and ${PrintShape<Last>}`
  : Shapes extends [infer Only]
    ? PrintShape<Only>
    : 'no shapes'

/** The reason for refusing what would differ with the number of axes in a rigid run. */
export type DependsOn<Rigid> = `the answer depends on the length of ${PrintItem<Rigid>}`
