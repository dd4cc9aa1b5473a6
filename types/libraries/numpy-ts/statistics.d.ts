// Covariances, weighted averages, and counts of values.

import type { Add, Sub } from '../../arithmetic/size.js'
import type { Size } from '../../shapes/operations/size.js'
import type { Guard } from '../common/guard.js'
import type { Checked, Ranked, WithRank } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { Selected } from './indexing.js'
import type { Averaged, Reduced } from './reduction.js'
import type { Core, DataShape, Full, Operand } from './results.js'

type Observations<Of> = WithRank<Ranked<Of>, 1 | 2, 'a vector or a matrix'>

// Unlike NumPy, the library takes a second array as one more variable, and the first as one too.
type Covariance<Of, Other, ByRow> = Other extends undefined ? Pairwise<Observations<Of>, ByRow> : [2, 2]

type Pairwise<Of, ByRow> = Of extends readonly [unknown]
  ? []
  : Of extends readonly [infer Rows, infer Columns]
    ? ByRow extends false
      ? [Columns, Columns]
      : [Rows, Rows]
    : Of

type Covary<Rest extends unknown[]> = <
  Of extends Shape,
  Other extends Operand | undefined = undefined,
  ByRow extends boolean = true,
>(
  array: Guard<Operand<Of>, Observations<Of>>,
  other?: Other,
  rowvar?: ByRow,
  ...rest: Rest
) => Full<Covariance<Of, Other, ByRow>>

type Mean<Of, Axis, Keep, WithWeight> = WithWeight extends true
  ? [mean: Averaged<Of, Axis, Keep>, weight: Full<number[]> | number]
  : Averaged<Of, Axis, Keep>

type Bins = number | string | Operand | readonly number[]

type Edges<By> = By extends number ? Add<By, 1> : By extends string ? number : Size<DataShape<By>>

type IfAsked<Flag, Result> = Flag extends true ? Core<Result> : undefined

interface Occurrences<Of, Axis, Index, Inverse, Counts> {
  values: Core<Selected<Of, Axis>>
  indices: IfAsked<Index, [number]>
  inverse: IfAsked<Inverse, [number]>
  counts: IfAsked<Counts, [number]>
}

type Unique<Of, Axis, Index, Inverse, Counts, Flags = Index | Inverse | Counts> = [Index, Inverse, Counts] extends
  | [true, unknown, unknown]
  | [unknown, true, unknown]
  | [unknown, unknown, true]
  ? Occurrences<Of, Axis, Index, Inverse, Counts>
  : Flags extends true
    ? Occurrences<Of, Axis, Index, Inverse, Counts>
    : Core<Selected<Of, Axis>>

export interface Statistics {
  cov: Covary<[bias?: boolean, ddof?: number]>
  corrcoef: Covary<[]>
  average<
    Of extends Shape,
    Axis extends number | undefined = undefined,
    Keep extends boolean = false,
    WithWeight extends boolean = false,
  >(
    array: Operand<Of>,
    axis?: Guard<Axis, Reduced<Of, Axis>>,
    weights?: Operand,
    keepdims?: Keep,
    returned?: WithWeight,
  ): Mean<Of, Axis, Keep, WithWeight>
  histogram<const By extends Bins = 10>(
    values: Operand | readonly unknown[],
    bins?: By,
    range?: readonly [number, number],
    density?: boolean,
    weights?: Operand | readonly number[],
  ): [Core<Checked<[Sub<Edges<By>, 1>]>>, Core<Checked<[Edges<By>]>>]
  unique<
    Of extends Shape,
    Index extends boolean = false,
    Inverse extends boolean = false,
    Counts extends boolean = false,
    Axis extends number | undefined = undefined,
  >(
    array: Operand<Of>,
    returnIndex?: Index,
    returnInverse?: Inverse,
    returnCounts?: Counts,
    axis?: Guard<Axis, Selected<Of, Axis>>,
  ): Unique<Of, Axis, Index, Inverse, Counts>
}
