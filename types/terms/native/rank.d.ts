// `Ndim[D]` within a `Define` body: a shape of unknown sizes that remembers its rigid rank.
//
// Only another `Ndim` asks for that rank. To all else it is a shape of unknown rank, and so is what is made of it.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { One } from '../../support/eager.js'
import type { AnyId } from '../../support/id.js'
import type { NdimOperator } from '../operators/operators.js'
import type { Spread, Unbounded } from '../runs/run.js'
import type { Computed, Tuple } from '../term.js'

interface Ranked<Rank> {
  readonly '~rank'?: Rank
}

type RigidSize = NamedSize<AnyId>

/** Matches the items of a shape that is one `Ndim`. */
export type NdimItems<Rank = any> = [Spread<Computed<{ name: 'Ndim' }, [Rank]>>]

/** The shape type for such items. A library's own class gets a plain one, since its rules may map over it. */
export type RankedShape<Rank, Class> = [Rank, unknown] extends [RigidSize, Class['base' & keyof Class]]
  ? number[] & Ranked<Rank>
  : number[]

/** The term of a shape of which no axis is known. It has its rank only where an `Ndim` is `Wanted`. */
export type OpenShapeTerm<Shape, Wanted> = 0 extends 1 & Shape
  ? Unbounded<number>
  : ['~rank', Wanted] extends [keyof Shape, Tuple<NdimItems>]
    ? Tuple<One<Spread<Computed<NdimOperator, One<NonNullable<Shape['~rank' & keyof Shape]>>>>>>
    : Unbounded<number>
