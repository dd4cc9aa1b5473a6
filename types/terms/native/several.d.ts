// Types that stand for several shapes at once.

import type { IsFromRun } from '../../shapes/items/exposed.js'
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

// A shape nests no further, and has its own step because every call asks this of every tensor.
export type SeveralSizes<Shape, Whole = Shape> = Shape extends readonly unknown[]
  ? Whole extends Shape
    ? number extends Shape['length']
      ? false
      : { [Index in keyof Shape]: number extends Shape[Index] ? false : IsUnion<Shape[Index]> }[number]
    : true
  : false

/** The same for the elements of a tuple. */
export type SeveralIn<List, Depth extends string = ''> = List extends readonly unknown[]
  ? number extends List['length']
    ? false
    : { [Index in keyof List]: HasSeveralShapes<List[Index], Depth> }[number]
  : false
