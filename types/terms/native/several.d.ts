// Types that stand for several shapes at once.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { IsFromRun, RunStart } from '../../shapes/items/exposed.js'
import type { IsUnion } from '../../support/list.js'

/**
 * Holds `true` if a type stands for several shapes or sizes. The solver must not see those as one: it would
 * broadcast them together, or take them for a clash.
 */
export type HasSeveralShapes<Type, Depth extends string = '', Whole = Type> = Depth extends TooDeep
  ? false
  : Type extends Shaped
    ? Whole extends Type
      ? SeveralWithin<Type, `${Depth}.`>
      : IsFromRun<Whole> extends true
        ? false
        : true
    : false

/** Deeper than this a union stays whole. A recursive tuple type would have no end. */
type TooDeep = '........'

type Shaped = number | readonly unknown[] | { readonly shape: readonly number[] } | { readonly dims: readonly number[] }

// A union of ranks that holds `number[]`, as tfjs declares a shape, is one unknown shape.
type SeveralWithin<Type, Depth extends string> = Type extends { readonly shape: infer Shape }
  ? number[] extends Shape
    ? false
    : SeveralSizes<Shape>
  : Type extends { readonly dims: infer Dims }
    ? SeveralSizes<Dims>
    : SeveralIn<Type, Depth>

export type SeveralSizes<Shape> = 'several' extends SortsIn<Shape> ? true : false

/** Whether a shape is one tuple of single sizes, which are terms as they stand. */
export type IsPlainShape<Shape> = ArePlain<SortsIn<Shape>>

type ArePlain<Sorts> = [Sorts, 'plain'] extends ['plain', Sorts] ? true : false

// Every call asks this of every tensor, so one pass answers both questions, and each size is sorted only once.
type SortsIn<Shape, Whole = Shape> = Shape extends readonly unknown[]
  ? Whole extends Shape
    ? number extends Shape['length']
      ? 'other'
      : EachSort<Shape>[number]
    : 'several'
  : 'other'

type EachSort<Shape extends readonly unknown[]> = { [Index in keyof Shape]: SortOf<Shape[Index]> }

type SortOf<Size> = number extends Size
  ? unknown extends Size
    ? 'other'
    : IsFromRun<Size> extends true
      ? 'other'
      : 'plain'
  : true extends IsUnion<Size>
    ? 'several'
    : [Size] extends [AnyRun | RunStart]
      ? 'other'
      : 'plain'

/** `HasSeveralShapes` for the elements of a tuple. */
export type SeveralIn<List, Depth extends string = ''> = List extends readonly unknown[]
  ? number extends List['length']
    ? false
    : EachHasSeveral<List, Depth>[number]
  : false

type EachHasSeveral<List extends readonly unknown[], Depth extends string> = {
  [Index in keyof List]: HasSeveralShapes<List[Index], Depth>
}
