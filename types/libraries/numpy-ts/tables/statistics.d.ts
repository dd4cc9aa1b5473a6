// Covariances, histograms, sets of values, signals and polynomials.

import type { Add, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, Flat, Ranked, WithRank } from '../../../shapes/arrays/checks.js'
import type { Convolve } from '../../../shapes/arrays/resizing.js'
import type { Select } from '../../../shapes/arrays/selecting.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table, View } from '../../common/table/entry.js'
import type { DType } from '../data-types.js'
import type {
  ArrayLike,
  Core,
  IsUnknownCall,
  Like,
  MadeOrScalar,
  Operand,
  Or,
  ShapeOf,
  TypeForBoth,
} from '../operands.js'

// Unlike NumPy, the library ignores a second array unless the first is a vector.
type Pairwise<Of, Other, ByRow> = Of extends readonly [unknown]
  ? Other extends undefined
    ? []
    : [2, 2]
  : Of extends readonly [infer Rows, infer Columns]
    ? ByRow extends false
      ? [Columns, Columns]
      : [Rows, Rows]
    : Of

type Covariance<Call extends Table> = Made<
  Pairwise<WithRank<Ranked<ShapeOf<Call[0]>>, 1 | 2, 'a vector or a matrix'>, Call[1], Or<Call[2], true, boolean>>,
  TypeForBoth<Call, 'double'>
>

type Strategy = 'auto' | 'fd' | 'doane' | 'scott' | 'stone' | 'rice' | 'sturges' | 'sqrt'

type Interval = readonly [number, number]

type BinCount<Bins> = Bins extends number ? Bins : Bins extends string ? number : Sub<Size<ShapeOf<Bins>>, 1>

type Counts<Of> = Made<On<1, Checked<Of>>, 'float64', Core>

type Edges<Bins> = Counts<[Add<BinCount<Bins>, 1>]>

type Histogram<Bins> = After<Counts<[BinCount<Bins>]>, [Counts<[BinCount<Bins>]>, Edges<Bins>]>

type Histogram2d<Bins> = Bins extends readonly [infer Rows, infer Columns]
  ? [Counts<[BinCount<Rows>, BinCount<Columns>]>, Edges<Rows>, Edges<Columns>]
  : Histogram2d<[Bins, Bins]>

type Distinct<Call extends Table, Origin = Core> = Like<Call, [number], Origin>

type Tally<Of = [number]> = Made<Of, 'int32', Core>

type Inverse<Call extends Table> = Tally<Flat<ShapeOf<Call[0]>>>

type Tallies<Call extends Table> = {
  values: Distinct<Call>
  indices: Tally
  inverse_indices: Inverse<Call>
  counts: Tally
}

type IfAsked<Flag, Result> = Flag extends true ? Result : undefined

// With an axis the flags are ignored.
type Unique<Call extends Table, Index, Inverted, Counted, Axis = Call[4]> = Axis extends undefined
  ?
      | Occurrences<Call, Index, Inverted, Counted>
      | ([false, false, false] extends [Index, Inverted, Counted] ? Distinct<Call> : never)
  : Like<Call, On<4, Select<ShapeOf<Call[0]>, Axis>>, Core>

type Occurrences<Call extends Table, Index, Inverted, Counted> = true extends Index | Inverted | Counted
  ? {
      values: Distinct<Call>
      indices: IfAsked<Index, Tally>
      inverse: IfAsked<Inverted, Inverse<Call>>
      counts: IfAsked<Counted, Tally>
    }
  : never

type Flag<Given> = Or<Given, false, boolean>

type SetOperation<Call extends Table> = (ar1: Operand, ar2: Operand) => Distinct<Call, unknown>

export interface Statistics extends Table {
  cov(m: Operand, y?: Operand, rowvar?: boolean, bias?: boolean, ddof?: number): Covariance<this>
  corrcoef(x: Operand, y?: Operand, rowvar?: boolean): Covariance<this>
  bincount(x: ArrayLike, weights?: ArrayLike, minlength?: number): View<[number], 'float64'>
  digitize(x: ArrayLike, bins: ArrayLike, right?: boolean): Made<ShapeOf<this[0]>, 'float64'>
  histogram(
    a: ArrayLike,
    bins?: ArrayLike | Strategy,
    range?: Interval,
    density?: boolean,
    weights?: ArrayLike,
  ): Histogram<Or<this[1], 10>>
  histogram_bin_edges(a: Operand, bins?: number | Strategy, range?: Interval, weights?: Operand): Edges<Or<this[1], 10>>
  histogram2d(
    x: ArrayLike,
    y: ArrayLike,
    bins?: number | readonly [ArrayLike, ArrayLike],
    range?: readonly [Interval, Interval],
    density?: boolean,
    weights?: ArrayLike,
  ): Histogram2d<Or<this[2], 10>>
  histogramdd(
    sample: ArrayLike,
    bins?: Axes,
    range?: readonly Interval[],
    density?: boolean,
    weights?: ArrayLike,
  ): [Counts<Or<this[1], 10> extends infer Each extends Shape ? Each : number[]>, Counts<[number]>[]]

  unique(
    ar: Operand,
    returnIndex?: boolean,
    returnInverse?: boolean,
    returnCounts?: boolean,
    axis?: number,
  ): IsUnknownCall<this> extends true
    ? View<number[], DType, Core>
    : Unique<this, Flag<this[1]>, Flag<this[2]>, Flag<this[3]>>
  unique_values(x: Operand): Distinct<this, unknown>
  unique_counts(x: Operand): Pick<Tallies<this>, 'values' | 'counts'>
  unique_inverse(x: Operand): Pick<Tallies<this>, 'values' | 'inverse_indices'>
  unique_all(x: Operand): Tallies<this>
  isin(element: Operand, testElements: Operand): Made<ShapeOf<this[0]>, 'bool'>
  in1d(ar1: Operand, ar2: Operand): Made<ShapeOf<this[0]>, 'bool'>
  intersect1d: SetOperation<this>
  union1d: SetOperation<this>
  setdiff1d: SetOperation<this>
  setxor1d: SetOperation<this>
  trim_zeros(filt: Operand, trim?: 'f' | 'b' | 'fb'): Distinct<this, unknown>
}

type Mode = 'valid' | 'same' | 'full'

// Both operands are flattened, and `'same'` gives the length of the first.
type Slid<Call extends Table, By> = Made<
  By extends 'same' ? Flat<ShapeOf<Call[0]>> : Convolve<Flat<ShapeOf<Call[0]>>, Flat<ShapeOf<Call[1]>>, By>,
  TypeForBoth<Call, 'promoted'>
>

type Coefficients = Operand | Shape

type Polynomial<Length = number> = Made<Checked<[Length]>, DType>

export interface Signals extends Table {
  convolve(a: Operand, v: Operand, mode?: Mode): Slid<this, Or<this[2], 'full', Mode>>
  correlate(a: Operand, v: Operand, mode?: Mode): Slid<this, Or<this[2], 'valid', Mode>>
  interp(
    x: Operand,
    xp: Operand,
    fp: Operand,
    left?: number,
    right?: number,
    period?: number,
  ): Made<ShapeOf<this[0]>, 'float64'>

  // Leading zeros are dropped, so most lengths are in the data.
  poly(seq_of_zeros: Coefficients): Polynomial
  roots(p: Coefficients): Polynomial
  polyadd(a1: Coefficients, a2: Coefficients): Polynomial
  polysub: this['polyadd']
  polymul: this['polyadd']
  polydiv(u: Coefficients, v: Coefficients): [Polynomial, Polynomial]
  polyder(p: Coefficients, m?: number): Polynomial
  polyint(p: Coefficients, m?: number, k?: Axes): Polynomial
  polyfit(x: Operand, y: Operand, deg: number): On<2, Polynomial<Add<this[2], 1>>>
  polyval(
    p: Coefficients,
    x: Operand | Axes,
  ): 0 extends 1 & this[1]
    ? MadeOrScalar<this, number[], DType, number>
    : this[1] extends number
      ? number
      : Made<ShapeOf<this[1]>, DType>
}
