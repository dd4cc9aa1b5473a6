// Types that stand for several shapes at once.

/**
 * Holds `true` if a type stands for several shapes or sizes. The solver must not see those as one: it would
 * broadcast them together, or take them for a clash.
 */
export type HasSeveralShapes<Type, Whole = Type> = Type extends Shaped
  ? Whole extends Type
    ? SeveralWithin<Type>
    : true
  : false

type Shaped = number | readonly unknown[] | { readonly shape: readonly number[] }

// A union of ranks that holds `number[]`, as tfjs declares a shape, is one unknown shape.
type SeveralWithin<Type> = Type extends { readonly shape: infer Shape }
  ? number[] extends Shape
    ? false
    : HasSeveralShapes<Shape>
  : SeveralIn<Type>

/** The same for the elements of a tuple. */
export type SeveralIn<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? false
    : { [Index in keyof List]: HasSeveralShapes<List[Index]> }[number]
  : false
