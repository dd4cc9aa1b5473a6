// Where an annotation stands, which decides what its names mean and what forms it may take.

import type { GroupName } from '../shapes/data-types/groups.js'
import type { Eager } from '../support/eager.js'
import type { Field } from '../support/field.js'
import type { FourTimes } from '../support/text.js'
import type { Rules } from '../terms/dialect.js'
import type { DataTypeName } from './arrays/data-type.js'

export interface Site {
  environment: unknown
  /** The scope that binds new variables, or `''` if none can. */
  tag: string
  /** Entities that hide the environment's, such as type parameters. */
  locals: unknown
  /** Whether an undefined name is a variable. */
  implicit: boolean
  /** The ids of the aliases that are being read, or `never`. */
  trail: unknown
  /** Six marks for each level of nesting, and one for each `|` union. */
  depth: string
  /** The same site, one level further in. */
  inner: Site
  /** The same site, for the members of a union. */
  member: Site
  /** All names that may have a meaning. */
  known: unknown
  /** The names that are not free to be the variables of a shape. */
  taken: unknown
  lookup: any
  attribute: any
  context: any
  rules: Rules
}

// The fields are typed loosely, so that checking a site against `Site` computes none of them.
interface SiteFields<Environment, Tag, Locals, Implicit, Trail, Depth> {
  environment: Environment
  tag: Tag & string
  locals: Locals
  implicit: Implicit & boolean
  trail: Trail
  depth: Depth & string
  inner: SiteAt<Environment, Tag, Locals, Implicit, Trail, `${Depth & string}${Level}`>
  member: SiteAt<Environment, Tag, Locals, Implicit, Trail, `${Depth & string}.`>
  known: Known<Environment>
  taken: [Implicit, Field<Field<Field<Environment, 'context'>, 'rules'>, 'shapes'>] extends [true, true]
    ? Tag extends ''
      ? string
      : Known<Environment> | keyof Locals | DataTypeName | GroupName
    : string
  lookup: Field<Environment, 'lookup'>
  attribute: Field<Environment, 'attribute'>
  context: Field<Environment, 'context'>
  rules: Field<Field<Environment, 'context'>, 'rules'> extends infer Found extends Rules ? Found : never
}
export type SiteAt<Environment, Tag, Locals, Implicit, Trail, Depth> = Eager<
  SiteFields<Environment, Tag, Locals, Implicit, Trail, Depth>
>

type Known<Environment> = 'known' extends keyof Environment ? Environment['known'] : string

/** The site of a whole annotation. */
export type TopSite<Environment, Tag> = SiteAt<Environment, Tag, unknown, Field<Environment, 'implicit'>, never, ''>

export type WithLocals<Here extends Site, Locals, Implicit> = SiteAt<
  Here['environment'],
  Here['tag'],
  Here['locals'] & Locals,
  Implicit,
  Here['trail'],
  Here['depth']
>

/** The compiler stops at 100 levels of its own, and its callers need their share. */
export type MaxDepth = 24
export type TooDeep = `${FourTimes<`${FourTimes<Level>}${Level}${Level}`>}${string}`
export type Level = '......'

/**
 * What may stand in a place, besides a type:
 * - `type`: nothing.
 * - `item`, `args`, `unpacked`: runs. These are a list, `*args`, and the operand of a star.
 * - `shape`, `axis`: runs and shape syntax. These are the brackets of a variadic class, and of a tensor.
 * - `size`, `factor`, `operand`: one size, as an operand of a type function, of arithmetic, and of a shape rule.
 * - `parameters`: what a ParamSpec stands for, and no type.
 * - `argument`: runs or parameters, in the brackets of a class that has a ParamSpec.
 * - `kwargs`: `P.kwargs`.
 */
export type Place = 'type' | OneSizePlace | 'parameters' | 'kwargs' | RunPlace

export type RunPlace = 'item' | 'args' | 'unpacked' | 'argument' | ShapePlace

export type ShapePlace = 'shape' | 'axis'

export type OneSizePlace = 'size' | 'factor' | 'operand'

export type SizePlace = ShapePlace | OneSizePlace

export type ParametersPlace = 'parameters' | 'argument'

export type { Field } from '../support/field.js'
