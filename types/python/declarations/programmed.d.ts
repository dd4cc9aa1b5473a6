// Classes that derive from `TypeMap` or `TypeRefinementPredicate`. Their methods are never run.

import type { ProgrammableEntity, ProgrammedEntity } from '../../annotations/forms/programmable.js'
import type { Absent } from '../../support/absent.js'
import type { AnyFrame } from '../scopes/fields.js'
import type { BasePaths } from './class.js'

/** The entity of the `scope` entry with the class's name, else that of the built-in one, else `Absent`. */
export type ProgrammedBy<Header extends AnyFrame> = Header['node']['name'] extends keyof Header['settings']['scope']
  ? ProgrammedEntity<
      Header['node']['name'],
      Header['settings']['scope'][Header['node']['name']] & Arity<Header['node']['typeParameters']>
    >
  : ProgrammableEntity<Header['node']['name']>

/** A list of plain type parameters says how many arguments there are. */
type Arity<Parameters> = Parameters extends { kind: 'variable'; default: Absent }[]
  ? Parameters extends []
    ? unknown
    : { arity: Parameters['length'] }
  : unknown

export type NoLogic<Header extends AnyFrame> =
  'TypeMap' extends BasePaths<Header>
    ? `No Python runs here, so the type map "${Header['node']['name']}" needs a TypeMap of that name in the scope option`
    : `No Python runs here, so the predicate "${Header['node']['name']}" needs a Predicate of that name in the scope option`
