// What the prover works on: constraints under `AllOf` and `AnyOf`, with no negation left. `true` and `false` are
// formulas too.

import type { Eager } from '../support/eager.js'

interface ConstraintFields<Relation, Polynomial> {
  kind: 'constraint'
  relation: Relation
  polynomial: Polynomial
}
/** A polynomial is `'=='`, `'>='` or `'>'` zero. Each product of atoms in it counts as one unknown. */
export type Constraint<Relation = any, Polynomial = any> = Eager<ConstraintFields<Relation, Polynomial>>

interface AttributeFields<Key, Values, Among> {
  kind: 'attribute'
  key: Key
  values: Values
  among: Among
}
/** The one value that `Key` has is among `Values`, or is not. */
export type Attribute<Key = any, Values = any, Among = any> = Eager<AttributeFields<Key, Values, Among>>

interface JunctionFields<Kind, Parts> {
  kind: Kind
  parts: Parts
}
export type AllOf<Parts = any> = Eager<JunctionFields<'all', Parts>>
export type AnyOf<Parts = any> = Eager<JunctionFields<'any', Parts>>

/** An atom is a whole number unless it has this mark, which also sorts it first. */
export type Fractional<Name extends string = string> = `!${Name}`

export type IsWhole<Polynomial> = Polynomial extends { atoms: (infer Atom)[] }[]
  ? [Extract<Atom, Fractional>] extends [never]
    ? true
    : false
  : false
