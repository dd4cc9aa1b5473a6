// Between the axes of an array, which may be any terms, and the sizes that shape rules know.

import type { AnyDim, NamedSize } from '../../../arithmetic/dim.js'
import type { IdOf } from '../../../support/id.js'
import type { LastMember, ListOfUnion } from '../../../support/list.js'
import type { ReplaceAll } from '../../../support/text.js'
import type { Within } from '../../../terms/children.js'
import type { Arithmetic } from '../../../terms/operators/operators.js'
import type { InTermsOf } from '../../../terms/rigid-sizes.js'
import type { Rejoin } from '../../../terms/runs/pieces.js'
import type { Run } from '../../../terms/runs/run.js'
import type { AsSize, ItemsOfShape, ShapeOf, SizeOfValue } from '../../../terms/sizes.js'
import type { Computed, Instance, Refined, Tuple } from '../../../terms/term.js'
import type { Element, Variable, Variadic } from '../../../terms/variable.js'
import type { Fields } from '../../scopes/fields.js'

/** A class that names an axis is a size of that name. */
export type SizeOfAxis<Term> =
  Term extends Instance<infer Class extends Fields>
    ? Class['id'] extends 'int'
      ? number
      : NamedSize<IdOf<Class['name'], ReplaceAll<Class['id'], '.', '_'>>>
    : Term extends Refined
      ? SizeOfAxis<Term['base']>
      : AsSize<SizeOfValue<Term>> extends infer Size extends number
        ? Size
        : number

export type ShapeOfAxes<Axes> = Axes extends number[]
  ? Axes
  : ShapeOf<{ [Place in keyof Axes]: Axes[Place] extends Run ? Axes[Place] : SizeOfAxis<Axes[Place]> }>

/**
 * A shape as axes again. `Sources` is the union of the terms that it was computed from.  A rule may have built its
 * list lazily, so it is copied.
 */
export type AxesOfShape<Shape extends unknown[], Sources> = [Extract<Shape[number], AnyDim>] extends [never]
  ? number extends Shape['length']
    ? ItemsOfShape<Shape>
    : [...Shape]
  : EachAxis<ItemsOfShape<Shape>, Sources, []>

type EachAxis<Items, Sources, Done extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? EachAxis<Rest, Sources, [...Done, AxisOfSize<Item, Sources>]>
  : Rejoin<Done>

/** The term that a named size came from, or arithmetic on such terms. */
export type AxisOfSize<Size, Sources> = Size extends AnyDim
  ? Naming<Within<Sources>, Size> extends infer Found
    ? [Found] extends [never]
      ? Expressed<InTermsOf<Size, Tuple<ListOfUnion<Extract<Within<Sources>, Variable>>>>, Sources>
      : LastMember<[Extract<Found, Refined>] extends [never] ? Found : Extract<Found, Refined>>
    : never
  : Size

type Naming<Term, Size> = Term extends Variable | Element | Computed<Arithmetic> | Instance | Refined
  ? SizeOfAxis<Term> extends Size
    ? Term
    : never
  : never

/** Arithmetic on the name of a class, or on the length of a run, is no term. */
type Expressed<Size, Sources> = Size extends AnyDim
  ? [Extract<Within<Sources>, Variadic | Element> | NamingClass<Within<Sources>>] extends [never]
    ? Size
    : number
  : Size

type NamingClass<Term> =
  Term extends Instance<infer Class extends Fields, []> ? (Class['origin'] extends 'stub' ? never : Term) : never
